package org.ordo.fuzz;

import java.util.Arrays;

/** All targets behind one, chosen by an input's first byte, so that a short run starts Jazzer only once. */
public final class EveryFuzzer {
    private EveryFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws Exception {
        if (input.length > 0) {
            Target[] targets = Target.values();
            targets[Byte.toUnsignedInt(input[0]) % targets.length].run(Arrays.copyOfRange(input, 1, input.length));
        }
    }
}
