using System.Globalization;
using Saltgate.Output;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Saltgate.Input.Toml;

/// <summary>Turns Tomlyn's syntax into <see cref="TomlValue"/>s with normalised keys.</summary>
internal sealed class TomlTree(Func<int, string> placeOfLine)
{
    /// <summary>The root table of a text. <paramref name="placeOfLine"/> words a place, from a line that counts from 1.</summary>
    public static TomlValue Parse(string text, string name, Func<int, string> placeOfLine)
    {
        if (text.Length > InputFile.DocumentLimit)
            throw new InputException($"{name} is larger than {InputFile.DocumentLimit >> 10} kB, the limit for this kind of file.");
        text = text.TrimStart('\uFEFF').Replace("\r\n", "\n").Replace('\r', '\n');

        // Repeated keys are found here, after their case and spacing are gone.
        DocumentSyntax syntax = SyntaxParser.Parse(TomlRepair.Apply(text, placeOfLine), name, validate: false);
        if (syntax.HasErrors)
        {
            DiagnosticMessage first = syntax.Diagnostics.First(message => message.Kind == DiagnosticMessageKind.Error);
            string[] lines = text.Split('\n');
            int line = Math.Clamp(first.Span.Start.Line, 0, lines.Length - 1);
            string cause = first.Message.Length <= 200 ? first.Message : first.Message[..200];
            throw new InputException($"{placeOfLine(line + 1)}: {Names.Quote(lines[line].Trim())} is not valid TOML. {cause}");
        }

        var tree = new TomlTree(placeOfLine);
        var root = new TomlValue("", name) { Members = [] };
        foreach (KeyValueSyntax pair in syntax.KeyValues)
            tree.Add(root, pair);
        foreach (TableSyntaxBase header in syntax.Tables)
        {
            TomlValue table = tree.Open(root, header);
            foreach (KeyValueSyntax pair in header.Items)
                tree.Add(table, pair);
        }
        return root;
    }

    private static TomlValue Descend(TomlValue table, IEnumerable<string> path, string place)
    {
        foreach (string typed in path)
        {
            string name = Names.Normalise(typed);
            TomlValue child = table[name] ?? (table.Members![name] = new TomlValue(table.KeyOf(name), place) { Members = [] });
            table = child.Items is [.., { Members: not null } last] ? last : child;
            if (table.Members is null)
                throw Twice(table, place);
        }
        return table;
    }

    private static InputException Twice(TomlValue first, string place) =>
        (first with { Place = place }).Refuse($"This is given twice. The first is at {first.Place}.");

    private static string NameOf(BareKeyOrStringValueSyntax? key) =>
        key is StringValueSyntax quoted ? quoted.Value! : ((BareKeySyntax)key!).Key!.Text!;

    private List<string> PathOf(KeySyntax key)
    {
        List<string> path = [NameOf(key.Key)];
        foreach (DottedKeyItemSyntax item in key.DotKeys)
            path.Add(NameOf(item.Key));
        return path.Count <= TomlRepair.DeepestNesting ? path : throw new InputException($"{PlaceOf(key)}: {TomlRepair.TooDeep}");
    }

    private string PlaceOf(SyntaxNode node) => placeOfLine(node.Span.Start.Line + 1);

    private TomlValue Open(TomlValue root, TableSyntaxBase header)
    {
        List<string> path = PathOf(header.Name!);
        string place = PlaceOf(header.Name!);
        if (header is not TableArraySyntax)
            return Descend(root, path, place);

        TomlValue parent = Descend(root, path[..^1], place);
        string name = Names.Normalise(path[^1]);
        TomlValue list = parent[name] ?? (parent.Members![name] = new TomlValue(parent.KeyOf(name), place) { Items = [] });
        var table = new TomlValue(list.Key, place) { Members = [] };
        (list.Items ?? throw Twice(list, place)).Add(table);
        return table;
    }

    private void Add(TomlValue table, KeyValueSyntax pair)
    {
        List<string> path = PathOf(pair.Key!);
        string place = PlaceOf(pair.Key!);
        TomlValue parent = Descend(table, path[..^1], place);
        (string name, string? unit) = Names.SplitUnit(path[^1]);
        if (parent[name] is { } first)
            throw Twice(first, place);
        parent.Members![name] = Fill(new TomlValue(parent.KeyOf(name), place) { KeyUnit = unit ?? table.KeyUnit }, pair.Value);
    }

    private TomlValue Fill(TomlValue value, ValueSyntax? syntax)
    {
        switch (syntax)
        {
            case ArraySyntax array:
                return value with { Items = [.. array.Items.Select(item => Fill(value with { Place = PlaceOf(item) }, item.Value))] };
            case InlineTableSyntax inline:
                TomlValue table = value with { Members = [] };
                foreach (InlineTableItemSyntax item in inline.Items)
                    Add(table, item.KeyValue!);
                return table;
            default:
                return value with
                {
                    Typed = syntax switch
                    {
                        StringValueSyntax text => text.Value ?? "",
                        IntegerValueSyntax integer => integer.Value.ToString(CultureInfo.InvariantCulture),
                        FloatValueSyntax number => Format.Exact(number.Value),
                        BooleanValueSyntax flag => flag.Value ? "true" : "false",
                        DateTimeValueSyntax time => time.Token!.Text,
                        _ => throw value.Refuse("The value is missing."),
                    },
                };
        }
    }
}
