package org.ordo.conformance.scenarios;

import static org.ordo.conformance.Checks.bytes;
import static org.ordo.conformance.Checks.equal;
import static org.ordo.conformance.Checks.present;
import static org.ordo.conformance.Federate.DISCOVER;
import static org.ordo.conformance.Federate.RECEIVE;
import static org.ordo.conformance.Federate.REFLECT;
import static org.ordo.conformance.MimCodec.id;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.ordo.conformance.Api;
import org.ordo.conformance.Callback;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Mim;
import org.ordo.conformance.MimCodec;
import org.ordo.conformance.Stage;

/** A federate that works the MOM. Every value that it takes in is decoded by its datatype in the MIM. */
final class Manager {
    static final String FEDERATE = "HLAmanager.HLAfederate";
    static final String FEDERATION = "HLAmanager.HLAfederation";

    final Federate federate;

    private final Stage stage;
    private final Map<ObjectInstanceHandle, Map<String, Object>> reflected = new HashMap<>();
    private final List<ObjectInstanceHandle> federateObjects = new ArrayList<>();

    Manager(Stage stage) throws Exception {
        this(stage, stage.join("manager"));
    }

    Manager(Stage stage, Federate federate) {
        this.stage = stage;
        this.federate = federate;
    }

    AttributeHandle attribute(String path, String name) throws Exception {
        return federate.rti.getAttributeHandle(federate.objectClass(path), name);
    }

    boolean isHla4() {
        return federate.api == Api.HLA_2025;
    }

    /** The number that this manager's MIM gives an enumerator. */
    int enumerator(String datatype, String name) {
        return Integer.parseInt(
                present(Mim.datatype(federate.api, datatype).members().get(name), name));
    }

    /** What HLAtransportation holds: a name, or in HLA 4 a handle. */
    Object transportation(String name) throws Exception {
        return isHla4() ? federate.rti.getTransportationTypeHandle(name) : name;
    }

    /** Turns a member's Service or Exception reporting on or off. */
    void setReporting(Federate member, String kind, boolean on) throws Exception {
        if (isHla4()) {
            tell(member, "HLAadjust.HLAsetSwitches", "HLA" + kind.toLowerCase(Locale.ROOT) + "Reporting", on);
        } else {
            tell(member, "HLAadjust.HLAset" + kind + "Reporting", "HLAreportingState", on);
        }
    }

    ObjectInstanceHandle federationObject() throws Exception {
        federate.rti.subscribeObjectClassAttributes(federate.objectClass(FEDERATION), allAttributes(FEDERATION));
        return federate.gets(DISCOVER, federate.objectClass(FEDERATION)).get(ObjectInstanceHandle.class);
    }

    /** The HLAfederate instance that stands for a member. */
    ObjectInstanceHandle objectOf(Federate member) throws Exception {
        federate.rti.subscribeObjectClassAttributes(federate.objectClass(FEDERATE), allAttributes(FEDERATE));
        for (int i = 0; ; i++) {
            if (i == federateObjects.size()) {
                federateObjects.add(
                        federate.gets(DISCOVER, federate.objectClass(FEDERATE)).get(ObjectInstanceHandle.class));
            }
            ObjectInstanceHandle object = federateObjects.get(i);
            if (id(member.handle())
                    .equals(ask(object, FEDERATE, List.of("HLAfederateHandle")).get("HLAfederateHandle"))) {
                return object;
            }
        }
    }

    /** Requests every attribute of an instance, and gives the values once the named ones have come. */
    Map<String, Object> ask(ObjectInstanceHandle object, String path, Collection<String> awaited) throws Exception {
        stage.fence();
        absorb(object, path).clear();
        federate.rti.requestAttributeValueUpdate(object, allAttributes(path), bytes(""));
        stage.eventually(() -> {
            Set<String> missing = new TreeSet<>(awaited);
            missing.removeAll(absorb(object, path).keySet());
            equal(Set.of(), missing, "the attributes that were not provided");
        });
        return Map.copyOf(absorb(object, path));
    }

    /** Requests an instance's attributes until they have these values, given as pairs of name and value. */
    void provides(ObjectInstanceHandle object, String path, Object... expected) throws Exception {
        stage.eventually(() -> has(ask(object, path, pairs(expected).keySet()), expected));
    }

    /** Waits until the RTI, unasked, has reflected these values. */
    void reflects(ObjectInstanceHandle object, String path, Object... expected) throws Exception {
        stage.eventually(() -> has(absorb(object, path), expected));
    }

    /** Fails unless the values hold the given pairs of name and value. A set stands for a list in any order. */
    static void has(Map<String, Object> values, Object... expected) {
        pairs(expected).forEach((name, value) -> {
            Object actual = values.get(name);
            boolean unordered =
                    value instanceof Set<?> set && actual instanceof List<?> list && list.size() == set.size();
            equal(value, unordered && actual != null ? new HashSet<>((List<?>) actual) : actual, name);
        });
    }

    /** Sends an interaction below HLAmanager.HLAfederate about a member, with pairs of parameter name and value. */
    void tell(Federate member, String path, Object... parameters) throws Exception {
        Map<String, Object> all = pairs(parameters);
        all.put("HLAfederate", member.handle());
        send(FEDERATE + "." + path, all);
    }

    void send(String path, Map<String, Object> parameters) throws Exception {
        InteractionClassHandle interaction = federate.publish(path).interaction(path);
        ParameterHandleValueMap values = federate.parameters();
        for (Map.Entry<String, Object> parameter : parameters.entrySet()) {
            values.put(
                    federate.rti.getParameterHandle(interaction, parameter.getKey()),
                    MimCodec.encode(parameter.getValue()));
        }
        federate.rti.sendInteraction(interaction, values, bytes(""));
    }

    /** Subscribes to reports below HLAmanager.HLAfederate.HLAreport. */
    Manager listen(String... reports) throws Exception {
        for (String report : reports) {
            federate.subscribe(FEDERATE + ".HLAreport." + report);
        }
        return this;
    }

    /** Takes the next report of a class below HLAmanager.HLAfederate.HLAreport, which must be about the member. */
    Map<String, Object> report(FederateHandle member, String report) throws Exception {
        Map<String, Object> values = receive(FEDERATE + ".HLAreport." + report);
        has(values, "HLAfederate", id(member));
        return values;
    }

    Map<String, Object> receive(String path) throws Exception {
        InteractionClassHandle interaction = federate.interaction(path);
        Map<?, ?> values = federate.gets(RECEIVE, interaction).values();
        Map<String, Object> decoded = new HashMap<>();
        for (Map.Entry<?, ?> value : values.entrySet()) {
            decode(
                    "interaction",
                    path,
                    federate.rti.getParameterName(interaction, (ParameterHandle) value.getKey()),
                    value.getValue(),
                    decoded);
        }
        return decoded;
    }

    private Map<String, Object> absorb(ObjectInstanceHandle object, String path) throws Exception {
        Map<String, Object> decoded = reflected.computeIfAbsent(object, unseen -> new HashMap<>());
        for (Callback reflection : federate.takeAll(REFLECT, object)) {
            for (Map.Entry<?, ?> value : reflection.values().entrySet()) {
                decode(
                        "object",
                        path,
                        federate.rti.getAttributeName(federate.objectClass(path), (AttributeHandle) value.getKey()),
                        value.getValue(),
                        decoded);
            }
        }
        return decoded;
    }

    /** Members that the standard MIM lacks are an RTI's own, and are passed over. */
    private void decode(String kind, String path, String name, Object value, Map<String, Object> decoded) {
        String datatype = Mim.members(federate.api, kind, path).get(name);
        if (datatype != null) {
            try {
                decoded.put(name, MimCodec.decode(federate.api, datatype, (byte[]) value, name));
            } catch (AssertionError e) {
                stage.failForGood(e);
                throw e;
            }
        }
    }

    private AttributeHandleSet allAttributes(String path) throws Exception {
        AttributeHandleSet attributes = federate.attributes();
        for (String name : Mim.members(federate.api, "object", path).keySet()) {
            attributes.add(attribute(path, name));
        }
        return attributes;
    }

    private static Map<String, Object> pairs(Object... namesAndValues) {
        Map<String, Object> pairs = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            pairs.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return pairs;
    }
}
