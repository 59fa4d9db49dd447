using System.Buffers.Binary;
using System.IO.Hashing;
using System.Text;
using Plantwire.Model;

namespace Plantwire.Exchange.Ifc;

/// <summary>IFC's form of a UUID: 22 digits to the base 64.</summary>
internal static class IfcGuid
{
    private const string Digits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";
    private const int Length = 22;

    public static bool IsOne(string? text) => text is { Length: Length } and [>= '0' and <= '3', ..] && text.All(Digits.Contains);

    /// <summary>A global id that came from IFC stays as it is, and any other gives the same one each time.</summary>
    public static string Of(string globalId)
    {
        if (IsOne(globalId))
        {
            return globalId;
        }

        var uuid = Guid.TryParse(globalId, out var given) ? given : Guid.Parse(PlantObject.DeriveGlobalId(globalId));
        return Spelt(BinaryPrimitives.ReadUInt128BigEndian(uuid.ToByteArray(bigEndian: true)));
    }

    /// <summary>For a port, a set or a relation of an owner. A large model has millions, so the hash is a fast one.</summary>
    public static string Of(string ownerGuid, string role) =>
        Spelt(XxHash128.HashToUInt128(Encoding.UTF8.GetBytes($"{ownerGuid}/{role}")));

    private static string Spelt(UInt128 uuid) => string.Create(Length, uuid, (text, number) =>
        {
            for (var place = Length - 1; place >= 0; place--, number >>= 6)
            {
                text[place] = Digits[(int)(number & 63)];
            }
        });
}
