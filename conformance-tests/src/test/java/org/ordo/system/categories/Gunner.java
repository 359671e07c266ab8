package org.ordo.system.categories;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64Time;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ordo.api.Category;
import org.ordo.api.EventInfo;
import org.ordo.api.OrdoAmbassador;

/** A federate that publishes and subscribes to everything, and notes each callback as a short text. */
@SuppressWarnings("rawtypes")
final class Gunner extends NullFederateAmbassador {
    final OrdoAmbassador rti;
    /** The transportation type of each message so far. */
    final List<String> transportations = new ArrayList<>();

    private final List<String> heard = new ArrayList<>();
    private final Map<MessageRetractionHandle, String> retractable = new HashMap<>();

    Gunner(OrdoAmbassador rti) {
        this.rti = rti;
    }

    void declare() throws RTIexception {
        for (String name : List.of("Shot", "Shot.Salvo", "Order", "Speech", "Rumour")) {
            rti.publishInteractionClass(kind(name));
            rti.subscribeInteractionClass(kind(name));
        }
        AttributeHandleSet attributes = rti.getAttributeHandleSetFactory().create();
        attributes.add(rti.getAttributeHandle(target(), "State"));
        rti.publishObjectClassAttributes(target(), attributes);
        rti.subscribeObjectClassAttributes(target(), attributes);
    }

    Gunner regulating() throws RTIexception {
        rti.enableTimeRegulation(((HLAfloat64TimeFactory) rti.getTimeFactory()).makeInterval(1));
        listen();
        return this;
    }

    Gunner constrained() throws RTIexception {
        rti.enableTimeConstrained();
        listen();
        return this;
    }

    InteractionClassHandle kind(String name) throws RTIexception {
        return rti.getInteractionClassHandle(name);
    }

    ObjectClassHandle target() throws RTIexception {
        return rti.getObjectClassHandle("Target");
    }

    HLAfloat64Time at(double time) throws RTIexception {
        return ((HLAfloat64TimeFactory) rti.getTimeFactory()).makeTime(time);
    }

    void send(String kind, String text) throws RTIexception {
        rti.sendInteraction(kind(kind), none(), bytes(text));
    }

    void send(String kind, String text, double time) throws RTIexception {
        rti.sendInteraction(kind(kind), none(), bytes(text), at(time));
    }

    MessageRetractionHandle send(Category category, String text, double time) throws RTIexception {
        return rti.sendInteraction(category, kind("Shot"), none(), null, bytes(text), at(time));
    }

    MessageRetractionHandle update(Category category, ObjectInstanceHandle object, String text, double time)
            throws RTIexception {
        AttributeHandleValueMap values = rti.getAttributeHandleValueMapFactory().create(1);
        values.put(rti.getAttributeHandle(target(), "State"), new byte[1]);
        return rti.updateAttributeValues(category, object, values, bytes(text), at(time));
    }

    /** Evokes for a tenth of a virtual second, and gives what has been heard since the last time. */
    List<String> listen() throws RTIexception {
        rti.evokeMultipleCallbacks(0.1, 1);
        List<String> news = List.copyOf(heard);
        heard.clear();
        return news;
    }

    @Override
    public void receiveInteraction(
            InteractionClassHandle kind,
            ParameterHandleValueMap values,
            byte[] tag,
            OrderType sent,
            TransportationTypeHandle transportation,
            SupplementalReceiveInfo info) {
        note(tag, transportation, info);
    }

    @Override
    public void receiveInteraction(
            InteractionClassHandle kind,
            ParameterHandleValueMap values,
            byte[] tag,
            OrderType sent,
            TransportationTypeHandle transportation,
            LogicalTime time,
            OrderType received,
            SupplementalReceiveInfo info) {
        note(tag, transportation, info);
    }

    @Override
    public void receiveInteraction(
            InteractionClassHandle kind,
            ParameterHandleValueMap values,
            byte[] tag,
            OrderType sent,
            TransportationTypeHandle transportation,
            LogicalTime time,
            OrderType received,
            MessageRetractionHandle handle,
            SupplementalReceiveInfo info) {
        note(tag, transportation, info);
    }

    @Override
    public void reflectAttributeValues(
            ObjectInstanceHandle object,
            AttributeHandleValueMap values,
            byte[] tag,
            OrderType sent,
            TransportationTypeHandle transportation,
            LogicalTime time,
            OrderType received,
            SupplementalReflectInfo info) {
        note(tag, transportation, info);
    }

    @Override
    public void reflectAttributeValues(
            ObjectInstanceHandle object,
            AttributeHandleValueMap values,
            byte[] tag,
            OrderType sent,
            TransportationTypeHandle transportation,
            LogicalTime time,
            OrderType received,
            MessageRetractionHandle handle,
            SupplementalReflectInfo info) {
        note(tag, transportation, info);
    }

    @Override
    public void requestRetraction(MessageRetractionHandle handle) {
        heard.add("retract " + retractable.get(handle));
    }

    @Override
    public void timeAdvanceGrant(LogicalTime time) {
        heard.add("grant " + (int) ((HLAfloat64Time) time).getValue());
    }

    private void note(byte[] tag, TransportationTypeHandle transportation, Object info) {
        String text = new String(tag, StandardCharsets.UTF_8);
        heard.add(text);
        retractable.put(((EventInfo) info).retractionHandle(), text);
        try {
            transportations.add(rti.getTransportationTypeName(transportation));
        } catch (RTIexception e) {
            transportations.add(e.toString());
        }
    }

    private ParameterHandleValueMap none() throws RTIexception {
        return rti.getParameterHandleValueMapFactory().create(0);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
