package org.ordo.time;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/**
 * A federation's own time type, behind the standard's {@code LogicalTimeFactory}. It is called by reflection, so that
 * the executive and the LRC share this adapter and this module depends on no version of the API.
 */
final class FactoryDomain implements TimeDomain {
    private static final List<String> APIS = List.of("hla.rti1516e.", "hla.rti1516_2025.time.");

    private final String name;
    private final Object factory;
    private final Map<String, Method> methods;

    private FactoryDomain(String name, Object factory, Map<String, Method> methods) {
        this.name = name;
        this.factory = factory;
        this.methods = methods;
    }

    static Optional<TimeDomain> load(String name, ClassLoader loader) {
        return APIS.stream().flatMap(api -> load(name, api, loader).stream()).findFirst();
    }

    private static Optional<TimeDomain> load(String name, String api, ClassLoader loader) {
        try {
            for (Object factory :
                    ServiceLoader.load(Class.forName(api + "LogicalTimeFactory", false, loader), loader)) {
                FactoryDomain domain = around(name, api, factory);
                if (name.equals(domain.call("LogicalTimeFactory.getName", factory))) {
                    return Optional.of(domain);
                }
            }
            return Optional.empty();
        } catch (ClassNotFoundException | ServiceConfigurationError e) {
            throw new IllegalArgumentException("the time factories cannot be loaded: " + e, e);
        }
    }

    static FactoryDomain around(String name, Object factory) {
        for (String api : APIS) {
            try {
                if (Class.forName(
                                api + "LogicalTimeFactory",
                                false,
                                factory.getClass().getClassLoader())
                        .isInstance(factory)) {
                    return around(name, api, factory);
                }
            } catch (ClassNotFoundException otherVersionOnly) {
                // A federate may bring its own copy of just one version of the API.
            }
        }
        throw new IllegalArgumentException("the factory of " + name + " is no LogicalTimeFactory");
    }

    private static FactoryDomain around(String name, String apiPackage, Object factory) {
        Map<String, Method> methods = new HashMap<>();
        for (String type : List.of("LogicalTimeFactory", "LogicalTime", "LogicalTimeInterval")) {
            try {
                Class<?> api = Class.forName(
                        apiPackage + type, false, factory.getClass().getClassLoader());
                for (Method method : api.getDeclaredMethods()) {
                    if (!method.isBridge()) {
                        methods.put(type + "." + method.getName(), method);
                    }
                }
            } catch (ClassNotFoundException e) {
                throw new IllegalArgumentException("the factory of " + name + " cannot be used: " + e, e);
            }
        }
        return new FactoryDomain(name, factory, methods);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Time initial() {
        return new Point(call("LogicalTimeFactory.makeInitial", factory));
    }

    @Override
    public Time decodeTime(byte[] encoded) {
        return new Point(call("LogicalTimeFactory.decodeTime", factory, encoded, 0));
    }

    @Override
    public Interval decodeInterval(byte[] encoded) {
        Object interval = call("LogicalTimeFactory.decodeInterval", factory, encoded, 0);
        if ((int) call("LogicalTimeInterval.compareTo", interval, call("LogicalTimeFactory.makeZero", factory)) < 0) {
            throw new IllegalArgumentException(interval + " is negative");
        }
        return new Span(interval);
    }

    private Object call(String method, Object target, Object... arguments) {
        try {
            // A void method has no result, and its callers want none.
            return Objects.requireNonNullElse(
                    Objects.requireNonNull(methods.get(method)).invoke(target, arguments), target);
        } catch (ReflectiveOperationException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new IllegalArgumentException(method + " of " + name + " failed: " + cause, cause);
        }
    }

    private byte[] bytesOf(String type, Object value) {
        byte[] bytes = new byte[(int) call(type + ".encodedLength", value)];
        call(type + ".encode", value, bytes, 0);
        return bytes;
    }

    private final class Point implements Time {
        private final Object time;

        Point(Object time) {
            this.time = time;
        }

        @Override
        public Time plus(Interval interval) {
            try {
                return new Point(call("LogicalTime.add", time, ((Span) interval).interval));
            } catch (IllegalArgumentException e) {
                Throwable cause = e.getCause();
                if (cause != null && cause.getClass().getSimpleName().equals("IllegalTimeArithmetic")) {
                    return new Point(call("LogicalTimeFactory.makeFinal", factory));
                }
                throw e;
            }
        }

        @Override
        public Interval since(Time earlier) {
            return new Span(call("LogicalTime.distance", time, ((Point) earlier).time));
        }

        @Override
        public int compareTo(Time other) {
            return (int) call("LogicalTime.compareTo", time, ((Point) other).time);
        }

        @Override
        public byte[] encode() {
            return bytesOf("LogicalTime", time);
        }

        @Override
        public String toString() {
            return time.toString();
        }
    }

    private final class Span implements Interval {
        private final Object interval;

        Span(Object interval) {
            this.interval = interval;
        }

        @Override
        public byte[] encode() {
            return bytesOf("LogicalTimeInterval", interval);
        }

        @Override
        public String toString() {
            return interval.toString();
        }
    }
}
