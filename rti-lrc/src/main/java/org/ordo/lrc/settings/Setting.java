package org.ordo.lrc.settings;

import java.util.ArrayList;
import java.util.List;

/** A {@code key=value} setting. Each is declared here, once; a test holds docs/settings.md to the declarations. */
public final class Setting<T> {
    private static final List<Setting<?>> ALL = new ArrayList<>();

    static final Setting<String> HOST = declare("host", ValueType.HOST, "localhost", "Where the executive runs.");
    static final Setting<Integer> PORT = declare("port", ValueType.integer(1, 65_535), 8989, "The executive's port.");
    static final Setting<Boolean> EMBEDDED = declare("embedded", ValueType.FLAG, false, "Use this JVM's executive.");

    private final String name;
    private final ValueType<T> type;
    private final T defaultValue;
    private final String description;

    private Setting(String name, ValueType<T> type, T defaultValue, String description) {
        this.name = name;
        this.type = type;
        this.defaultValue = defaultValue;
        this.description = description;
    }

    private static <T> Setting<T> declare(String name, ValueType<T> type, T defaultValue, String description) {
        Setting<T> setting = new Setting<>(name, type, defaultValue, description);
        ALL.add(setting);
        return setting;
    }

    static List<Setting<?>> all() {
        return List.copyOf(ALL);
    }

    String name() {
        return name;
    }

    ValueType<T> type() {
        return type;
    }

    T defaultValue() {
        return defaultValue;
    }

    String description() {
        return description;
    }

    T parse(String text) throws SettingsException {
        return type.parser()
                .apply(text)
                .orElseThrow(() -> new SettingsException(
                        "%s must be %s, not %s".formatted(name, type.description(), Text.quote(text))));
    }
}
