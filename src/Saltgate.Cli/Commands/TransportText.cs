using Saltgate.Operation;
using Saltgate.Output;

namespace Saltgate.Cli.Commands;

/// <summary>Transports as a person reads them. Salt counts towards the lake here, where JSON and files keep libzsf's sign.</summary>
internal static class TransportText
{
    private const int Digits = 4;

    public static readonly string[] Headings =
        ["salt into lake [kg/s]", "to lake [m³/s]", "its salinity [kg/m³]", "from lake [m³/s]", "to sea [m³/s]", "from sea [m³/s]"];

    public static string[] Cells(Transports transports) =>
    [
        Format.Fixed(Inward(transports.SaltLoadLake), 3), Format.Fixed(transports.DischargeToLake, 3),
        Format.Fixed(transports.SalinityToLake, 2), Format.Fixed(transports.DischargeFromLake, 3),
        Format.Fixed(transports.DischargeToSea, 3), Format.Fixed(transports.DischargeFromSea, 3),
    ];

    /// <param name="totals">The sums.</param>
    /// <param name="period">What they are sums of: "a cycle".</param>
    public static (string, string)[] Facts(Transports totals, string period) =>
    [
        ("Salt into the lake", $"{Number(Inward(totals.SaltLoadLake))} kg/s, or {Tonnes(totals)} t {period}"),
        ("Water to the lake", Outflow(totals.DischargeToLake, totals.SalinityToLake)),
        ("Water from the lake", $"{Number(totals.DischargeFromLake)} m³/s"),
        ("Water to the sea", Outflow(totals.DischargeToSea, totals.SalinityToSea)),
        ("Water from the sea", $"{Number(totals.DischargeFromSea)} m³/s"),
    ];

    public static string Tonnes(Transports transports) => Format.Fixed(Inward(transports.MassTransportLake) / 1000, 1);

    /// <summary>Not a negation, which would print no salt as -0.</summary>
    private static double Inward(double seaward) => 0 - seaward;

    private static string Number(double? value) => Format.Number(value, Digits);

    private static string Outflow(double discharge, double? salinity) =>
        $"{Number(discharge)} m³/s" + (salinity is null ? "" : $" at {Number(salinity)} kg/m³");
}
