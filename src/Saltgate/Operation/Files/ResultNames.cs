namespace Saltgate.Operation.Files;

/// <summary>Results under libzsf's names, in the order in which JSON and CSV list them.</summary>
internal static class ResultNames
{
    public const int FormatVersion = 1;

    public static readonly (string Name, Func<Transports, double?> Get)[] OfTransports =
    [
        ("mass_transport_lake", t => t.MassTransportLake), ("salt_load_lake", t => t.SaltLoadLake),
        ("volume_from_lake", t => t.VolumeFromLake), ("volume_to_lake", t => t.VolumeToLake),
        ("discharge_from_lake", t => t.DischargeFromLake), ("discharge_to_lake", t => t.DischargeToLake),
        ("salinity_to_lake", t => t.SalinityToLake),
        ("mass_transport_sea", t => t.MassTransportSea), ("salt_load_sea", t => t.SaltLoadSea),
        ("volume_from_sea", t => t.VolumeFromSea), ("volume_to_sea", t => t.VolumeToSea),
        ("discharge_from_sea", t => t.DischargeFromSea), ("discharge_to_sea", t => t.DischargeToSea),
        ("salinity_to_sea", t => t.SalinityToSea),
    ];

    public static readonly (string Name, Func<LockChamber, double> Get)[] OfChamber =
    [
        ("salinity_lock", c => c.Salinity), ("saltmass_lock", c => c.SaltMass), ("head_lock", c => c.Head),
        ("volume_ship_in_lock", c => c.ShipVolume),
    ];

    /// <summary>What a steady cycle has beside its totals.</summary>
    public static readonly (string Name, Func<SteadyCycle, double?> Get)[] OfCycle =
    [
        ("z_fraction", c => c.ZFraction), ("dimensionless_door_open_time", c => c.DimensionlessDoorOpenTime),
        ("volume_lock_at_lake", c => c.VolumeLockAtLake), ("volume_lock_at_sea", c => c.VolumeLockAtSea),
        ("t_cycle", c => c.Totals.Duration), ("t_open", c => (c.Phases[1].Duration + c.Phases[3].Duration) / 2),
        ("t_open_lake", c => c.Phases[1].Duration), ("t_open_sea", c => c.Phases[3].Duration),
        ("salinity_lock_1", c => c.Salinities[0]), ("salinity_lock_2", c => c.Salinities[1]),
        ("salinity_lock_3", c => c.Salinities[2]), ("salinity_lock_4", c => c.Salinities[3]),
        ("froude_lake", c => c.LakeScreen?.Opening.Froude), ("froude_sea", c => c.SeaScreen?.Opening.Froude),
        ("equivalent_factor_lake", c => c.LakeScreen?.Factor), ("equivalent_factor_sea", c => c.SeaScreen?.Factor),
    ];

    public static IEnumerable<string> Transport => OfTransports.Select(result => result.Name);

    /// <summary>As in libzsf, a single phase gives the chamber's <paramref name="salinityBefore"/> where no water leaves.</summary>
    public static void AddTo(OrderedDictionary<string, object?> fields, Transports transports, double? salinityBefore = null)
    {
        foreach (var (name, get) in OfTransports)
            fields[name] = get(transports) ?? salinityBefore;
    }
}
