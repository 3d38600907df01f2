using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Saltgate.Cases;
using Saltgate.Flow.Grid;
using Saltgate.Flow.Parallel;
using Saltgate.Flow.Physics;
using Saltgate.Flow.Records;
using Saltgate.Flow.Stepping;
using Saltgate.Flow.Vectors;

namespace Saltgate.Flow;

/// <summary>
/// The flow in a lock, a step at a time. Its bits depend on the case and on the times asked for, and not on threads, ranks or the vectors'
/// width. Every rank makes the same calls; samples and streams count on the root only.
/// </summary>
internal sealed class LockFlow : IDisposable
{
    /// <summary>Air moves at most one plane in a step, and its stencils reach one further.</summary>
    private const int BubblyMargin = 2;

    private readonly LockCase lockCase;
    private readonly Sparger sparger;
    private readonly StepSize stepSize;
    private readonly Observer observer;
    private readonly Action<Slab> advance;
    private Progress now;
    private float step;

    public LockFlow(LockCase lockCase, int threads, Ranks? ranks = null, Kernels? kernels = null, Mesh? mesh = null)
    {
        kernels ??= Kernels.Native;
        (this.lockCase, Mesh, VectorBits) = (lockCase, mesh ?? Mesh.For(lockCase), kernels.Bits);
        sparger = new Sparger(lockCase, Mesh);
        stepSize = new StepSize(lockCase, Mesh);
        Domain = new Domain(lockCase, Mesh, sparger, threads, ranks ?? Ranks.Alone, kernels);
        observer = new Observer(Domain, Mesh);
        advance = slab => slab.Step(step, (float)now.LastStep, hasSalt: now.GateIsOpen);
        now = new Progress { Time = 0 - lockCase.SpinUp, LastStep = stepSize.Initial, Bubbly = sparger.Planes.Widened(BubblyMargin) };
        Refresh();
    }

    public Mesh Mesh { get; }

    public Domain Domain { get; }

    public int VectorBits { get; }

    public int Threads => Domain.Slabs.Length;

    /// <summary>Seconds since the gate opened; negative during the spin-up.</summary>
    public double Time => now.Time;

    public long Steps => now.Steps;

    public bool GateIsOpen => now.GateIsOpen;

    /// <summary>The worst of every <see cref="Sample"/> so far.</summary>
    public Budget Budget => new(now.SaltError, now.WaterError, now.AirError, now.LeastSalt, now.MostSalt, now.LargestRise);

    /// <summary>The memory of the fields, over all ranks.</summary>
    public static double BytesNeeded(LockCase lockCase)
    {
        (double nx, double ny, double nz) = Mesh.Counts(lockCase);
        double row = ny < 1e6 ? PlaneLayout.RowFor((int)ny) : ny;
        return sizeof(float) * (FlowState.FieldCount * (nx + 2 * Field.Ghosts) * (row * (nz + 2) + Lanes.Widest) + ny * ny + nz * nz);
    }

    /// <summary>Takes one step, of a size of which a whole number ends at <paramref name="until"/>.</summary>
    public void Step(double until)
    {
        double left = until - now.Time;
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(left, nameof(until));
        double dt = stepSize.Next(left, now.LastStep, now.StepsPerSecond);
        step = (float)dt;
        Domain.Run(advance);
        (now.Time, now.LastStep) = (dt == left ? until : now.Time + dt, dt);
        now.Steps++;

        (Fastest fastest, PlaneRange occupied) = Survey();
        (now.StepsPerSecond, now.Bubbly) = (fastest.Rate, occupied.Widened(BubblyMargin));
        foreach (Slab slab in Domain.Slabs)
            slab.State.Bubbly = now.Bubbly;
        if (!(fastest.Rate < stepSize.Runaway))
            throw BlowUp(fastest.Plane);
    }

    /// <summary>Makes the water on the salt side salty, with a little noise next to the gate.</summary>
    public void OpenGate() =>
        OpenGate((i, j, k) => i < Mesh.Gate ? 0 : i > Mesh.Gate ? 1 : 1 - Noise.Share * Noise.At(lockCase.Run.Seed, i, j, k));

    /// <summary>Opens the gate on any salt fraction in cell (i, j, k).</summary>
    public void OpenGate(Func<int, int, int, double> salt)
    {
        Set(state => state.Salt, (i, j, k) => j < Mesh.Ny ? salt(i, j, k) : 0);
        observer.Count();
        now.GateIsOpen = true;
        now.SaltAtOpening = observer.Totals.Sum(plane => plane.Salt);
    }

    /// <summary>Sets a field from its slot (i, j, k), where j runs up to Ny, the surface.</summary>
    public unsafe void Set(Func<FlowState, Field> field, Func<int, int, int, double> value)
    {
        foreach (FlowState state in Domain.Slabs.Select(slab => slab.State))
        {
            for (int i = state.Grid.Planes.Start; i < state.Grid.Planes.End; i++)
            {
                float* column = field(state)[i];
                for (int k = 0; k < Mesh.Nz; k++, column += state.Grid.Layout.Row)
                {
                    for (int j = 0; j <= Mesh.Ny; j++)
                        column[j] = (float)value(i, j, k);
                }
            }
        }
        Refresh();
    }

    public void Sample(Frame frame)
    {
        observer.Sample(frame);
        PlaneTotals[] planes = observer.Totals;
        frame.Time = Time;
        frame.InfiltratedVolume = planes.Take(Mesh.Gate).Sum(plane => plane.Salt) * lockCase.Lock.Width / Mesh.Width;

        static double Worst(double before, double error, double scale) => scale > 0 ? Math.Max(before, Math.Abs(error) / scale) : before;
        double stillWater = (Mesh.XFaces[^1] - Mesh.XFaces[0]) * Mesh.Depth * Mesh.Width;
        double blown = sparger.FreeAirFlow * (Time + lockCase.SpinUp);
        now.SaltError = Worst(now.SaltError, planes.Sum(plane => plane.Salt) - now.SaltAtOpening, now.SaltAtOpening);
        now.WaterError = Worst(now.WaterError, planes.Sum(plane => plane.Water), stillWater);
        now.AirError = Worst(now.AirError, planes.Sum(plane => plane.AirUnaccounted), blown);
        now.LargestRise = Worst(now.LargestRise, planes.Max(plane => plane.LargestSurface), Mesh.Depth);
        now.LeastSalt = Math.Min(now.LeastSalt, planes.Min(plane => plane.LeastSalt));
        now.MostSalt = Math.Max(now.MostSalt, planes.Max(plane => plane.MostSalt));
    }

    public void SampleVolume(FlowFields volume) => observer.SampleVolume(volume);

    public void SampleProbes(IReadOnlyList<Probe> probes, FlowFields values) => observer.SampleProbes(probes, values);

    public void Save(Stream stream)
    {
        stream.Write(MemoryMarshal.AsBytes(new Span<Progress>(ref now)));
        new StateStream(Domain, Mesh).Write(stream);
    }

    public void Load(Stream stream)
    {
        byte[] progress = new byte[Unsafe.SizeOf<Progress>()];
        if (Domain.Ranks.IsRoot)
            stream.ReadExactly(progress);
        now = MemoryMarshal.Read<Progress>(Domain.Ranks.Broadcast(progress));
        new StateStream(Domain, Mesh).Read(stream);
        Refresh();
    }

    public void Dispose() => Domain.Dispose();

    private void Refresh() => Domain.Run(slab =>
    {
        slab.State.Bubbly = now.Bubbly;
        slab.FillGhosts();
    });

    /// <summary>The fastest flow, and the planes with air, over all ranks.</summary>
    private (Fastest, PlaneRange) Survey()
    {
        long fastest = 0;
        PlaneRange occupied = sparger.Planes;
        foreach (Slab slab in Domain.Slabs)
            (fastest, occupied) = (Math.Max(fastest, slab.Fastest.Packed), occupied.Joined(slab.Occupied));
        Span<long> largest = [fastest, -occupied.Start, occupied.End];
        Domain.Ranks.Largest(largest);
        return (new Fastest(largest[0]), new PlaneRange((int)-largest[1], (int)largest[2]));
    }

    private BlowUpException BlowUp(int plane)
    {
        Probe at = observer.FastestCell(plane);
        string place = FormattableString.Invariant($"x = {at.X:0.###} m, y = {at.Y:0.###} m, z = {at.Z:0.###} m");
        return new BlowUpException(
            FormattableString.Invariant($"The simulation blew up at t = {Time:0.###} s (step {Steps}), near {place}. ")
            + "A smaller run.step_fraction, less air or a wider sparger may keep it stable.");
    }

    /// <summary>The numbers beside the fields. A checkpoint stores these bytes, so a change here is a new format.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1)]
    private struct Progress
    {
        public double Time, LastStep, StepsPerSecond, SaltAtOpening, SaltError, WaterError, AirError, LeastSalt, MostSalt, LargestRise;
        public long Steps;
        public PlaneRange Bubbly;
        public bool GateIsOpen;
    }
}
