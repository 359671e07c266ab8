package org.ordo.lrc.settings;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ordo.net.emulator.DelayFormula;
import org.ordo.net.emulator.DelayMatrix;
import org.ordo.net.emulator.LinkEmulator;
import org.ordo.net.virtual.Delay;

/** Makes the link emulator that the settings ask for. */
final class LinkSettings {
    static final String NO_MATRIX = "none";

    private LinkSettings() {}

    /** Gives null when they ask for neither delay nor loss. */
    static @Nullable LinkEmulator emulator(Settings settings) throws SettingsException {
        String delay = settings.get(Setting.LINK_DELAY);
        String matrix = settings.get(Setting.LINK_MATRIX);
        double loss = settings.get(Setting.LINK_LOSS);
        if (delay.equals(Setting.LINK_DELAY.defaultValue()) && matrix.equals(NO_MATRIX) && loss == 0) {
            return null;
        }
        int seed = settings.get(Setting.LINK_SEED);
        Delay fallback = read(Setting.LINK_DELAY, delay, DelayFormula::parse);
        return matrix.equals(NO_MATRIX)
                ? new LinkEmulator(fallback, loss, seed)
                : new LinkEmulator(fallback, read(Setting.LINK_MATRIX, matrix, DelayMatrix::read), loss, seed);
    }

    private static <T> T read(Setting<String> setting, String text, Function<String, T> reader)
            throws SettingsException {
        try {
            return reader.apply(text);
        } catch (IllegalArgumentException mistake) {
            throw new SettingsException(
                    "The setting " + setting.name() + " is not valid: " + mistake.getMessage() + ".");
        }
    }
}
