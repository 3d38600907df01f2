using System.Runtime.CompilerServices;
using Saltgate.Flow.Grid;
using Saltgate.Flow.Vectors;

namespace Saltgate.Flow.Physics;

/// <summary>∂(α_l s)/∂t + ∇·(m s) = ∇·((D + α_l ν_t/Sc_t) ∇s), with the very flux that the pressure has just made consistent.</summary>
internal sealed unsafe class SaltTransport<V>(FlowState state)
    where V : struct, ILanes<V>
{
    private const float TurbulentSchmidt = 0.7f;

    private readonly SlabGrid grid = state.Grid;
    private readonly ScalarTransport<V> transport = new(state, state.Salt, (float)Constants.SaltDiffusivity, 1 / TurbulentSchmidt, isFraction: true);

    public void Advance(float dt)
    {
        transport.Begin(dt);
        for (int i = grid.Planes.Start; i < grid.Planes.End; i++)
        {
            transport.March(i, dt);
            Update(i, dt);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void Update(int i, float dt)
    {
        Plane<V> salt = state.Salt[i], rate = transport.Rate, wet = grid.Wet;
        V step = dt, tiny = Negligible.Fraction;
        for (nint n = 0, end = grid.Layout.Cells; n < end; n += V.Count)
            salt[n] = Lanes.Flush(V.MulAdd(step, rate[n], salt[n]), tiny) * wet[n];
        grid.Layout.Wrap(state.Salt[i]);
    }
}
