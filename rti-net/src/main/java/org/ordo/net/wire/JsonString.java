package org.ordo.net.wire;

import java.util.HexFormat;

/** Writes text as a JSON string in printable ASCII, which can neither break a line nor steer a terminal. */
public final class JsonString {
    private JsonString() {}

    public static String of(String text) {
        StringBuilder json = new StringBuilder();
        append(json, text);
        return json.toString();
    }

    public static void append(StringBuilder json, String text) {
        json.append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= ' ' && c <= '~' && c != '"' && c != '\\') {
                json.append(c);
            } else {
                json.append("\\u").append(HexFormat.of().toHexDigits(c));
            }
        }
        json.append('"');
    }
}
