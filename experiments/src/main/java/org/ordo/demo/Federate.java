package org.ordo.demo;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.RtiFactory;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.exceptions.FederatesCurrentlyJoined;
import hla.rti1516e.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516e.exceptions.FederationExecutionDoesNotExist;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAinteger64Time;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import java.net.URL;
import java.util.function.BooleanSupplier;

/**
 * The life that the three federates share: join, declare, start together, play, stop together, resign. Callbacks are
 * evoked, so each federate runs on one thread.
 */
abstract class Federate {
    static final String START = "start";
    static final String STOP = "stop";
    static final byte[] NO_TAG = {};
    private static final String FEDERATION = "Canal";

    final RTIambassador rti;
    final EncoderFactory encoders;
    final Callbacks callbacks = new Callbacks();

    Federate() throws RTIexception {
        RtiFactory factory = RtiFactoryFactory.getRtiFactory();
        rti = factory.getRtiAmbassador();
        encoders = factory.getEncoderFactory();
    }

    /** Declares what it sends and receives, waits for the start, and runs its model to the last minute. */
    abstract void play() throws RTIexception, DecoderException, InterruptedException;

    /** Runs the federate as a program, whose one optional argument is the settings designator. */
    final void run(String name, String[] args) {
        try {
            join(name, args.length > 0 ? args[0] : "");
            rti.enableTimeConstrained();
            await(() -> callbacks.constrained);
            play();
            // Resigning deletes a federate's objects at once, so it waits until all have seen their last updates.
            synchronize(STOP);
            leave();
        } catch (RTIexception | DecoderException | InterruptedException | IllegalStateException e) {
            System.err.println("The " + name + " failed: " + e);
            System.exit(1);
        }
    }

    private void join(String name, String settings) throws RTIexception {
        rti.connect(callbacks, CallbackModel.HLA_EVOKED, settings);
        try {
            URL[] modules = {Federate.class.getResource("canal.xml")};
            rti.createFederationExecution(FEDERATION, modules, HLAinteger64TimeFactory.NAME);
        } catch (FederationExecutionAlreadyExists ignored) {
            // The first to come creates it.
        }
        rti.joinFederationExecution(name, name, FEDERATION);
    }

    /** Waits at a synchronization point until every federate is there. */
    final void synchronize(String label) throws RTIexception {
        await(() -> callbacks.announced.contains(label));
        rti.synchronizationPointAchieved(label);
        await(() -> callbacks.achievedByAll.contains(label));
    }

    private void leave() throws RTIexception {
        rti.resignFederationExecution(ResignAction.DELETE_OBJECTS);
        try {
            rti.destroyFederationExecution(FEDERATION);
        } catch (FederatesCurrentlyJoined | FederationExecutionDoesNotExist ignored) {
            // The last to leave destroys it.
        }
        rti.disconnect();
    }

    /** Promises to send nothing with a timestamp less than the lookahead away. */
    final void regulate(long lookaheadMinutes) throws RTIexception {
        rti.enableTimeRegulation(times().makeInterval(lookaheadMinutes));
        await(() -> callbacks.regulating);
    }

    final AttributeHandle subscribe(String className, String attributeName) throws RTIexception {
        ObjectClassHandle objectClass = rti.getObjectClassHandle(className);
        AttributeHandle attribute = rti.getAttributeHandle(objectClass, attributeName);
        rti.subscribeObjectClassAttributes(objectClass, setOf(attribute));
        return attribute;
    }

    /** Publishes one attribute of a class, and registers an object that has it. */
    final OwnedAttribute register(String className, String attributeName) throws RTIexception {
        ObjectClassHandle objectClass = rti.getObjectClassHandle(className);
        AttributeHandle attribute = rti.getAttributeHandle(objectClass, attributeName);
        rti.publishObjectClassAttributes(objectClass, setOf(attribute));
        ObjectInstanceHandle object = rti.registerObjectInstance(objectClass);
        return (value, minute) -> {
            AttributeHandleValueMap values =
                    rti.getAttributeHandleValueMapFactory().create(1);
            values.put(attribute, value.toByteArray());
            rti.updateAttributeValues(object, values, NO_TAG, time(minute));
        };
    }

    /** An attribute of an object that this federate registered. */
    interface OwnedAttribute {
        void update(DataElement value, long minute) throws RTIexception;
    }

    /** Advances to the minute. Every message up to that minute is then in the inbox. */
    final void advanceTo(long minute) throws RTIexception {
        rti.timeAdvanceRequest(time(minute));
        await(() -> callbacks.minute == minute);
    }

    /** Advances to the next message's timestamp, or to the limit if no message comes before it. */
    final void advanceToNextMessage(long limitMinute) throws RTIexception {
        long before = callbacks.minute;
        rti.nextMessageRequest(time(limitMinute));
        await(() -> callbacks.minute > before);
    }

    /** Lets the RTI make callbacks until the condition holds. */
    final void await(BooleanSupplier condition) throws RTIexception {
        while (!condition.getAsBoolean()) {
            rti.evokeCallback(1.0);
            if (!callbacks.connected) {
                throw new NotConnected("The connection to the executive is lost.");
            }
        }
    }

    final HLAinteger64Time time(long minute) throws RTIexception {
        return times().makeTime(minute);
    }

    private HLAinteger64TimeFactory times() throws RTIexception {
        return (HLAinteger64TimeFactory) rti.getTimeFactory();
    }

    private AttributeHandleSet setOf(AttributeHandle attribute) throws RTIexception {
        AttributeHandleSet attributes = rti.getAttributeHandleSetFactory().create();
        attributes.add(attribute);
        return attributes;
    }
}
