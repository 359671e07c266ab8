package org.ordo.conformance.bridge;

import hla.rti1516_2025.AttributeHandle;
import hla.rti1516_2025.AttributeHandleSet;
import hla.rti1516_2025.FederateAmbassador;
import hla.rti1516_2025.RTIambassador;
import hla.rti1516_2025.RtiConfiguration;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordo.conformance.Api;

/** Turns each call of the 2010 RTI ambassador into the 2025 call that does the same. */
public final class Calls implements InvocationHandler {
    private static final Pattern SWITCH = Pattern.compile("(enable|disable)(\\w+Switch)");
    private static final Map<String, Method> METHODS = Stream.of(RTIambassador.class.getMethods())
            .collect(Collectors.toMap(
                    method -> key(method.getName(), List.of(method.getParameterTypes())), method -> method));

    private final RTIambassador rti;
    private final Mirror mirror;
    private final FederateAmbassador listener;

    private Calls(RTIambassador rti, Mirror mirror, FederateAmbassador listener) {
        this.rti = rti;
        this.mirror = mirror;
        this.listener = listener;
    }

    /** Makes the 2010 ambassador. It connects the given listener, in place of the one that a scenario names. */
    public static hla.rti1516e.RTIambassador through(RTIambassador rti, Mirror mirror, FederateAmbassador listener) {
        return (hla.rti1516e.RTIambassador) Proxy.newProxyInstance(
                Calls.class.getClassLoader(),
                new Class<?>[] {hla.rti1516e.RTIambassador.class},
                new Calls(rti, mirror, listener));
    }

    /** The first item of a designator is the address, unless it is a key with a value. */
    public static RtiConfiguration configuration(String designator) {
        String[] items = designator.split("[;\\n]", 2);
        RtiConfiguration configuration = RtiConfiguration.createConfiguration();
        if (items[0].contains("=")) {
            return configuration.withAdditionalSettings(designator);
        }
        return configuration.withRtiAddress(items[0]).withAdditionalSettings(items.length == 1 ? "" : items[1]);
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] given) throws Exception {
        if (method.getDeclaringClass() == Object.class) {
            return given == null ? method.invoke(this) : proxy == given[0];
        }
        List<Class<?>> types = new ArrayList<>(List.of(method.getParameterTypes()));
        List<@Nullable Object> arguments = new ArrayList<>(given == null ? List.of() : Arrays.asList(given));
        String key = key(reshape(method.getName(), types, arguments), types);
        Method target = Objects.requireNonNull(METHODS.get(key), () -> "The 2025 API has no " + key);
        return mirror.convert(mirror.call(rti, target, arguments.toArray(), Api.HLA_2010), method.getReturnType());
    }

    /** Changes the parameters to those of the 2025 service, and returns its name. */
    private String reshape(String name, List<Class<?>> types, List<@Nullable Object> arguments) throws Exception {
        Matcher advisory = SWITCH.matcher(name);
        if (advisory.matches()) {
            types.add(boolean.class);
            arguments.add(advisory.group(1).equals("enable"));
            return "set" + advisory.group(2);
        }
        switch (name) {
            case "connect" -> {
                arguments.set(0, listener);
                if (types.size() == 3) {
                    types.set(2, RtiConfiguration.class);
                    arguments.set(2, configuration(String.valueOf(arguments.get(2))));
                }
            }
            case "unconditionalAttributeOwnershipDivestiture",
                    "attributeOwnershipAcquisitionIfAvailable",
                    "attributeOwnershipReleaseDenied",
                    "attributeOwnershipDivestitureIfWanted" -> {
                types.add(byte[].class);
                arguments.add(new byte[0]);
            }
            case "queryAttributeOwnership" -> {
                AttributeHandleSet one = rti.getAttributeHandleSetFactory().create();
                one.add(mirror.as(AttributeHandle.class, Objects.requireNonNull(arguments.get(1))));
                types.set(1, AttributeHandleSet.class);
                arguments.set(1, one);
            }
            default -> {}
        }
        if (name.equals("createFederationExecution") && types.lastIndexOf(URL.class) == 2) {
            return name + "WithMIM";
        }
        return name.endsWith("MultipleObjectInstanceName") ? name + "s" : name;
    }

    private static String key(String name, List<Class<?>> types) {
        return types.stream()
                .map(type -> type.getSimpleName().replace("URL", "String"))
                .collect(Collectors.joining(",", name + "(", ")"));
    }
}
