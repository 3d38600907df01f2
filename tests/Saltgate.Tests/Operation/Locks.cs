using CsCheck;
using Saltgate.Operation;

namespace Saltgate.Tests.Operation;

/// <summary>Locks to test with.</summary>
internal static class Locks
{
    /// <summary>The lock of the examples in libzsf's documentation.</summary>
    public static LockParameters Documented => new()
    {
        LockLength = 148,
        LockWidth = 14,
        LockBottom = -4.4,
        SalinityLake = 5,
        SalinitySea = 25,
        ShipVolumeLakeToSea = 1000,
        ShipVolumeSeaToLake = 1000,
    };

    /// <summary>The same locks at every run, with tides, ships, sills, screens in and outside, and flushing up to a torrent.</summary>
    public static IEnumerable<LockParameters> Random(int count)
    {
        var random = new PCG(stream: 1, seed: 1);
        double Between(double low, double high) => low + (high - low) * random.Next() / uint.MaxValue;
        double Sometimes(double low, double high) => random.Next(2) == 0 ? 0 : Between(low, high);
        for (int index = 0; index < count; index++)
        {
            double length = Between(30, 500), width = Between(6, 70), depth = Between(4, 18), lake = Sometimes(0, 12);
            double least = length * width * (depth - 2), flushing = Math.Pow(10, Between(-2, 2.5));
            yield return new()
            {
                LockLength = length,
                LockWidth = width,
                LockBottom = -depth,
                HeadLake = Sometimes(-1, 1),
                HeadSea = Sometimes(-2, 2),
                SalinityLake = lake,
                SalinitySea = lake + Between(0.5, 25),
                TemperatureLake = Between(2, 25),
                TemperatureSea = Between(2, 25),
                NumCycles = Between(2, 50),
                CalibrationCoefficient = Between(0.2, 1),
                SymmetryCoefficient = Between(0.3, 1.7),
                ShipVolumeLakeToSea = Sometimes(0, 0.6 * least),
                ShipVolumeSeaToLake = Sometimes(0, 0.6 * least),
                FlushingDischargeHighTide = Sometimes(0, flushing),
                FlushingDischargeLowTide = Sometimes(0, flushing),
                DensityCurrentFactorLake = 1 - Sometimes(0, 0.95),
                DensityCurrentFactorSea = 1 - Sometimes(0, 0.95),
                DistanceDoorBubbleScreenLake = Sometimes(-25, 25),
                DistanceDoorBubbleScreenSea = Sometimes(-25, 25),
                SillHeightLake = Sometimes(0, 1.5),
                SillHeightSea = Sometimes(0, 1.5),
                RelativeTolerance = 1e-12,
                AbsoluteTolerance = 1e-13,
            };
        }
    }

    /// <summary>Asserts agreement relative to the expected value, or absolutely where that is below 1.</summary>
    public static void AssertNear(double expected, double actual, double tolerance, string what = "The value")
    {
        if (!(Math.Abs(expected - actual) <= tolerance * Math.Max(Math.Abs(expected), 1)))
            Assert.Fail($"{what} is {actual}, not {expected}.");
    }
}
