package org.ordo.bundle;

import org.jspecify.annotations.Nullable;
import org.slf4j.event.Level;

/** Where one logger's finished messages go. */
interface LogSink {
    boolean isEnabled(Level level);

    void write(Level level, String message, @Nullable Throwable cause);
}
