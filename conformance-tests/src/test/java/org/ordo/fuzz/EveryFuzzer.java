package org.ordo.fuzz;

import java.util.Arrays;
import java.util.List;

/** All targets behind one, chosen by an input's first byte, so that a short run starts Jazzer only once. */
public final class EveryFuzzer {
    static final List<Target> TARGETS = List.of(Target.values());

    private EveryFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws Exception {
        if (input.length > 0) {
            TARGETS.get(Byte.toUnsignedInt(input[0]) % TARGETS.size()).run(Arrays.copyOfRange(input, 1, input.length));
        }
    }
}
