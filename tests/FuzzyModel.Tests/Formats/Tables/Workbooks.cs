using System.IO.Compression;

namespace FuzzyModel.Tests.Formats.Tables;

/// <summary>Writes the smallest xlsx files that spreadsheet programs open.</summary>
internal static class Workbooks
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Package = "http://schemas.openxmlformats.org/package/2006/relationships";
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>Rows from texts such as <c>a|1</c>. A cell that starts with a bracket is taken as XML.</summary>
    public static string Rows(params string[] rows) => string.Concat(rows.Select((row, index) => Row(index + 1, row)));

    public static byte[] Of(params (string Name, string Rows)[] sheets)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            string names = string.Concat(
                sheets.Select((sheet, n) => $"<sheet name='{sheet.Name}' sheetId='{n + 1}' r:id='r{n}'/>"));
            string links = string.Concat(sheets.Select((_, n) =>
                $"<Relationship Id='r{n}' Type='{Links}/worksheet' Target='worksheets/sheet{n}.xml'/>"));
            Add(
                archive,
                "xl/workbook.xml",
                $"<workbook xmlns='{Main}' xmlns:r='{Links}'><sheets>{names}</sheets></workbook>");
            Add(archive, "xl/_rels/workbook.xml.rels", $"<Relationships xmlns='{Package}'>{links}</Relationships>");
            foreach ((int n, (_, string rows)) in sheets.Index())
            {
                Add(
                    archive,
                    $"xl/worksheets/sheet{n}.xml",
                    $"<worksheet xmlns='{Main}'><sheetData>{rows}</sheetData></worksheet>");
            }
        }

        return bytes.ToArray();
    }

    private static string Row(int line, string row)
    {
        IEnumerable<string> cells = row.Split('|').Select((text, n) => Cell($"{(char)('A' + n)}{line}", text));
        return $"<row r='{line}'>{string.Concat(cells)}</row>";
    }

    private static string Cell(string name, string text) => text switch
    {
        "" => "",
        ['#', ..] => $"<c r='{name}' t='e'><f>1/0</f><v>{text}</v></c>",
        ['<', ..] => $"<c r='{name}'>{text}</c>",
        [>= '0' and <= '9', ..] => $"<c r='{name}'><v>{text}</v></c>",
        _ => $"<c r='{name}' t='inlineStr'><is><t>{text}</t></is></c>",
    };

    private static void Add(ZipArchive archive, string name, string xml)
    {
        using var writer = new StreamWriter(archive.CreateEntry(name).Open());
        writer.Write(xml);
    }
}
