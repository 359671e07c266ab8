package org.ordo.sim.orders;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAinteger64Time;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ordo.api.OrdoAmbassador;
import org.ordo.lrc.hla2010.OrdoRtiFactory;
import org.ordo.net.virtual.Delay;
import org.ordo.net.virtual.VirtualLink;

/** A federate of a {@link World}. Its messages are named by their tags. */
class Actor {
    final World world;
    final String name;
    /** The tags of the messages that it has been handed. */
    final List<String> heard = new ArrayList<>();

    OrdoAmbassador rti;
    VirtualLink link;
    ObjectClassHandle thing;
    boolean advancing;

    private final Map<String, World.Call> reactions = new HashMap<>();
    private Throwable failure;
    private long callbacks;

    Actor(World world, String name) {
        this.world = world;
        this.name = name;
    }

    final void join(Delay toExecutive) throws RTIexception {
        rti = OrdoAmbassador.of(OrdoRtiFactory.ambassador(
                receiver -> link = world.network.connect(world.executive, toExecutive, toExecutive, receiver)));
        rti.connect(ambassador(), CallbackModel.HLA_EVOKED, world.settings);
        if (world.actors.isEmpty()) {
            rti.createFederationExecution(World.FEDERATION, new URL[] {world.fom}, HLAinteger64TimeFactory.NAME);
        }
        rti.joinFederationExecution(name, "actor", World.FEDERATION);
        world.actors.add(this);
        thing = rti.getObjectClassHandle("Thing");
        publish();
    }

    void publish() throws RTIexception {
        for (char letter : letters("ABCD")) {
            rti.publishInteractionClass(interaction(letter));
        }
    }

    /** Acts on a message, from within its callback. */
    final void on(String tag, World.Call reaction) {
        reactions.put(tag, reaction);
    }

    final void send(char letter, String tag) throws RTIexception {
        rti.sendInteraction(interaction(letter), noParameters(), bytes(tag));
    }

    final void send(char letter, String tag, long time) throws RTIexception {
        rti.sendInteraction(interaction(letter), noParameters(), bytes(tag), time(time));
    }

    final void advanceTo(long time) throws RTIexception {
        rti.timeAdvanceRequest(time(time));
        advancing = true;
    }

    /** Evokes at most so many callbacks, and tells whether there was any. */
    final boolean evoke(int most) throws RTIexception {
        long before = callbacks;
        boolean more = true;
        for (int i = 0; more && i < most; i++) {
            more = rti.evokeCallback(0);
        }
        if (failure != null) {
            throw new AssertionError(name + ": " + failure.getMessage(), failure);
        }
        return callbacks > before;
    }

    final InteractionClassHandle interaction(char letter) throws RTIexception {
        return rti.getInteractionClassHandle(String.valueOf(letter));
    }

    final AttributeHandleSet attributes(String letters) throws RTIexception {
        AttributeHandleSet attributes = rti.getAttributeHandleSetFactory().create();
        for (char letter : letters(letters)) {
            attributes.add(rti.getAttributeHandle(thing, String.valueOf(letter)));
        }
        return attributes;
    }

    final AttributeHandleValueMap values(String letters) throws RTIexception {
        AttributeHandleValueMap values = rti.getAttributeHandleValueMapFactory().create(2);
        attributes(letters).forEach(attribute -> values.put(attribute, new byte[] {1}));
        return values;
    }

    final ParameterHandleValueMap noParameters() throws RTIexception {
        return rti.getParameterHandleValueMapFactory().create(0);
    }

    final HLAinteger64TimeFactory times() throws RTIexception {
        return (HLAinteger64TimeFactory) rti.getTimeFactory();
    }

    final HLAinteger64Time time(long time) throws RTIexception {
        return times().makeTime(time);
    }

    static List<Character> letters(String text) {
        return text.chars().mapToObj(letter -> (char) letter).toList();
    }

    static byte[] bytes(String tag) {
        return tag.getBytes(StandardCharsets.UTF_8);
    }

    static String text(Object tag) {
        return new String((byte[]) tag, StandardCharsets.UTF_8);
    }

    /** Takes every overload of a callback. The tags of messages are their third argument. */
    void hear(String callback, Object[] arguments) throws RTIexception {
        switch (callback) {
            case "receiveInteraction", "reflectAttributeValues" -> {
                heard.add(text(arguments[2]));
                reactions.getOrDefault(text(arguments[2]), () -> {}).run();
            }
            case "timeAdvanceGrant" -> advancing = false;
            case "initiateFederateSave" -> {
                rti.federateSaveBegun();
                rti.federateSaveComplete();
            }
            case "initiateFederateRestore" -> rti.federateRestoreComplete();
            case "federationSaved", "federationRestored", "federationSynchronized", "removeObjectInstance" ->
                heard.add(callback);
            default -> {}
        }
    }

    /** The LRC swallows what a callback throws, so it is kept for {@link #evoke}. */
    private FederateAmbassador ambassador() {
        InvocationHandler handler = (proxy, method, arguments) -> {
            callbacks++;
            try {
                hear(method.getName(), arguments);
            } catch (RTIexception | RuntimeException | AssertionError e) {
                failure = failure == null ? e : failure;
            }
            return null;
        };
        return (FederateAmbassador) Proxy.newProxyInstance(
                Actor.class.getClassLoader(), new Class<?>[] {FederateAmbassador.class}, handler);
    }
}
