namespace Saltgate.BoxModel;

/// <summary>What ties the model, which has no end walls, to the length of a lock (the paper's section 7). All is scaled.</summary>
internal static class LockLength
{
    /// <summary>The length of the shortest lock, with its gate half way, that holds both cells.</summary>
    public static double Shortest(Boxes boxes) => 2 * Math.Max(boxes.FreshCellLength, boxes.SaltCellLength);

    /// <summary>The moment at which the secondary current reaches an end wall this far from the gate, beyond the fresh cell.</summary>
    public static (double Time, BoxState State) Arrival(Boxes boxes, double freshLength)
    {
        var transient = new Transient(boxes);
        double distance = freshLength - boxes.FreshCellLength;
        return transient.AdvanceUntil((state, _) => state.Travel >= distance)
            ? (transient.Time, transient.State)
            : throw new InputException("The secondary current never reaches the end wall of so long a lock.");
    }

    /// <summary>The shortest lock in which E reaches a target by the wall time, and that time. Null where no length is enough.</summary>
    public static (double Length, double Time)? Needed(Boxes boxes, double effectiveness)
    {
        var transient = new Transient(boxes);
        double leastTravel = Shortest(boxes) / 2 - boxes.FreshCellLength;
        return transient.AdvanceUntil((state, time) => state.Travel >= leastTravel && boxes.Effectiveness(state, time) >= effectiveness)
            ? (2 * (boxes.FreshCellLength + transient.State.Travel), transient.Time)
            : null;
    }
}
