package org.ordo.lrc.binding;

import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ordo.net.wire.Invocation;

/** Puts an invocation of one of the API's methods into words, for the MOM's reports. */
final class Invocations {
    /** Longer values and tags are cut, so that the report of a large update stays small. */
    private static final int SHOWN_BYTES = 256;

    private static final int OBJECT_MANAGEMENT = 2;

    /** The first rule that matches a method's name gives its HLAnormalizedServiceGroup. */
    private static final List<Rule> RULES = List.of(
            new Rule(6, Pattern.compile("^(get|set|normalize|evoke)|(Switch|Callbacks)$")),
            new Rule(5, Pattern.compile("Region")),
            new Rule(3, Pattern.compile("Ownership|Divestiture|Owned|[bB]id|entrust|Arbitration")),
            new Rule(0, Pattern.compile("connect|[fF]ederat|[sS]ynchronization")),
            new Rule(1, Pattern.compile("publish|subscribe|RegistrationFor|turnInteractions")),
            new Rule(
                    4,
                    Pattern.compile(
                            "[tT]ime|Asynchronous|GALT|LITS|Lookahead|[rR]etract|OrderType|nextMessage|flushQueue")));

    private static final Map<String, Integer> GROUPS = new ConcurrentHashMap<>();

    private record Rule(int group, Pattern names) {}

    private Invocations() {}

    static Invocation.Builder of(Method method, @Nullable Object @Nullable [] arguments) {
        Invocation.Builder invocation = Invocation.newBuilder()
                .setService(method.getName())
                .setGroup(GROUPS.computeIfAbsent(method.getName(), Invocations::groupOf));
        // The arguments of connect may hold a password.
        if (arguments != null && !method.getName().equals("connect")) {
            Parameter[] parameters = method.getParameters();
            for (int i = 0; i < arguments.length; i++) {
                invocation
                        .addSuppliedArguments(text(arguments[i]))
                        .addArgumentTypes(typeName(parameters[i].getType(), arguments[i]))
                        .addArgumentNames(parameters[i].getName());
            }
        }
        return invocation;
    }

    static Invocation.Builder returned(
            Method method, @Nullable Object @Nullable [] arguments, @Nullable Object result) {
        Invocation.Builder invocation = of(method, arguments);
        return method.getReturnType() == void.class
                ? invocation
                : invocation
                        .addReturnedArguments(text(result))
                        .setReturnedType(typeName(method.getReturnType(), result));
    }

    static String text(@Nullable Object value) {
        if (value instanceof byte[] bytes) {
            String shown = "0x" + HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, SHOWN_BYTES));
            return bytes.length <= SHOWN_BYTES ? shown : shown + "... (" + bytes.length + " bytes)";
        } else if (value instanceof Throwable exception) {
            return exception.getClass().getSimpleName() + ": " + exception.getMessage();
        } else if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> text(entry.getKey()) + "=" + text(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        } else if (value instanceof Object[] array) {
            return Arrays.stream(array).map(Invocations::text).collect(Collectors.joining(", ", "[", "]"));
        }
        return String.valueOf(value);
    }

    private static String typeName(Class<?> declared, @Nullable Object value) {
        return value == null ? "" : declared.getSimpleName();
    }

    private static int groupOf(String method) {
        return RULES.stream()
                .filter(rule -> rule.names().matcher(method).find())
                .mapToInt(Rule::group)
                .findFirst()
                .orElse(OBJECT_MANAGEMENT);
    }
}
