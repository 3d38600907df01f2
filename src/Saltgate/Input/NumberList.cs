namespace Saltgate.Input;

/// <summary>A list typed as one argument: "60s,10min". Where semicolons divide it, a comma is a decimal comma: "1,5min;3min".</summary>
internal static class NumberList
{
    public static double[] Parse(string text, Quantity quantity, Limits limits, string place)
    {
        bool semicolons = text.Contains(';');
        string[] items = text.Split(semicolons ? ';' : ',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        if (items.Length == 0)
            throw new InputException($"{place}: the list is empty.");
        for (int i = 1; i < items.Length && !semicolons; i++)
        {
            if (items[i - 1].All(char.IsAsciiDigit) && char.IsLetter(items[i][^1]))
            {
                throw new InputException($"{place}: {Names.Quote($"{items[i - 1]},{items[i]}")} is ambiguous. "
                    + "Write a decimal point if it is one value, or give each value its unit.");
            }
        }
        return Array.ConvertAll(items, item => limits.Check(quantity.Parse(item, place), place, quantity.Symbol));
    }
}
