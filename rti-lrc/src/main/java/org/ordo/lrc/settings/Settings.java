package org.ordo.lrc.settings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordo.net.emulator.LinkEmulator;
import org.ordo.net.link.Dialer;

/** What a local settings designator says. Immutable. */
public final class Settings {
    private static final String PROPERTY = "ordo.settings";
    private static final String VARIABLE = "ORDO_SETTINGS";
    private static final String ACCEPTED_FORMS = "Accepted forms are host, host:port, [IPv6 address]:port, "
            + "crcAddress=host:port, crcHost=host;crcPort=port, embedded, or the name of a properties file or resource "
            + "with host and port; further key=value settings follow after a newline or semicolon.";

    private final Map<Setting<?>, Object> values = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, String> forOrders = new HashMap<>();
    private @Nullable LinkEmulator emulator;

    private Settings() {}

    /**
     * Reads a designator; null is like empty. One that names no executive is laid over {@code -Dordo.settings} or,
     * without that, {@code ORDO_SETTINGS}.
     */
    public static Settings parse(@Nullable String designator) throws SettingsException {
        return parse(designator, System.getProperty(PROPERTY), System.getenv(VARIABLE));
    }

    static Settings parse(@Nullable String designator, @Nullable String property, @Nullable String variable)
            throws SettingsException {
        Settings settings = new Settings();
        settings.fillFrom(designator, "The settings designator");
        if (Stream.of(Setting.HOST, Setting.PORT, Setting.EMBEDDED).noneMatch(settings.values::containsKey)) {
            if (property != null && !property.isBlank()) {
                settings.fillFrom(property, "The system property " + PROPERTY);
            } else {
                settings.fillFrom(variable, "The environment variable " + VARIABLE);
            }
        }
        if (settings.embedded() && settings.values.containsKey(Setting.HOST)) {
            settings.warnings.add("Ignoring the host " + Text.quote(settings.host()) + ": the executive is embedded.");
        }
        settings.emulator = LinkSettings.emulator(settings);
        return settings;
    }

    private void fillFrom(@Nullable String designator, String source) throws SettingsException {
        try {
            DesignatorParser parser = new DesignatorParser(designator == null ? "" : designator);
            parser.values().forEach(values::putIfAbsent);
            parser.forOrders().forEach(forOrders::putIfAbsent);
            warnings.addAll(parser.warnings());
        } catch (SettingsException e) {
            throw new SettingsException(source + " is not valid: " + e.getMessage() + ". " + ACCEPTED_FORMS);
        }
    }

    /** Returns the setting's value, or its default. */
    public <T> T get(Setting<T> setting) {
        return setting.type().javaType().cast(values.getOrDefault(setting, setting.defaultValue()));
    }

    /** Returns a setting as text, for a delivery order; null when the designator does not give it. */
    public @Nullable String text(String key) {
        return Keys.setting(key).map(values::get).map(Object::toString).orElse(forOrders.get(key));
    }

    /** Puts the link emulator before a dialer, if the settings ask for delay or loss. */
    public Dialer emulating(Dialer dialer) {
        return emulator == null ? dialer : emulator.decorate(dialer);
    }

    /** Whether to use the executive inside this JVM; host and port then mean nothing. */
    public boolean embedded() {
        return get(Setting.EMBEDDED);
    }

    /** The executive's host name or IP address, not resolved, and without brackets. */
    public String host() {
        return get(Setting.HOST);
    }

    public int port() {
        return get(Setting.PORT);
    }

    /** What was ignored or looks like a slip, as sentences for the log. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Names the executive as a designator would: {@code embedded}, {@code host:port} or {@code [::1]:port}. */
    @Override
    public String toString() {
        if (embedded()) {
            return Setting.EMBEDDED.name();
        }
        return (host().contains(":") ? "[" + host() + "]" : host()) + ":" + port();
    }
}
