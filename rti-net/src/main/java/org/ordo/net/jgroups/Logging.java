package org.ordo.net.jgroups;

import org.jgroups.logging.CustomLogFactory;
import org.jgroups.logging.Log;
import org.jgroups.logging.LogFactory;
import org.jgroups.logging.Slf4jLogImpl;

/** Sends JGroups' messages to SLF4J, which it would otherwise pass over for Log4j. */
final class Logging implements CustomLogFactory {
    /** What JGroups calls information is detail to a federate. */
    private static final class Quiet extends Slf4jLogImpl {
        /** The configurator warns of default addresses, which Ordo never uses. */
        private final boolean configurator;

        Quiet(String category) {
            super(category);
            configurator = category.endsWith(".Configurator");
        }

        @Override
        public void warn(String format, Object... arguments) {
            if (configurator) {
                debug(format, arguments);
            } else {
                super.warn(format, arguments);
            }
        }

        @Override
        public void info(String message) {
            debug(message);
        }

        @Override
        public void info(String format, Object... arguments) {
            debug(format, arguments);
        }
    }

    /** Leaves alone the choice of an application that shares this copy of JGroups. */
    static synchronized void install() {
        if (LogFactory.getCustomLogFactory() == null) {
            LogFactory.setCustomLogFactory(new Logging());
        }
    }

    @Override
    public Log getLog(Class<?> source) {
        return getLog(source.getName());
    }

    @Override
    public Log getLog(String category) {
        return new Quiet(category);
    }
}
