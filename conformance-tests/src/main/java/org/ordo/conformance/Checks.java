package org.ordo.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The kit's assertions. It has its own, because nothing but the kit and the RTI is on the class path of a run. */
public final class Checks {
    private Checks() {}

    /** A step of a scenario. */
    public interface Action {
        void run() throws Exception;
    }

    public static void check(boolean holds, String expectation) {
        if (!holds) {
            throw new AssertionError("expected: " + expectation);
        }
    }

    /** Compares by {@code equals}, and arrays by content. */
    public static void equal(@Nullable Object expected, @Nullable Object actual, String what) {
        if (!Objects.deepEquals(expected, actual)) {
            throw new AssertionError(what + ": expected " + show(expected) + " but was " + show(actual));
        }
    }

    public static <T> T present(@Nullable T value, String what) {
        if (value == null) {
            throw new AssertionError(what + " is missing");
        }
        return value;
    }

    public static void refuses(Class<? extends Exception> expected, Action action) {
        refusesAny(List.of(expected), action);
    }

    /** For a call to which several exceptions apply, since the standard does not rank them. */
    public static void refusesAny(List<Class<? extends Exception>> legal, Action action) {
        Exception thrown = thrownBy(action);
        if (legal.stream().noneMatch(type -> type.isInstance(thrown))) {
            String names = legal.stream().map(Class::getSimpleName).collect(Collectors.joining(" or "));
            String happened = thrown == null ? "the call succeeded" : "got " + thrown;
            throw new AssertionError("expected " + names + " but " + happened, thrown);
        }
    }

    /** Runs a step that the RTI may legally refuse in one way, and tells whether it was accepted. */
    public static boolean tolerate(Class<? extends Exception> legal, Action action) throws Exception {
        Exception thrown = thrownBy(action);
        if (thrown != null && !legal.isInstance(thrown)) {
            throw thrown;
        }
        return thrown == null;
    }

    public static @Nullable Exception thrownBy(Action action) {
        try {
            action.run();
            return null;
        } catch (Exception e) {
            return e;
        }
    }

    public static byte[] bytes(String text) {
        return text.getBytes(UTF_8);
    }

    static String show(@Nullable Object value) {
        String text = value instanceof byte[] octets
                ? "[" + HexFormat.ofDelimiter(" ").formatHex(octets) + "]"
                : String.valueOf(value);
        return text.length() > 300 ? text.substring(0, 300) + "..." : text;
    }
}
