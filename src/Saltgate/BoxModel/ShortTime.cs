namespace Saltgate.BoxModel;

/// <summary>The closed form of Appendix E.1, for the time before the secondary currents matter: each box is a sum of two decays.</summary>
internal sealed class ShortTime
{
    /// <summary>The closed form holds while a cell's change is within this share of the full model's, as in section 6.1.</summary>
    private const double Agreement = 0.1;

    private readonly Boxes boxes;

    public ShortTime(Boxes boxes)
    {
        this.boxes = boxes;
        double a = boxes.FreshEntrainment / boxes.CurtainLength, b = boxes.SaltEntrainment / boxes.CurtainLength;
        double c = boxes.FreshEntrainment / boxes.FreshBoxLength, d = boxes.SaltEntrainment / boxes.SaltBoxLength;
        double k = Math.Sqrt(a * a + 2 * a * (b + c - d) + (b - c + d) * (b - c + d));
        CurtainTime = 2 / (a + b + c + d + k);
        CellTime = 2 / (a + b + c + d - k);
        Mixed = (boxes.CurtainLength / 2 + boxes.SaltBoxLength) / (boxes.FreshCellLength + boxes.SaltCellLength);
    }

    /// <summary>τ₁, in which the curtain's box mixes.</summary>
    public double CurtainTime { get; }

    /// <summary>τ₂, in which the cells mix.</summary>
    public double CellTime { get; }

    /// <summary>C₀, the salt fraction of the three boxes stirred together.</summary>
    public double Mixed { get; }

    public BoxState At(double time)
    {
        BoxState rate = boxes.Rate(default);
        double fast = 1 - Math.Exp(-time / CurtainTime), slow = 1 - Math.Exp(-time / CellTime);

        // The two amplitudes follow from the whole change and the first rate of change.
        double Change(double whole, double first)
        {
            double fastPart = (first - whole / CellTime) / (1 / CurtainTime - 1 / CellTime);
            return fastPart * fast + (whole - fastPart) * slow;
        }
        return new BoxState(Change(Mixed - 0.5, rate.CurtainGain), Change(Mixed, rate.FreshGain), Change(1 - Mixed, rate.SaltLoss), 0, 0);
    }

    /// <summary>The scaled time at which the closed form of one cell's change fails, or null where it never does.</summary>
    public double? HoldsUntil(Func<BoxState, double> change)
    {
        var transient = new Transient(boxes);
        return transient.AdvanceUntil((state, time) => Math.Abs(change(At(time)) / change(state) - 1) > Agreement) ? transient.Time : null;
    }
}
