package org.ordo.bundle;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps names that federates chose from starting a log line of their own, or from steering a terminal. */
public final class LogText {
    private static final Pattern CONTROL =
            Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{202a}-\\x{202e}\\x{2066}-\\x{2069}&&[^\\t]]");

    private LogText() {}

    /** Writes control characters, other than the tab, as a Java string literal would. */
    public static String escape(String text) {
        return CONTROL.matcher(text).replaceAll(match -> Matcher.quoteReplacement(escape(text.charAt(match.start()))));
    }

    /** Returns the throwable itself if it prints harmlessly, and otherwise a stand-in with the same stack traces. */
    static Throwable escape(Throwable thrown) {
        return isHarmless(thrown, identitySet()) ? thrown : standIn(thrown, identitySet());
    }

    private static String escape(char control) {
        return switch (control) {
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            default -> "\\u%04x".formatted((int) control);
        };
    }

    private static boolean isHarmless(@Nullable Throwable thrown, Set<Throwable> seen) {
        if (thrown == null || !seen.add(thrown)) {
            return true;
        }
        boolean harmless = !CONTROL.matcher(thrown.toString()).find() && isHarmless(thrown.getCause(), seen);
        for (Throwable suppressed : thrown.getSuppressed()) {
            harmless &= isHarmless(suppressed, seen);
        }
        return harmless;
    }

    private static Throwable standIn(Throwable thrown, Set<Throwable> seen) {
        Throwable copy = new Throwable(escape(thrown.toString()));
        copy.setStackTrace(thrown.getStackTrace());
        if (seen.add(thrown)) {
            Throwable cause = thrown.getCause();
            if (cause != null) {
                copy.initCause(standIn(cause, seen));
            }
            for (Throwable suppressed : thrown.getSuppressed()) {
                copy.addSuppressed(standIn(suppressed, seen));
            }
        }
        return copy;
    }

    private static Set<Throwable> identitySet() {
        return Collections.newSetFromMap(new IdentityHashMap<>());
    }
}
