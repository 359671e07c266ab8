package org.ordo.lrc.settings;

/** A settings designator that cannot be used. The message gives the cause and the accepted forms. */
public final class SettingsException extends Exception {
    private static final long serialVersionUID = 1L;

    SettingsException(String message) {
        super(message);
    }
}
