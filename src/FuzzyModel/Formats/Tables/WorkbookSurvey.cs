using System.IO.Compression;
using System.Xml;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Formats.Tables;

/// <summary>Checks a workbook against the limits before the library, which has none, reads it.</summary>
internal static class WorkbookSurvey
{
    private const string Folder = "xl/";
    private const int DeepestElement = 64;

    /// <summary>The survey of each sheet, by its name.</summary>
    public static Dictionary<string, SheetSurvey> Take(Stream stream, string path, Limits limits, CellBudget budget)
    {
        using var archive = new ZipArchive(stream);

        // An entry is never unpacked beyond the length that it declares.
        if (archive.Entries.Sum(entry => (double)entry.Length) > limits.MaxFileBytes)
        {
            throw new ModelException(Catalog.FileTooLarge(path, limits.MaxFileBytes));
        }

        var parts =
            archive.Entries.ToDictionary(entry => entry.FullName.Replace('\\', '/'), StringComparer.OrdinalIgnoreCase);
        var targets = Elements(parts[Folder + "_rels/workbook.xml.rels"], "Relationship")
            .ToDictionary(link => link["Id"]!, link => link["Target"]!);
        Dictionary<string, SheetSurvey> surveys = [];
        foreach (XmlReader sheet in Elements(parts[Folder + "workbook.xml"], "sheet"))
        {
            // Each part is taken out, so that no two sheets unpack the same one.
            string target = targets[IdOf(sheet)];
            parts.Remove(target.StartsWith('/') ? target[1..] : Folder + target, out ZipArchiveEntry? part);
            surveys.Add(
                sheet["name"]!, new SheetSurvey(Elements(part ?? throw new InvalidDataException(), null), budget));
        }

        return surveys;
    }

    private static string IdOf(XmlReader sheet)
    {
        string id = "";
        while (sheet.MoveToNextAttribute())
        {
            id = sheet.LocalName == "id" ? sheet.Value : id;
        }

        sheet.MoveToElement();
        return id;
    }

    // The one reader, at each element of that name or at all of them.
    private static IEnumerable<XmlReader> Elements(ZipArchiveEntry part, string? name)
    {
        using var reader = XmlReader.Create(part.Open(), new XmlReaderSettings { CloseInput = true });
        while (reader.Read())
        {
            if (reader.Depth > DeepestElement)
            {
                throw new InvalidDataException();
            }

            if (reader.NodeType == XmlNodeType.Element && (name is null || reader.LocalName == name))
            {
                yield return reader;
            }
        }
    }
}
