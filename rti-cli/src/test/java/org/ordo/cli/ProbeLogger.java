package org.ordo.cli;

import java.io.IOException;

/** Logs as the code inside the bundle does, through the relocated SLF4J. */
public final class ProbeLogger {
    private ProbeLogger() {}

    public static void main(String[] args) throws ReflectiveOperationException {
        Class<?> type = Class.forName("org.ordo.shaded.org.slf4j.Logger");
        Object logger = Class.forName(type.getName() + "Factory")
                .getMethod("getLogger", String.class)
                .invoke(null, "org.ordo.Probe");
        type.getMethod("info", String.class).invoke(logger, "routine");
        type.getMethod("warn", String.class, Object.class, Object.class)
                .invoke(logger, "name {}", "a\nFORGED", new IOException("b\nFORGED"));
    }
}
