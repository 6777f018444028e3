namespace FuzzyModel.Diagnostics;

// 30xx: opening and decoding files. The span is the 'data' statement that names the file, if one does.
internal static partial class Catalog
{
    private const string SaveAsUtf8 = "Save the file as UTF-8 (in Excel: 'CSV UTF-8').";

    public static Diagnostic FileMissing(SourceSpan span, string path, string? meant) => AboutFile(
        3001, span, path, $"There is no file '{path}'.", DidYouMean(meant) ?? "Check its name and its folder.");

    public static Diagnostic FolderForFile(SourceSpan span, string path) =>
        AboutFile(3002, span, path, $"'{path}' is a folder.", "Name a file in it.");

    public static Diagnostic FileForbidden(SourceSpan span, string path) => AboutFile(
        3003, span, path, $"There is no permission to read '{path}'.", "Use a file that you are allowed to read.");

    public static Diagnostic FileUnreadable(SourceSpan span, string path) => AboutFile(
        3004, span, path, $"The file '{path}' cannot be read.", "Check its path, and close any program that locks it.");

    public static Diagnostic NoFileResolver(SourceSpan span, string path) => AboutFile(
        3005,
        span,
        path,
        $"The file '{path}' is not read, because this model may read no files.",
        "Write the values in the model. A host application can set CompileOptions.FileResolver.");

    public static Diagnostic BinaryFile(string path) => ErrorAt(
        3006,
        new DataPlace(path),
        $"'{path}' is not a text file.",
        "A model is text, and data is CSV, TSV, JSON or xlsx. Unpack the file, or save it as one of those.");

    public static Diagnostic EncodingGuessed(SourceSpan span) => Warning(
        3007,
        span,
        $"This file is not in UTF-8, so {Quote(span)} is a guess from the code page Windows-1252.",
        SaveAsUtf8);

    public static Diagnostic EncodingGuessed(DataPlace place, string key) => WarningAt(
        3007,
        place,
        $"This file is not in UTF-8, so {Quote(key)} is a guess from the code page Windows-1252.",
        SaveAsUtf8);

    public static Diagnostic EncodingUnknown(DataPlace place, string key) => ErrorAt(
        3008,
        place,
        $"This file is not in UTF-8 and does not say which code page it is in, so a key comes out as {Quote(key)}.",
        SaveAsUtf8);

    public static Diagnostic UnclosedQuote(DataPlace place) => ErrorAt(
        3009,
        place,
        "A cell in this row opens a quote, but does not end with the closing one.",
        "Close it, and write a quote inside a quoted cell twice.");

    public static Diagnostic BadJson(SourceSpan span) => Error(
        3010, span, "This is not valid JSON.", "Look for a missing comma, quote or bracket here or just before.");

    public static Diagnostic JsonNotAnObject(SourceSpan span) => Error(
        3011,
        span,
        "JSON data is one object, with the names of sets and parameters as its keys.",
        "Write it like {\"Items\": [\"a\", \"b\"], \"price\": {\"a\": 1, \"b\": 2}}.");

    public static Diagnostic JsonTooDeep(SourceSpan span, int limit) => Error(
        6002,
        span,
        $"This is nested more than {Grouped(limit)} levels deep.",
        $"Nest one level for each index. {HostCanRaise(nameof(Limits.MaxDepth))}");

    public static Diagnostic BadWorkbook(string path) => ErrorAt(
        3012,
        new DataPlace(path),
        $"'{path}' is no xlsx workbook: it is damaged, has a password, or is in another format such as xls or ods.",
        "Save it again as xlsx without a password, or as CSV.");

    public static Diagnostic TooManyCells(DataPlace place, long limit) => ErrorAt(
        3013,
        place,
        $"The file spans more than the limit of {Grouped(limit)} cells.",
        $"Delete unused data, and stray cells far from the table. {HostCanRaise(nameof(Limits.MaxTerms))}");

    public static Diagnostic TooManyColumns(DataPlace place, int limit) => ErrorAt(
        3015,
        place,
        $"This row has more than {Grouped(limit)} cells.",
        "Check the file's line ends, or lay the table out with a row for each entry.");

    public static Diagnostic TakesNoData(string path) => ErrorAt(
        3014,
        new DataPlace(path),
        "An MPS or LP file has no sets or parameters to give values to.",
        "Leave out --data and --set, or use a .fzm model.");

    private static Diagnostic AboutFile(int code, SourceSpan span, string path, string cause, string remedy) =>
        span.Source is null && path.Length > 0
            ? ErrorAt(code, new DataPlace(path), cause, remedy)
            : Error(code, span, cause, remedy);
}
