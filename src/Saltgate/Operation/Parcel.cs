namespace Saltgate.Operation;

/// <summary>Some water, in m³, and the salt in it, in kg.</summary>
internal readonly record struct Parcel(double Volume, double Salt)
{
    public double? Salinity => Volume > 0 ? Salt / Volume : null;

    public static Parcel Of(double volume, double salinity) => new(volume, volume * salinity);

    public static Parcel operator +(Parcel first, Parcel second) => new(first.Volume + second.Volume, first.Salt + second.Salt);

    public static Parcel operator *(Parcel parcel, double share) => new(parcel.Volume * share, parcel.Salt * share);
}
