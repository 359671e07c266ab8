package org.ordo.net.wire;

/** Puts a user's text into a log line, where it cannot pass for another line. */
public final class Quoted {
    private static final int MOST_CHARS = 500;

    private Quoted() {}

    /** Quotes a name, which can then neither end its own quotes nor fill the log. */
    public static String of(String text) {
        String shown = text.length() > MOST_CHARS ? text.substring(0, MOST_CHARS) + "..." : text;
        return '"' + escape(shown).replace("\"", "\\u0022") + '"';
    }

    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.chars().forEach(each -> {
            boolean breaksLine = Character.isISOControl(each) || each == 0x2028 || each == 0x2029;
            escaped.append(breaksLine ? String.format("\\u%04x", each) : Character.toString(each));
        });
        return escaped.toString();
    }
}
