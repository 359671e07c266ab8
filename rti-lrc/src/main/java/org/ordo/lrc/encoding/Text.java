package org.ordo.lrc.encoding;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * A count, then that many characters of one or two bytes. With one byte, the codes from 128 to 255 pass as ISO 8859-1,
 * since federates do send them; a character beyond those is refused, not cut down to another.
 */
public abstract class Text extends Part {
    private static final char LAST_ONE_BYTE_CHARACTER = 0xFF;

    private final int bytesPerCharacter;
    private String text = "";

    protected Text(int bytesPerCharacter) {
        this.bytesPerCharacter = bytesPerCharacter;
    }

    public final String getValue() {
        return text;
    }

    protected final void set(String value) {
        text = required(value, "The string");
    }

    @Override
    public final int boundary() {
        return Cursor.COUNT_BYTES;
    }

    @Override
    public final long length() {
        return Cursor.COUNT_BYTES + (long) bytesPerCharacter * text.length();
    }

    @Override
    public final void write(Cursor out) {
        out.writeCount(text.length());
        int at = out.take(bytesPerCharacter * text.length());
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (bytesPerCharacter == Character.BYTES) {
                out.array[at++] = (byte) (character >>> Byte.SIZE);
            } else if (character > LAST_ONE_BYTE_CHARACTER) {
                throw new CodingFault(String.format(
                        "U+%04X at index %d does not fit one octet; use HLAunicodeString", text.codePointAt(i), i));
            }
            out.array[at++] = (byte) character;
        }
    }

    @Override
    public final void read(Cursor in) {
        int count = in.readCount(bytesPerCharacter);
        int at = in.take(bytesPerCharacter * count);
        if (bytesPerCharacter == 1) {
            text = new String(in.array, at, count, StandardCharsets.ISO_8859_1);
            return;
        }
        // The UTF-16 charset would replace a lone surrogate, and so lose it.
        char[] characters = new char[count];
        for (int i = 0; i < count; i++, at += Character.BYTES) {
            characters[i] = (char) ((in.array[at] << Byte.SIZE) | (in.array[at + 1] & 0xFF));
        }
        text = new String(characters);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Text that && that.bytesPerCharacter == bytesPerCharacter && that.text.equals(text);
    }

    @Override
    public final int hashCode() {
        return text.hashCode();
    }

    @Override
    public final String toString() {
        return text;
    }
}
