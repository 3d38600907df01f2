using Saltgate.BoxModel;
using Saltgate.Cases;
using Saltgate.Physics;

namespace Saltgate.RealLocks;

/// <summary>
/// The salt water that passes the gate in one opening, in closed form: V = b·V_current + (1 − b)·V_stirred. The share b of the
/// free current breaks through the curtain, and the rest is stirred across as in the paper's boxes. Both slow down as the chamber
/// fills. Volumes are over W H², and times over √(H/g′).
/// </summary>
internal readonly struct ScreenedExchange
{
    /// <summary>The slip of a laboratory, at and above which the paper's boxes are taken as they are.</summary>
    private const double LaboratorySlip = 0.75;

    /// <summary>Below this the paper's fresh cell shrinks to nothing, while the current carries nearly all the salt.</summary>
    private const double LeastStirringFroude = 0.6;

    /// <summary>The cells' time over (their final salt / the first flux), with which the closed form follows the paper's.</summary>
    private const double FillingShare = 0.81;

    /// <summary>A crest acts on a plume in full from about this height, over H.</summary>
    private const double LowCrest = 0.1;

    /// <summary>A curtain counts as holding once less than this share of the current breaks through.</summary>
    private const double SlightBreakthrough = 0.05;

    private readonly ExchangeCoefficients fits;
    private readonly double flux, firstSurplus, cellTime, rush, delay, draw;
    private readonly bool hasAir;

    public ScreenedExchange(in ScaledOpening opening, ExchangeCoefficients? coefficients = null)
    {
        fits = coefficients ?? ExchangeCoefficients.Fitted;
        (Free, delay, hasAir) = (new FreeExchange(opening, fits), opening.Delay, opening.Froude > 0);
        (double sill, double x) = (opening.Sill, opening.Position);
        double atGate = x == 0 ? 1 : Math.Exp(-x * x * x * x), onSaltSide = x > 0 ? 1 - atGate : 0;
        double onCrest = sill > 0 ? atGate * Hyperbolic.Tanh(sill / LowCrest) : 0;

        // Flushing speeds up over a crest, and a screen on the salt side of a sill meets a current that has yet to climb it.
        double flushing = opening.Flushing / (1 - sill * atGate);
        double strength = opening.Froude * (1 + fits.FlushingHold * flushing) * (1 + fits.CrestHold * onCrest + sill * onSaltSide);

        // Bubbles push on the water for as long as they take to rise, with the plume and their slip.
        double hold = !hasAir ? 0
            : strength * strength / (fits.HoldingFroude * fits.HoldingFroude) * strength / (strength + fits.SlipWeight * opening.Slip);

        // On a crest the change of regime is sharper.
        Breakthrough = Math.Exp(onCrest > 0 ? -Math.Pow(hold, 2 + onCrest) : -hold * hold);
        draw = 1 + fits.CrestDraw * onCrest * hold;

        Boxes = new Boxes(BoxCoefficients.Paper, StirringFroude(opening.Froude), opening.DensityRatio);
        SteadyState steady = Boxes.Steady();
        double cellFlux = (1 - steady.Effectiveness) * OpenFlux, firstFlux = (Boxes.FreshEntrainment + Boxes.SaltEntrainment) / 4;
        cellTime = FillingShare * Boxes.Infiltrated(new BoxState(steady.Curtain - 0.5, steady.FreshCell, 0, 0, 0)) / firstFlux;

        // Bubbles with little slip drive a stronger circulation.
        double lockScale = Math.Max(0, 1 - opening.Slip / LaboratorySlip);
        flux = AgainstFlow((cellFlux + fits.Leak * lockScale * (1 - Breakthrough)) * Math.Sqrt(1 - sill * atGate), opening.Flushing);
        double unflushed = Math.Max(0, 1 - opening.Flushing / FreeExchange.ArrestingFlow);
        double reached = unflushed * (1 - sill * (atGate + onSaltSide)), cellShare = reached * reached;
        firstSurplus = cellShare * (firstFlux - cellFlux);

        // The first rush of the current sweeps such bubbles aside.
        double swept = cellShare * (fits.RushVolume * Math.Exp(-hold / fits.RushHold) / opening.Slip + fits.CellSurplus * lockScale);

        // The water between door and screen is swapped freely, except where a cell on the salt side stirs it.
        double gap = fits.GapShare * Math.Abs(x) * (1 - sill), reach = fits.GapReach * opening.Froude * opening.Froude;
        rush = x <= 0 ? swept + gap * Math.Sqrt(unflushed) : swept * Math.Exp(-x) + gap * x * x / (x * x + reach * reach);
    }

    /// <summary>C_D / 3, the flux through the gate of the paper's open lock, with which E compares.</summary>
    public static double OpenFlux { get; } = BoxCoefficients.Paper.DischargeCoefficient.Value / 3;

    /// <summary>b: 1 without air, and next to 0 once the curtain holds the current.</summary>
    public double Breakthrough { get; }

    public Regime Regime => !hasAir ? Regime.Open : Breakthrough > SlightBreakthrough ? Regime.Breakthrough : Regime.CurtainDriven;

    /// <summary>The paper's boxes that stir as this curtain does.</summary>
    public Boxes Boxes { get; }

    /// <summary>The same opening without air.</summary>
    public FreeExchange Free { get; }

    /// <summary>The flux between endless sides once the cells are full, with the paper's flux for the current.</summary>
    public double SteadyFlux => Breakthrough * draw * Free.Throttle * OpenFlux + (1 - Breakthrough) * flux;

    public double Volume(double time)
    {
        double drawn = time > delay ? double.Lerp(draw, 1, delay / time) : 1;
        double free = Free.Volume(time), capacity = Free.Capacity(time);
        return Math.Min(Breakthrough * drawn * free + (1 - Breakthrough) * Stirred(time, free, capacity), capacity);
    }

    /// <summary>E = 1 − V / V_o, with the paper's V_o = (C_D / 3) t̃.</summary>
    public double Effectiveness(double time) => 1 - Volume(time) / (OpenFlux * time);

    /// <summary>The share of the same opening's salt without air. Null where flushing stops that altogether.</summary>
    public double? KeptOut(double time) => Free.Volume(time) is > 0 and var free ? 1 - Volume(time) / free : null;

    /// <summary>V of a curtain that holds the current, which runs freely until its first rush is over or the air starts.</summary>
    public double Stirred(double time) => Stirred(time, Free.Volume(time), Free.Capacity(time));

    private double Stirred(double time, double free, double capacity)
    {
        double stirred = SlowedByFilling(ByCells(time), capacity);
        double lead = Math.Max(0, free - stirred), ratio = lead / rush;
        double held = rush > 0 ? stirred + lead / Math.Sqrt(Math.Sqrt(1 + ratio * ratio * ratio * ratio)) : stirred;
        if (delay == 0)
            return held;
        if (time <= delay)
            return free;
        double beforeAir = Math.Min(Free.Volume(delay), capacity);
        return Math.Max(Math.Min(held, free), beforeAir + SlowedByFilling(ByCells(time - delay), capacity - beforeAir));
    }

    /// <summary>The larger of the two, with the corner rounded off: at 1/31 the two slopes meet.</summary>
    private static double StirringFroude(double froude)
    {
        double larger = Math.Max(froude, LeastStirringFroude), ratio = Math.Min(froude, LeastStirringFroude) / larger;
        double fourth = ratio * ratio * ratio * ratio;
        return larger * (1 + fourth * fourth * fourth * fourth / 31);
    }

    /// <summary>Mixing against a through-flow, at their Péclet number: F Pe / (e^Pe − 1).</summary>
    private static double AgainstFlow(double mixing, double flow) => flow > 1e-6 * mixing ? flow / (Math.Exp(flow / mixing) - 1) : mixing;

    /// <summary>A steady flux, and a surplus while the two cells fill. It decays as (1 + t/8τ)^−9, whose mean so far is this sum.</summary>
    private double ByCells(double time)
    {
        double x = 1 / (1 + time / (8 * cellTime)), square = x * x;
        return time * (flux + firstSurplus * x * (1 + x) * (1 + square) * (1 + square * square) / 8);
    }

    /// <summary>Beyond the onset, the flux falls as the room that is left to the power 3/2, as the cells' own currents do.</summary>
    private double SlowedByFilling(double endless, double capacity)
    {
        double excess = endless - fits.StirringOnset * capacity, room = (1 - fits.StirringOnset) * capacity;
        if (!(excess > 0))
            return endless;
        double slowing = 1 + excess / (2 * room);
        return capacity - room / (slowing * slowing);
    }
}
