package org.ordo.sim.hla4;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordo.conformance.MimCodec;

/** A federate of either standard. The services that both have alike are called by name. */
abstract class Party {
    static final String FEDERATE = "HLAmanager.HLAfederate";
    static final String REFLECT = "reflectAttributeValues";
    static final String RECEIVE = "receiveInteraction";

    final String name;

    private final List<Heard> heard = new ArrayList<>();
    private long callbacks;

    /** A callback. */
    record Heard(String name, List<Object> arguments) {
        <T> T get(Class<T> type) {
            return arguments.stream()
                    .filter(type::isInstance)
                    .map(type::cast)
                    .findFirst()
                    .orElseThrow();
        }

        String tag() {
            return new String(get(byte[].class), StandardCharsets.UTF_8);
        }
    }

    Party(String name) {
        this.name = name;
    }

    abstract Object ambassador();

    abstract Class<?> api();

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    final <T> T recorder(Class<T> type) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (proxy, method, given) -> {
                    if (method.getDeclaringClass() == Object.class) {
                        return method.invoke(this, given);
                    }
                    heard.add(new Heard(method.getName(), given == null ? List.of() : Arrays.asList(given)));
                    callbacks++;
                    return null;
                }));
    }

    final Object call(String service, Object... arguments) throws Exception {
        Method method = Stream.of(api().getMethods())
                .filter(each -> each.getName().equals(service) && each.getParameterCount() == arguments.length)
                .filter(each -> IntStream.range(0, arguments.length)
                        .allMatch(i -> each.getParameterTypes()[i].isPrimitive()
                                || each.getParameterTypes()[i].isInstance(arguments[i])))
                .findFirst()
                .orElseThrow();
        try {
            return method.invoke(ambassador(), arguments);
        } catch (InvocationTargetException e) {
            throw (Exception) e.getCause();
        }
    }

    final boolean evoke() throws Exception {
        long before = callbacks;
        call("evokeMultipleCallbacks", 0.0, 1.0);
        return callbacks != before;
    }

    /** Takes the callbacks of a name that have come. */
    final List<Heard> take(String callback) {
        List<Heard> taken =
                heard.stream().filter(each -> each.name().equals(callback)).toList();
        heard.removeIf(each -> each.name().equals(callback));
        return taken;
    }

    final Heard only(String callback) {
        List<Heard> taken = take(callback);
        assertThat(taken).as("%s at %s", callback, name).hasSize(1);
        return taken.get(0);
    }

    /** Takes the callbacks of these names, and gives their tags in order. */
    final List<String> tags(String... names) {
        List<String> tags = heard.stream()
                .filter(each -> List.of(names).contains(each.name()))
                .map(Heard::tag)
                .toList();
        Stream.of(names).forEach(this::take);
        return tags;
    }

    abstract Set<?> attributes(String objectClass, String... names) throws Exception;

    /** Sends an interaction, with its parameters by name. */
    abstract void send(String interactionClass, String tag, Map<String, byte[]> parameters) throws Exception;

    final Object handle() throws Exception {
        return call("getFederateHandle", name);
    }

    final void publish(String objectClass, String... names) throws Exception {
        call("publishObjectClassAttributes", call("getObjectClassHandle", objectClass), attributes(objectClass, names));
    }

    final void subscribe(String objectClass, String... names) throws Exception {
        call(
                "subscribeObjectClassAttributes",
                call("getObjectClassHandle", objectClass),
                attributes(objectClass, names));
    }

    final void listen(String interactionClass) throws Exception {
        call("subscribeInteractionClass", call("getInteractionClassHandle", interactionClass));
    }

    /** Sends an interaction below HLAmanager.HLAfederate. */
    final void manage(Party subject, String path, Map<String, byte[]> parameters) throws Exception {
        Map<String, byte[]> all = new HashMap<>(parameters);
        all.put("HLAfederate", MimCodec.encode(subject.handle()));
        send(FEDERATE + "." + path, "", all);
    }

    /** Takes the interactions that have come, and gives their parameters by name. */
    final List<Map<String, byte[]>> received() throws Exception {
        List<Map<String, byte[]>> all = new ArrayList<>();
        for (Heard each : take(RECEIVE)) {
            all.add(named(each, "getParameterName", each.arguments().get(0)));
        }
        return all;
    }

    /** Takes the reflections that have come, and gives the latest values by name. */
    final Map<String, byte[]> reflected(String objectClass) throws Exception {
        Map<String, byte[]> latest = new HashMap<>();
        for (Heard each : take(REFLECT)) {
            latest.putAll(named(each, "getAttributeName", call("getObjectClassHandle", objectClass)));
        }
        return latest;
    }

    /** Asks for attributes of every instance of a class. */
    final void request(String objectClass, String... names) throws Exception {
        subscribe(objectClass, names);
        call(
                "requestAttributeValueUpdate",
                call("getObjectClassHandle", objectClass),
                attributes(objectClass, names),
                bytes(""));
    }

    private Map<String, byte[]> named(Heard message, String lookUp, Object owner) throws Exception {
        Map<String, byte[]> values = new HashMap<>();
        for (Map.Entry<?, ?> value : ((Map<?, ?>) message.get(Map.class)).entrySet()) {
            values.put((String) call(lookUp, owner, value.getKey()), (byte[]) value.getValue());
        }
        return values;
    }
}
