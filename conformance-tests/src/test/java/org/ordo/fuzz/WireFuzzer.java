package org.ordo.fuzz;

import com.google.protobuf.ByteString;
import hla.rti1516e.exceptions.RTIexception;
import java.nio.ByteBuffer;
import java.util.List;
import org.ordo.fom.ObjectClass;
import org.ordo.fom.ObjectModel;
import org.ordo.net.tcp.StreamFuzzer;
import org.ordo.net.wire.AttributeSubscription;
import org.ordo.net.wire.ClassAttributes;
import org.ordo.net.wire.DataFrame;
import org.ordo.net.wire.Envelope;
import org.ordo.net.wire.FrameKind;
import org.ordo.net.wire.Frames;
import org.ordo.net.wire.MalformedFrameException;
import org.ordo.net.wire.Registration;
import org.ordo.net.wire.Request;

/**
 * Fuzzes the wire: its decoders alone, and an executive with two members that send anything. The executive may refuse
 * them or end their links, but never throws, and a correct federate beside them keeps its connection.
 */
public final class WireFuzzer {
    private static final int BYSTANDER = 1;
    private static final int TARGET_ENDS_AT = 18;
    private static final long PAUSE_NS = 120_000_000;

    private final Draws draws;
    private final Harbour harbour = new Harbour();
    private final Forger forger;
    private final boolean direct;
    private final Bystander bystander;
    private final Harbour.Hand[] hands = new Harbour.Hand[2];

    private WireFuzzer(Draws draws) throws RTIexception {
        this.draws = draws;
        forger = new Forger(draws, Harbour.MODEL);
        direct = draws.oneIn(3);
        bystander = new Bystander(harbour, direct ? "topology=direct" : "");
        forger.learn(bystander.ship());
    }

    public static void fuzzerTestOneInput(byte[] input) throws RTIexception {
        Draws draws = new Draws(input);
        switch (draws.below(8)) {
            case 0 -> StreamFuzzer.feed(draws);
            case 1 -> decodeMessage(draws.rest());
            case 2 -> decodeModel(draws.rest());
            default -> new WireFuzzer(draws).play();
        }
    }

    private static void decodeMessage(byte[] frame) {
        try {
            DataFrame message = FrameKind.of(frame) == FrameKind.ENVELOPE
                    ? Envelope.parse(frame).message()
                    : DataFrame.parse(frame);
            message.regions();
            if (message.cutTo(handle -> true).build().count() != message.count()) {
                throw new AssertionError("A copy of a message has other values");
            }
        } catch (MalformedFrameException expected) {
            // This is the one way to refuse.
        }
    }

    private static void decodeModel(byte[] encoded) {
        ObjectModel model;
        try {
            model = ObjectModel.decode(encoded);
        } catch (IllegalArgumentException refused) {
            return;
        }
        ObjectModel.decode(model.encode());
    }

    private void play() throws RTIexception {
        while (draws.hasMore()) {
            int which = draws.below(hands.length);
            if (hands[which] == null || hands[which].closed) {
                hands[which] = enter("faulty" + which);
            }
            step(hands[which]);
            bystander.listen();
        }
        harbour.network.sleep(PAUSE_NS);
        bystander.listen();
        harbour.clear();
    }

    private void step(Harbour.Hand hand) {
        switch (draws.below(16)) {
            case 0 -> hand.send(draws.bytes());
            case 1, 2, 3 -> send(hand, forger.message(hand.federate));
            case 4 -> hand.send(Frames.advance(draws.below(8), forger.time()));
            case 5, 9, 10 -> hand.send(direct && !draws.oneIn(8) ? envelope(hand) : report());
            case 6 -> harbour.network.sleep(PAUSE_NS);
            case 7 -> bystander.act(draws);

            default -> hand.ask(forger.request());
        }
    }

    /** Mostly publishes an interaction's class first, since the MOM is not reached otherwise. */
    private void send(Harbour.Hand hand, byte[] message) {
        if (!draws.oneIn(8)) {
            int target = ByteBuffer.wrap(message).getInt(TARGET_ENDS_AT - Integer.BYTES);
            hand.ask(Request.newBuilder().setPublishInteraction(target).build());
        }
        hand.send(message);
    }

    private byte[] report() {
        return draws.oneIn(4)
                ? Frames.consumed(forger.number(""), draws.below(4))
                : Frames.control(FrameKind.REMARK, forger.request());
    }

    private byte[] envelope(Harbour.Hand hand) {
        byte[] head = new Envelope.Origin(draws.oneIn(8) ? 1 : 0, hand.federate)
                .head(
                        draws.oneIn(2) ? draws.pick(List.of(Envelope.Type.values())) : Envelope.Type.MESSAGE,
                        draws.oneIn(8) ? (int) forger.number("") : BYSTANDER,
                        draws.oneIn(8) ? forger.number("") : hand.offset,
                        (int) forger.number("transportation"),
                        draws.oneIn(2) ? draws.bytes() : new byte[0]);
        byte[] frame =
                Envelope.join(head, Envelope.payload(draws.below(3), forger.number(""), forger.message(hand.federate)));
        hand.offset += Frames.costBytes(frame);
        return frame;
    }

    /** Joins, and does what most requests presuppose. */
    private Harbour.Hand enter(String name) {
        Harbour.Hand hand = harbour.new Hand(reply -> {
            if (reply.getHandle() != 0) {
                forger.learn(reply.getHandle());
            }
        });
        hand.join("sea", name);
        ObjectClass ships = Harbour.MODEL.objectClass("Ship");
        List<Integer> attributes = ships.attributes().toList();
        hand.ask(Request.newBuilder()
                .setPublishAttributes(ClassAttributes.newBuilder()
                        .setObjectClass(ships.handle())
                        .addAllAttributes(attributes))
                .build());
        hand.ask(Request.newBuilder()
                .setSubscribeAttributes(AttributeSubscription.newBuilder()
                        .setObjectClass(ships.handle())
                        .addAllAttributes(attributes))
                .build());
        hand.ask(Request.newBuilder()
                .setRegister(Registration.newBuilder().setObjectClass(ships.handle()))
                .build());
        if (draws.oneIn(2)) {
            hand.ask(Request.newBuilder()
                    .setEnableRegulation(ByteString.copyFrom(forger.time()))
                    .build());
        }
        return hand;
    }
}
