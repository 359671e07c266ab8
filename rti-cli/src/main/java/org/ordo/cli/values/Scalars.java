package org.ordo.cli.values;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordo.fom.DataType;

/** Reads basic representations. A module describes their meaning only in prose, so it is taken from their names. */
public final class Scalars {
    private static final Pattern STANDARD_NAME =
            Pattern.compile("(?:HLA|RPR)(?:unsignedInteger|integer|float)(8|16|32|64)(BE|LE)?");

    private Scalars() {}

    /** Keeps all the digits of a number, and makes a word of one that is not finite. */
    public static Object decimal(String digits) {
        return digits.matches("NaN|-?Infinity") ? new Word(digits) : new BigDecimal(digits);
    }

    /** Supplies a well-known representation that the model uses without defining it. */
    static DataType.@Nullable Basic byName(String name) {
        Matcher parts = STANDARD_NAME.matcher(name);
        return parts.matches()
                ? new DataType.Basic(
                        name, Integer.parseInt(parts.group(1)), "LE".equals(parts.group(2)) ? "Little" : "Big")
                : null;
    }

    static Object read(DataType.Basic type, Reader in) throws Undecodable {
        if (type.sizeBits() <= 0 || type.sizeBits() % Byte.SIZE != 0) {
            throw new Undecodable(type.name() + " has no size in whole octets");
        }
        byte[] bytes = in.take(type.sizeBits() / Byte.SIZE);
        byte[] big = new byte[bytes.length];
        for (int i = 0; i < big.length; i++) {
            big[i] = bytes[type.endian().equals("Little") ? big.length - 1 - i : i];
        }
        String name = type.name().toLowerCase(Locale.ROOT);
        boolean floating = name.contains("float") || name.contains("double");
        if (floating && big.length == Float.BYTES) {
            return decimal(Float.toString(ByteBuffer.wrap(big).getFloat()));
        }
        if (floating && big.length == Double.BYTES) {
            return decimal(Double.toString(ByteBuffer.wrap(big).getDouble()));
        }
        if (name.contains("unsigned") || name.contains("uint") || name.contains("octet")) {
            return new BigInteger(1, big);
        }
        boolean signed = Stream.of("integer", "short", "long").anyMatch(name::contains) || name.startsWith("int");
        return signed && !floating ? new BigInteger(big) : new Octets(bytes);
    }
}
