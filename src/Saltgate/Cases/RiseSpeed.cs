namespace Saltgate.Cases;

/// <summary>The speed at which a lone bubble rises through still water.</summary>
internal static class RiseSpeed
{
    /// <summary>In m/s, where buoyancy meets the drag: Schiller–Naumann's, until the form drag is larger.</summary>
    public static double Of(double diameter, DragLaw drag, Water water)
    {
        double speed = 0.2;
        for (int pass = 0; pass < 40; pass++)
        {
            double reynolds = speed * diameter / water.Viscosity;
            double coefficient = Math.Max(24 / reynolds * (1 + 0.15 * Math.Pow(reynolds, 0.687)), LeastDrag(diameter, drag, water));
            speed = Math.Sqrt(4.0 / 3 * Buoyancy(water) * diameter / coefficient);
        }
        return speed;
    }

    /// <summary>g (1 − ρ_g/ρ_l).</summary>
    public static double Buoyancy(Water water) => Constants.Gravity * (1 - Constants.AirDensity / water.FreshDensity);

    public static double Eotvos(double diameter, Water water) =>
        water.FreshDensity * Buoyancy(water) * diameter * diameter / Constants.SurfaceTension;

    /// <summary>The least C_D: that of a sphere above Re = 1000, or Tomiyama's for a flattened bubble.</summary>
    public static double LeastDrag(double diameter, DragLaw drag, Water water)
    {
        double eotvos = Eotvos(diameter, water);
        return drag == DragLaw.Tomiyama ? 8.0 / 3 * eotvos / (eotvos + 4) : 0.44;
    }
}
