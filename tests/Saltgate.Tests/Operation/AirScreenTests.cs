using Saltgate.Cases;
using Saltgate.Input.Toml;
using Saltgate.Operation;
using Saltgate.Operation.Files;
using static Saltgate.Tests.Operation.Locks;

namespace Saltgate.Tests.Operation;

public class AirScreenTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(1e-15)]
    public void No_air_is_no_screen(double air)
    {
        foreach (LockParameters parameters in Blown(500))
        {
            LockParameters none = parameters with { AirFlowLake = 0, AirFlowSea = 0 };
            double load = SteadyCycle.Solve(none with { AirFlowLake = air, AirFlowSea = air }).Totals.SaltLoadLake;
            AssertNear(SteadyCycle.Solve(none).Totals.SaltLoadLake, load, 1e-6);
        }
    }

    [Fact]
    public void A_trickle_of_air_keeps_out_next_to_nothing()
    {
        double Load(double air) => SteadyCycle.Solve(Documented with { AirFlowLake = air, AirFlowSea = air }).Totals.SaltLoadLake;
        Assert.InRange(Load(0.005) / Load(0), 0.985, 1);
    }

    [Fact]
    public void Salt_and_water_balance()
    {
        foreach (LockParameters parameters in Blown(2000))
        {
            var cycle = SteadyCycle.Solve(parameters);
            Transports sums = cycle.Totals;
            double chamber = cycle.VolumeLockAtSea;
            AssertNear(0, (sums.VolumeFromLake + sums.VolumeFromSea - sums.VolumeToLake - sums.VolumeToSea) / chamber, 1e-11, "water");
            AssertNear(0, (sums.MassTransportLake - sums.MassTransportSea) / chamber, 1e-9, "salt");
            foreach (double salinity in cycle.Salinities)
                Assert.InRange(salinity, parameters.SalinityLake * (1 - 1e-12), parameters.SalinitySea * (1 + 1e-12));
        }
    }

    [Fact]
    public void More_salt_in_the_sea_never_lowers_the_load()
    {
        foreach (LockParameters parameters in Blown(3000))
        {
            double intrusion = -SteadyCycle.Solve(parameters).Totals.SaltLoadLake;
            double saltier = -SteadyCycle.Solve(parameters with { SalinitySea = parameters.SalinitySea + 1 }).Totals.SaltLoadLake;
            if (saltier < intrusion - 1e-8 * Math.Max(Math.Abs(intrusion), 1))
                Assert.Fail($"{saltier} < {intrusion} for {parameters}");
        }
    }

    [Fact]
    public void The_equivalent_factors_give_the_same_cycle()
    {
        foreach (LockParameters any in Blown(300))
        {
            LockParameters parameters = any with { FlushingDischargeHighTide = 0, FlushingDischargeLowTide = 0 };
            var cycle = SteadyCycle.Solve(parameters);
            if ((cycle.LakeScreen?.Factor, cycle.SeaScreen?.Factor) is not ({ } lake and > 0 and < 1, { } sea and > 0 and < 1))
                continue;
            LockParameters slowed = parameters with
            {
                AirFlowLake = 0,
                AirFlowSea = 0,
                DensityCurrentFactorLake = lake,
                DensityCurrentFactorSea = sea,
            };
            AssertNear(cycle.Totals.SaltLoadLake, SteadyCycle.Solve(slowed).Totals.SaltLoadLake, 1e-7);
        }
    }

    [Fact]
    public void Air_at_depth_is_free_air_by_Boyles_law()
    {
        // 4.4 m of sea water at 1020 kg/m³ adds 0.4345 atmospheres.
        double free = SteadyCycle.Solve(Documented with { AirFlowSea = 0.2 * 1.4345 }).Totals.SaltLoadLake;
        AssertNear(free, SteadyCycle.Solve(Documented with { AirFlowAtDepthSea = 0.2 }).Totals.SaltLoadLake, 1e-4);
    }

    [Fact]
    public void Equal_waters_pass_no_salt()
    {
        LockParameters parameters = Documented with { AirFlowLake = 1, SalinityLock = 5, ShipVolumeLakeToSea = 0 };
        Assert.Equal(0, new LockChamber(parameters).Step(Routine.OpenLakeDoor, 600, parameters).MassTransportLake);
    }

    [Fact]
    public void A_door_takes_one_kind_of_screen()
    {
        string? Refused(LockParameters parameters) => Assert.Throws<InputException>(() => SteadyCycle.Solve(parameters)).Key;
        Assert.Equal("density_current_factor_sea", Refused(Documented with { AirFlowSea = 1, DensityCurrentFactorSea = 0.25 }));
        Assert.Equal("air_flow_at_depth_lake", Refused(Documented with { AirFlowLake = 1, AirFlowAtDepthLake = 1 }));
    }

    [Fact]
    public void The_curtains_air_is_blown_at_each_door_without_a_screen_of_its_own()
    {
        static LockParameters Read(params string[] overrides) =>
            OperationCase.From(TomlDocument.Read(Checkout.PathOf("examples/real-lock.toml"), overrides)).Parameters;
        Assert.True(Read() is { AirFlowLake: 0.45, AirFlowSea: 0.45 });
        Assert.True(Read("operation.density_current_factor_lake=0.3") is { AirFlowLake: 0, AirFlowSea: 0.45 });
        LockParameters atDepth = Read("curtain.air_flow_basis=at-depth", "operation.air_flow_sea=0");
        Assert.True(atDepth is { AirFlowAtDepthLake: 0.45, AirFlowAtDepthSea: 0 });
        double air = CaseFile.Read(Checkout.PathOf("examples/real-lock.toml")).WithFroude(1).FreeAirFlow;
        Assert.Equal(air, Read("curtain.froude=1").AirFlowSea);
    }

    /// <summary>Random locks with air at both doors, from a trickle to Fr above 4.</summary>
    private static IEnumerable<LockParameters> Blown(int count) => Random(count).Select((parameters, index) => parameters with
    {
        DensityCurrentFactorLake = 1,
        DensityCurrentFactorSea = 1,
        AirFlowLake = parameters.LockWidth * 1e-4 * Math.Pow(2, index % 13),
        AirFlowSea = parameters.LockWidth * 1e-4 * Math.Pow(2.3, index % 11),
    });
}
