package org.ordo.lrc.settings;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.ordo.net.guard.Credentials;
import org.ordo.net.io.SmallFile;
import org.ordo.net.tls.ClientTls;
import org.ordo.net.wire.Credential;

/** The password and the keys that the settings name. */
public final class Secrets {
    static final String NONE = "none";

    private final Credential credential;
    private final @Nullable ClientTls tls;

    Secrets(Settings settings) throws SettingsException {
        try {
            credential = credential(settings);
        } catch (IOException | InvalidPathException e) {
            throw new SettingsException("The setting passwordFile is not valid: " + e.getMessage() + ".");
        }
        try {
            tls = settings.embedded() ? null : tls(settings);
        } catch (IOException | InvalidPathException e) {
            throw new SettingsException("The settings for TLS are not valid: " + e.getMessage() + ".");
        }
    }

    public Credential credential() {
        return credential;
    }

    /** Gives null for plain TCP. */
    public @Nullable ClientTls tls() {
        return tls;
    }

    private static Credential credential(Settings settings) throws IOException {
        if (settings.gives(Setting.PASSWORD)) {
            return Credentials.ofPassword(settings.get(Setting.PASSWORD));
        }
        Path file = file(settings, Setting.PASSWORD_FILE);
        if (file == null) {
            return Credentials.NONE;
        }
        String line = SmallFile.text(file).lines().findFirst().orElse("");
        if (line.isEmpty()) {
            throw new IOException("the first line of " + file + " is empty");
        }
        return Credentials.ofPassword(line);
    }

    private static @Nullable ClientTls tls(Settings settings) throws IOException {
        Path authorities = file(settings, Setting.TLS_CA);
        Path certificate = file(settings, Setting.TLS_CERT);
        Path key = file(settings, Setting.TLS_KEY);
        if (key != null && certificate == null) {
            throw new IOException("tls.key needs tls.cert");
        }
        boolean wanted =
                settings.gives(Setting.TLS) ? settings.get(Setting.TLS) : authorities != null || certificate != null;
        return wanted ? ClientTls.read(authorities, certificate, key) : null;
    }

    private static @Nullable Path file(Settings settings, Setting<String> setting) {
        return settings.get(setting).equals(NONE) ? null : Path.of(settings.get(setting));
    }
}
