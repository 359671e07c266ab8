package org.ordo.system.mom;

import static org.ordo.conformance.Federate.RECEIVE;
import static org.ordo.conformance.Federate.REFLECT;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;
import java.util.HashMap;
import java.util.Map;
import org.ordo.conformance.Api;
import org.ordo.conformance.Callback;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Mim;
import org.ordo.conformance.MimCodec;

/** A manager's verbs. What it takes in is decoded by the standard's datatypes. */
record Console(Federate federate) {
    static final String FEDERATE = "HLAmanager.HLAfederate";
    static final String FEDERATION = "HLAmanager.HLAfederation";
    static final String REPORT = FEDERATE + ".HLAreport.";
    static final String MOM_EXCEPTION = REPORT + "HLAreportMOMexception";
    static final String INVOCATION = REPORT + "HLAreportServiceInvocation";

    /** Sends an interaction below HLAfederate; the parameters are pairs of name and value. */
    void tell(FederateHandle member, String path, Object... parameters) throws RTIexception {
        Map<String, byte[]> encoded = new HashMap<>(Map.of("HLAfederate", MimCodec.encode(member)));
        for (int i = 0; i < parameters.length; i += 2) {
            encoded.put((String) parameters[i], MimCodec.encode(parameters[i + 1]));
        }
        send(FEDERATE + "." + path, encoded);
    }

    void send(String path, Map<String, byte[]> parameters) throws RTIexception {
        InteractionClassHandle interaction = federate.interaction(path);
        try {
            federate.rti.publishInteractionClass(interaction);
        } catch (SaveInProgress | RestoreInProgress publishedBefore) {
            // The send below fails unless it was.
        }
        ParameterHandleValueMap values = federate.parameters();
        for (Map.Entry<String, byte[]> parameter : parameters.entrySet()) {
            values.put(federate.rti.getParameterHandle(interaction, parameter.getKey()), parameter.getValue());
        }
        federate.rti.sendInteraction(interaction, values, null);
    }

    Map<String, Object> report(String path) throws Exception {
        return decode(path, federate.gets(RECEIVE, federate.interaction(path)));
    }

    Map<String, Object> decode(String path, Callback report) throws RTIexception {
        Map<String, Object> decoded = new HashMap<>();
        for (Map.Entry<?, ?> value : report.values().entrySet()) {
            String name = federate.rti.getParameterName(federate.interaction(path), (ParameterHandle) value.getKey());
            decoded.put(
                    name,
                    MimCodec.decode(
                            Api.HLA_2010,
                            Mim.members(Api.HLA_2010, "interaction", path).get(name),
                            (byte[]) value.getValue(),
                            name));
        }
        return decoded;
    }

    AttributeHandleSet attributes(String path, String... names) throws RTIexception {
        AttributeHandleSet attributes = federate.attributes();
        for (String name : names) {
            attributes.add(federate.rti.getAttributeHandle(federate.objectClass(path), name));
        }
        return attributes;
    }

    void watch(String path, String... names) throws RTIexception {
        federate.rti.subscribeObjectClassAttributes(federate.objectClass(path), attributes(path, names));
    }

    ObjectInstanceHandle instanceOf(FederateHandle member) throws Exception {
        return discovered("HLAfederate" + federate.rti.normalizeFederateHandle(member));
    }

    ObjectInstanceHandle discovered(String name) throws Exception {
        return federate.gets(Federate.DISCOVER, name).get(ObjectInstanceHandle.class);
    }

    Object ask(ObjectInstanceHandle object, String path, String name) throws Exception {
        federate.rti.requestAttributeValueUpdate(object, attributes(path, name), null);
        return reflected(object, path, name);
    }

    /** Takes reflections up to the next one of an attribute. */
    Object reflected(ObjectInstanceHandle object, String path, String name) throws Exception {
        AttributeHandle attribute = federate.rti.getAttributeHandle(federate.objectClass(path), name);
        Object value = null;
        while (value == null) {
            value = federate.gets(REFLECT, object).values().get(attribute);
        }
        return MimCodec.decode(
                Api.HLA_2010, Mim.members(Api.HLA_2010, "object", path).get(name), (byte[]) value, name);
    }
}
