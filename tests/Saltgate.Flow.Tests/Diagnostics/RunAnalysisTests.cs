using Saltgate.Cases;
using Saltgate.Flow.Diagnostics;
using Saltgate.Flow.Records;

namespace Saltgate.Flow.Tests.Diagnostics;

public class RunAnalysisTests
{
    /// <summary>Mixed cells of 2 H and 3.5 H, a secondary current along the floor, and a surface flow away from the curtain.</summary>
    private static readonly MadeUpRun Cells = new(MadeUpRun.Tank.WithFroude(1.5))
    {
        Salt = (x, y, _) => x switch { < -4 => 0, < -2 => y < 0.3 ? 0.2 : 0, < 0 => 0.25, < 3.5 => 0.75, _ => 1 },
        U = (x, y, _) => (y > 0.5 ? 1 : -1) * x switch { < -1 => 0.1, < 0 => -0.4, < 1 => 0.6, _ => 0.2 },
        MidDepthV = (_, t) => 0.1 + (t % 1 == 0 ? 0.3 : -0.3),
        Volume = t => 0.51 / 3 * t * 0.3,
    };

    [Theory]
    [InlineData(null, 1e-3)]
    [InlineData(0.05, 0.1)]
    public void The_cells_of_a_made_up_flow_are_recovered(double? longestCell, double lengthTolerance)
    {
        LockCase lockCase = Cells.Case with { Run = Cells.Case.Run with { MaxCellLength = longestCell } };
        RunSummary summary = (Cells with { Case = lockCase }).Analyse();
        CellDiagnostics cells = summary.Diagnostics;

        Assert.Equal(Regime.CurtainDriven, summary.Regime);
        Assert.Equal(2, cells.FreshCellLength!.Value, lengthTolerance);
        Assert.Equal(3.5, cells.SaltCellLength!.Value, lengthTolerance);
        Assert.Equal(0.2, cells.FreshEntrainment!.Value, 1e-5);
        Assert.Equal(0.3, cells.SaltEntrainment!.Value, 1e-5);
        Assert.Equal(0.05, cells.FreshOutflow!.Value, 1e-5);
        Assert.Equal(0.1, cells.SaltOutflow!.Value, 1e-5);
        Assert.Equal(0.3, cells.CellVelocity!.Value, 1e-5);
        Assert.Equal(0.1, cells.MeanFlowCellVelocity!.Value, 1e-5);
    }

    [Fact]
    public void Unmixed_water_at_the_curtain_and_mixed_water_at_the_end_wall_do_not_move_a_cells_edge()
    {
        MadeUpRun run = Cells with { Salt = (x, y, t) => x is > 0.1 and < 0.4 ? 1 : x > 9.5 && y < 0.5 ? 0.75 : Cells.Salt(x, y, t) };
        Assert.Equal(3.5, run.Analyse().Diagnostics.SaltCellLength!.Value, 0.01);
    }

    [Fact]
    public void The_plain_reading_ends_a_cell_at_its_first_gap()
    {
        // Over the paper's 2.92 H the cell holds 0.25 × 2.62/2.92 of fresh water. Half of that lies 0.55 of the way into the gap.
        MadeUpRun run = Cells with { Salt = (x, y, t) => x is > 1 and < 1.3 ? 1 : Cells.Salt(x, y, t) };
        CellDiagnostics cells = run.Analyse().Diagnostics;
        Assert.Equal(0.95 + 0.1 * (1 - 2.62 / 2.92 / 2), cells.PlainSaltCellLength!.Value, 1e-4);
        Assert.Equal(3.5, cells.SaltCellLength!.Value, 0.01);
        Assert.Equal(2, cells.PlainFreshCellLength!.Value, 0.02);
        Assert.Equal(0.3, cells.PlainCellVelocity!.Value, 1e-5);
    }

    [Fact]
    public void The_papers_fits_stand_beside_the_measurements()
    {
        CellDiagnostics fits = Cells.Analyse().PaperFits;
        Assert.Equal(2.52, fits.FreshCellLength!.Value, 1e-9);
        Assert.Equal(2.92, fits.SaltCellLength!.Value, 1e-9);
        Assert.Equal(0.23, fits.FreshEntrainment!.Value, 1e-9);
        Assert.Equal(0.275, fits.SaltEntrainment!.Value, 1e-9);
        Assert.Equal(0.375, fits.CellVelocity!.Value, 1e-9);
    }

    [Fact]
    public void The_boxes_hold_the_mean_of_their_salt_with_cut_columns_counted_in_part()
    {
        RunSummary summary = Cells.Analyse();
        RunPoint point = summary.Series[^1];
        Assert.Equal(0.06 * (4 - 2.52) / (10 - 2.52), point.FreshEnd!.Value, 1e-6);
        Assert.Equal((0.25 * 1.65 + 0.06 * 0.52) / 2.17, point.FreshCell, 1e-6);
        Assert.Equal(0.5, point.Curtain, 1e-6);
        Assert.Equal(0.75, point.SaltCell, 1e-6);
        Assert.Equal(1 - 0.25 * (3.5 - 2.92) / (10 - 2.92), point.SaltEnd!.Value, 1e-6);
        Assert.Equal(0.7, point.Effectiveness!.Value, 1e-9);
        Assert.Null(summary.Series[0].Effectiveness);
        Assert.Null(summary.ScaledWallTime);
        Assert.Contains("had not reached", summary.Unmeasured["scaled_wall_time"]);
    }

    [Fact]
    public void The_secondary_currents_balance_has_both_its_sides()
    {
        CurrentTransport current = Cells.Analyse().FreshCurrent!;
        double cell = (0.25 * 1.65 + 0.06 * 0.52) / 2.17;
        Assert.Equal(0.06 * (4 - 2.52), current.Transported, 1e-3);
        Assert.Equal(Math.Pow(cell, 1.5) * 12, current.NonlinearIntegral, 1e-3);
        Assert.Equal(cell * 12, current.LinearIntegral, 1e-3);
    }

    [Fact]
    public void Wisps_of_salt_at_the_end_wall_are_not_the_currents_arrival()
    {
        RunSummary summary = (Cells with { Salt = (x, y, t) => x < -8 ? (y > 0.5 ? 0.2 : 0.04) : Cells.Salt(x, y, t) }).Analyse();
        Assert.Null(summary.WallTime);
        Assert.Equal(4 * 0.2, summary.Series[^1].FreshFront, 0.01);
    }

    [Fact]
    public void The_salt_cell_is_measured_until_its_own_current_is_at_the_wall()
    {
        RunSummary summary = (Cells with { Salt = (x, y, t) => t > 7 && x > 0 && (x < 7 || y > 0.5) ? 0.75 : Cells.Salt(x, y, t) })
            .Analyse();

        // The frame of the arrival counts, with a twentieth of the time.
        Assert.Equal(3.5, summary.Diagnostics.SaltCellLength!.Value, 0.25);
    }

    [Fact]
    public void An_open_exchange_gives_its_discharge_coefficient_and_wall_time()
    {
        RunSummary summary = new MadeUpRun(MadeUpRun.Tank)
        {
            Duration = 26,
            Salt = (x, y, t) => y < 0.5 ? (x > -0.45 * t ? 1 : 0) : (x > 0.45 * t ? 1 : 0),

            // A slow start and the stall at the wall must not enter the fit.
            Volume = t => 0.55 / 3 * Math.Clamp(t - 0.6, 0, 22),
        }.Analyse();

        Assert.Equal(Regime.Open, summary.Regime);
        Assert.Equal(0.55, summary.DischargeCoefficient!.Value, 1e-9);
        Assert.Equal(10 / 0.45, summary.ScaledWallTime!.Value, 0.25);
        Assert.Equal(4.5 * 0.2, summary.Series[20].FreshFront, 0.02);
        Assert.Equal(4.5 * 0.2, summary.Series[20].SaltFront, 0.02);
        Assert.Equal(summary.WallTime, summary.ResultTime);
    }

    [Fact]
    public void A_current_along_the_floor_is_a_breakthrough_whatever_the_froude_number()
    {
        MadeUpRun run = Cells with { Salt = (x, y, t) => x > 0 || (y < 0.4 && x > -0.3 * t) ? 1 : 0, U = (_, y, _) => y - 0.5 };
        RunSummary summary = run.Analyse();

        Assert.Equal(Regime.Breakthrough, summary.Regime);
        Assert.Null(summary.Diagnostics.FreshCellLength);
        Assert.Contains("breakthrough", summary.Unmeasured["fresh_cell_length"]);
    }

    [Theory]
    [InlineData(0, 12)]
    [InlineData(1.5, 12)]
    [InlineData(1.5, 1)]
    [InlineData(1.5, 0)]
    public void Every_diagnostic_has_a_value_or_a_reason(double froude, double duration)
    {
        RunSummary summary = (Cells with { Case = MadeUpRun.Tank.WithFroude(froude), Duration = duration }).Analyse();
        Assert.All(DiagnosticRow.Of(summary), row => Assert.True(row.Value is null != row.Reason is null, row.Key));
    }

    [Theory]
    [InlineData(0.002, "bubble diameters")]
    [InlineData(0.05, "too coarse")]
    [InlineData(0.003, null)]
    [InlineData(0.02, null)]
    public void Cells_too_small_for_the_bubbles_or_too_large_for_the_depth_get_a_warning(double cellSize, string? expected)
    {
        IEnumerable<string> warnings = RunWarnings.OfCase(Cells.Case with { Run = new RunSettings { CellSize = cellSize } });
        if (expected is null)
            Assert.Empty(warnings);
        else
            Assert.Contains(expected, Assert.Single(warnings));
    }

    [Fact]
    public void A_budget_that_does_not_close_and_a_high_surface_get_warnings()
    {
        RunOutcome outcome = MadeUpRun.Finished with { Budget = new Budget(1e-3, 0, double.NaN, -0.01, 1, 0.4) };
        string warnings = string.Join('\n', RunAnalysis.Of(Cells.Case, Cells.Mesh, Cells.Frames(), outcome).Summary.Warnings);
        Assert.All(["salt budget", "air budget", "left the range", "40 % of the depth"], part => Assert.Contains(part, warnings));
        Assert.DoesNotContain("water budget", warnings);
    }

    [Theory]
    [InlineData(SurfaceModel.Linear, 0.27, false)]
    [InlineData(SurfaceModel.Linear, 0.38, true)]
    [InlineData(SurfaceModel.Headspace, 0.38, false)]
    public void Only_a_linear_surface_that_moves_far_is_warned_of(SurfaceModel surface, double rise, bool warns)
    {
        RunSummary summary = Cells.Analyse() with { Budget = MadeUpRun.Finished.Budget with { MaxSurfaceRise = rise } };
        LockCase lockCase = Cells.Case with { Run = Cells.Case.Run with { Surface = surface } };
        Assert.Equal(warns, RunWarnings.OfResult(lockCase, summary).Any(warning => warning.Contains("headspace")));
    }
}
