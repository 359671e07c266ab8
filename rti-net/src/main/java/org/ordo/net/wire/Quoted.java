package org.ordo.net.wire;

/** Puts a user's text into a log line, where it cannot pass for another line. */
public final class Quoted {
    private Quoted() {}

    public static String of(String text) {
        return '"' + escape(text) + '"';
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
