package org.ordo.cli.values;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Bytes that have no further structure, or none that is known. */
public final class Octets {
    private static final Pattern PADDED_TEXT = Pattern.compile("([ -~]{2,})\\x00*");

    private final byte[] bytes;

    public Octets(byte[] bytes) {
        this.bytes = bytes.clone();
    }

    /** The ASCII text that the bytes seem to be, as in an RPR marking or a tag. */
    Optional<String> text() {
        Matcher text = PADDED_TEXT.matcher(new String(bytes, StandardCharsets.ISO_8859_1));
        return text.matches() ? Optional.of(text.group(1)) : Optional.empty();
    }

    @Override
    public String toString() {
        return "0x" + HexFormat.of().formatHex(bytes);
    }
}
