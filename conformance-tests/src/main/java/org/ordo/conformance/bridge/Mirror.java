package org.ordo.conformance.bridge;

import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.exceptions.RTIinternalError;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordo.conformance.Api;

/**
 * Shows a value of one version of the API as one of the other. Constants, records and exceptions are copied. Whatever
 * the RTI implements is wrapped, so that it is the RTI's own code that the scenarios exercise.
 */
public final class Mirror {
    private static final Map<Method, Method> METHODS = new ConcurrentHashMap<>();

    /** The fields of the API's records, in the order of their constructors. */
    private static final Map<String, List<String>> FIELDS = Map.of(
            "AttributeRegionAssociation", List.of("ahset", "rhset"),
            "FederateHandleSaveStatusPair", List.of("handle", "status"),
            "FederateRestoreStatus", List.of("preRestoreHandle", "postRestoreHandle", "status"),
            "FederationExecutionInformation", List.of("federationExecutionName", "logicalTimeImplementationName"),
            "MessageRetractionReturn", List.of("retractionHandleIsValid", "handle"),
            "RangeBounds", List.of("lower", "upper"),
            "TimeQueryReturn", List.of("timeIsValid", "time"));

    private final boolean sharesHandles;

    /** Where federates of both versions meet, a handle that is of both stays as it is, so that they can compare it. */
    public Mirror(boolean sharesHandles) {
        this.sharesHandles = sharesHandles;
    }

    public <T> T as(Class<T> type, Object value) {
        return type.cast(Objects.requireNonNull(convert(value, type)));
    }

    /** Converts a value to a type of either version. For any other type it is returned as it is. */
    public @Nullable Object convert(@Nullable Object value, Class<?> type) {
        if (value == null) {
            return null;
        } else if (type.isArray() && value instanceof Object[] elements && !type.isInstance(value)) {
            Object[] converted = (Object[]) Array.newInstance(type.getComponentType(), elements.length);
            Arrays.setAll(converted, i -> convert(elements[i], type.getComponentType()));
            return converted;
        } else if (type == String.class && value instanceof URL module) {
            return designator(module);
        } else if (!Types.isStandard(type)) {
            return value;
        }
        Object original = unwrapped(value);
        boolean wrapsHandle = !sharesHandles && Api.HLA_2010.has(type) && isHandle(type) && isOf2025(original);
        if (type.isInstance(original) && !wrapsHandle) {
            return original;
        }
        return type.isInterface() ? wrap(original, type) : copy(original, type);
    }

    /** Calls a method with arguments of either version, and throws what it throws in the given version. */
    public @Nullable Object call(Object target, Method method, @Nullable Object[] arguments, Api thrownIn)
            throws Exception {
        Class<?>[] types = method.getParameterTypes();
        @Nullable Object[] converted = new Object[types.length];
        Arrays.setAll(converted, i -> convert(arguments[i], types[i]));
        try {
            return method.invoke(target, converted);
        } catch (InvocationTargetException e) {
            if (e.getTargetException() instanceof Exception thrown) {
                throw exception(thrown, thrownIn);
            }
            throw (Error) e.getTargetException();
        } finally {
            for (int i = 0; i < types.length; i++) {
                Wrappers.catchUp(arguments[i], converted[i]);
            }
        }
    }

    /** The exception as that version has it. One that it lacks is an internal error there. */
    public Exception exception(Exception thrown, Api api) throws ReflectiveOperationException {
        if (!api.other().has(thrown.getClass())) {
            return thrown;
        }
        Optional<Class<?>> type = Types.counterpart(thrown.getClass());
        if (type.isEmpty()) {
            return new RTIinternalError(thrown.toString(), thrown);
        }
        return (Exception)
                type.get().getConstructor(String.class, Throwable.class).newInstance(thrown.getMessage(), thrown);
    }

    /** Modules are named by path, which every RTI takes. */
    private static String designator(URL module) {
        boolean file = module.getProtocol().equals("file") && module.getPath().startsWith("/");
        return file
                ? Path.of(URI.create(module.toString())).toString()
                : module.toString().replaceFirst("^file:", "");
    }

    private static boolean isHandle(Class<?> type) {
        return type.getSimpleName().endsWith("Handle");
    }

    private static boolean isOf2025(Object value) {
        return Types.interfaces(value.getClass(), Api.HLA_2025).findAny().isPresent();
    }

    private static Object unwrapped(Object value) {
        return Proxy.isProxyClass(value.getClass()) && Proxy.getInvocationHandler(value) instanceof Image image
                ? image.original
                : value;
    }

    /** A handle's kind is the declared one, since an RTI may have one class for all kinds. */
    private Object wrap(Object original, Class<?> type) {
        Api api = Api.HLA_2010.has(type) ? Api.HLA_2010 : Api.HLA_2025;
        Stream<Class<?>> others = isHandle(type)
                ? Stream.empty()
                : Types.interfaces(original.getClass(), api.other()).flatMap(own -> Types.counterpart(own).stream());
        // The order decides the proxy's class, by which scenarios compare.
        Class<?>[] types = Stream.concat(Stream.of(type), others)
                .distinct()
                .sorted(Comparator.comparing(Class::getName))
                .toArray(Class<?>[]::new);
        return Proxy.newProxyInstance(Mirror.class.getClassLoader(), types, new Image(original, type, api));
    }

    private Object copy(Object original, Class<?> type) {
        if (original instanceof Enum<?> constant) {
            return Stream.of(type.getEnumConstants())
                    .filter(each -> each.toString().equals(constant.name()))
                    .findFirst()
                    .orElseThrow();
        }
        List<String> fields = FIELDS.get(type.getSimpleName());
        if (fields == null) {
            return Wrappers.copy(original);
        }
        try {
            Constructor<?> constructor = type.getConstructors()[0];
            @Nullable Object[] arguments = new Object[fields.size()];
            for (int i = 0; i < arguments.length; i++) {
                arguments[i] = convert(
                        original.getClass().getField(fields.get(i)).get(original),
                        constructor.getParameterTypes()[i]);
            }
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(original + " is not as the standard declares it", e);
        }
    }

    /** The method of the same name and parameters in the other version. */
    static Method counterpart(Method method) {
        return METHODS.computeIfAbsent(method, own -> {
            Class<?>[] types = Stream.of(own.getParameterTypes())
                    .map(type -> Types.counterpart(type).orElse(type))
                    .toArray(Class<?>[]::new);
            try {
                return Types.counterpart(own.getDeclaringClass()).orElseThrow().getMethod(own.getName(), types);
            } catch (NoSuchMethodException e) {
                throw new IllegalStateException(own + " has no counterpart", e);
            }
        });
    }

    /** Stands behind the wrapper of an object. */
    private final class Image implements InvocationHandler {
        private final Object original;
        private final Api api;
        private final @Nullable Object collection;

        Image(Object original, Class<?> type, Api api) {
            this.original = original;
            this.api = api;
            collection = Views.of(original, type, Mirror.this);
        }

        @Override
        public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] given)
                throws Throwable {
            @Nullable Object[] arguments = given == null ? new Object[0] : given;
            if (method.getName().equals("iterator") && collection == null) {
                Iterable<?> elements = (Iterable<?>) original;
                Class<?> element =
                        api == Api.HLA_2010 ? DataElement.class : hla.rti1516_2025.encoding.DataElement.class;
                return Views.iterator(elements.iterator(), each -> each instanceof Byte ? each : as(element, each));
            } else if (Types.isStandard(method.getDeclaringClass())) {
                return convert(call(original, counterpart(method), arguments, api), method.getReturnType());
            } else if (collection != null) {
                return call(collection, method, arguments, api);
            } else if (method.isDefault()) {
                return InvocationHandler.invokeDefault(proxy, method, given);
            }
            // What is left is of Object and Comparable.
            return call(
                    original,
                    method,
                    Stream.of(arguments)
                            .map(each -> each == null ? null : unwrapped(each))
                            .toArray(),
                    api);
        }
    }
}
