using System.IO.Compression;
using System.Text;

namespace FuzzyModel.Fuzz.Targets;

/// <summary>
/// Fills a model from a damaged workbook. Damage to an archive seldom gets past its checks, so an input that is no
/// archive is the XML of a workbook's parts, a line each, and is packed here.
/// </summary>
internal sealed class WorkbookTarget() : FuzzTarget("xlsx", 1_000, Vocabulary)
{
    private const string Vocabulary =
        "XFD1048576 A0 ZZZZZZZ1 A1:XFD1048576 s b e str inlineStr d <c/> <row/> <v/> <si/> &amp; &#0; hidden 14 cost";

    private const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private const string Example = """
        <sheet name='d' sheetId='1' r:id='sheet' state='visible'/>
        <si><t>A</t></si><si><r><t>co</t></r><r><t>st</t></r></si>
        <cellXfs><xf numFmtId='0'/><xf numFmtId='9'/><xf numFmtId='14'/></cellXfs>
        <dimension ref='A1:B3'/><cols><col min='1' max='2' width='9'/></cols><sheetData>
        <row r='1'><c r='A1' t='s'><v>0</v></c><c r='B1' t='s'><v>1</v></c></row>
        <row r='2'><c r='A2' t='inlineStr'><is><t>x</t></is></c><c r='B2' s='1'><f>1+1</f><v>2</v></c></row>
        <row r='3'><c r='A3' s='2'><v>45000</v></c><c r='B3' t='str'><v>~3</v></c></row>
        </sheetData><mergeCells><mergeCell ref='C1:D1'/></mergeCells>
        """;

    public override IEnumerable<byte[]> Seeds(Random random) => [Bytes(Example), Pack(Example)];

    public override bool Run(byte[] input) => TableTarget.Supply(
        "data.xlsx", input is [(byte)'P', (byte)'K', ..] ? input : Pack(Encoding.UTF8.GetString(input)));

    private static byte[] Pack(string text)
    {
        string[] parts = [.. text.Split('\n', 4), "", "", ""];
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            Add(archive, "workbook.xml", $"<workbook {Main} xmlns:r='{Links}'><sheets>{parts[0]}</sheets></workbook>");
            Add(archive, "sharedStrings.xml", $"<sst {Main}>{parts[1]}</sst>");
            Add(archive, "styles.xml", $"<styleSheet {Main}>{parts[2]}</styleSheet>");
            Add(archive, "worksheet.xml", $"<worksheet {Main}>{parts[3]}</worksheet>");
            Add(
                archive,
                "_rels/workbook.xml.rels",
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                + $"{Link("sheet", "worksheet")}{Link("texts", "sharedStrings")}{Link("styles", "styles")}"
                + "</Relationships>");
        }

        return bytes.ToArray();
    }

    private static string Link(string id, string part) =>
        $"<Relationship Id='{id}' Type='{Links}/{part}' Target='{part}.xml'/>";

    private static void Add(ZipArchive archive, string name, string xml)
    {
        ZipArchiveEntry entry = archive.CreateEntry($"xl/{name}", CompressionLevel.NoCompression);
        entry.LastWriteTime = new DateTime(2000, 1, 1); // The same bytes in every run.
        using Stream stream = entry.Open();
        stream.Write(Bytes(xml));
    }
}
