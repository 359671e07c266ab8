package org.ordo.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.exceptions.NotConnected;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ordo.fom.Transportation;
import org.ordo.lrc.value.OrdoAttributeHandle;
import org.ordo.lrc.value.OrdoObjectInstanceHandle;
import org.ordo.net.wire.DataFrameBuilder;
import org.ordo.net.wire.FrameKind;
import org.ordo.net.wire.Frames;
import org.ordo.net.wire.RegionList;

/** A frame that no correct LRC or executive sends ends the link that brought it, and no other. */
class MalformedFrameTest {
    /** The faulty federate joins first. */
    private static final int FAULTY = 1;

    private static final byte[] NONE = {};

    @AutoClose
    private Rig rig;

    private Sailor faulty;
    private Sailor bystander;
    private long ship;
    private int cargo;

    @ParameterizedTest
    @EnumSource
    void fromAFederate(Rig.Transport transport) throws Exception {
        Map<String, Supplier<byte[]>> frames = new LinkedHashMap<>();
        frames.put("no kind", () -> new byte[] {99, 1, 2});
        frames.put("the executive's own kind", () -> Frames.grant(new byte[8]));
        frames.put("a damaged request", () -> new byte[] {1, -1, -1, -1});
        frames.put("a cut update", () -> Arrays.copyOf(update(FAULTY).encode(), 25));
        frames.put("another's update", () -> update(FAULTY + 1).encode());
        frames.put(
                "a timestamp in the past",
                () -> update(FAULTY).time(new byte[8]).serial(1).encode());
        frames.put("no advance mode", () -> Frames.advance(77, new byte[8]));
        frames.put("half a time", () -> Frames.advance(1, new byte[4]));
        frames.put("consuming too much", () -> Frames.amount(FrameKind.CONSUMED, 1 << 30));
        frames.put(
                "half a time in receive order",
                () -> update(FAULTY).time(new byte[4]).encode());
        frames.put(
                "an update with regions",
                () -> update(FAULTY).regions(RegionList.getDefaultInstance()).encode());
        rig = new Rig(transport);
        for (Map.Entry<String, Supplier<byte[]>> each : frames.entrySet()) {
            join(each.getKey(), CallbackModel.HLA_EVOKED);
            faulty.tap.toExecutive(each.getValue().get());
            assertOnlyTheFaultyLinkEnds(each.getKey());
        }
    }

    @ParameterizedTest
    @MethodSource("org.ordo.system.Rig#everyWay")
    void fromTheExecutive(Rig.Transport transport, CallbackModel model) throws Exception {
        Map<String, byte[]> frames = Map.of(
                "a damaged callback", new byte[] {4, -1, -1, -1},
                "a cut update", new byte[] {6, 0, 0},
                "half a time", Frames.grant(new byte[4]));
        rig = new Rig(transport);
        for (Map.Entry<String, byte[]> each : frames.entrySet()) {
            join(each.getKey(), model);
            faulty.tap.toFederate(each.getValue());
            assertOnlyTheFaultyLinkEnds(each.getKey());
        }
    }

    @Test
    void inPlaceOfAReply() throws Exception {
        rig = new Rig(Rig.Transport.TCP);
        join("sea", CallbackModel.HLA_EVOKED);
        faulty.tap.replyWith(new byte[] {3, -1, -1, -1});
        assertThatThrownBy(faulty::flush).isInstanceOf(NotConnected.class).hasMessageContaining("damaged");
        assertOnlyTheFaultyLinkEnds("a damaged reply");

        Sailor joiner = rig.connect();
        joiner.tap.replyWith(new byte[] {3});
        assertThatThrownBy(() -> joiner.rti.joinFederationExecution("with no admission", "sea"))
                .isInstanceOf(NotConnected.class);
    }

    private void join(String federation, CallbackModel model) throws Exception {
        faulty = rig.connect(model).join("faulty", federation).regulate().publishShips();
        bystander = rig.connect().join("bystander", federation).constrain().subscribeShips();
        ship = ((OrdoObjectInstanceHandle) faulty.rti.registerObjectInstance(faulty.shipClass())).value();
        cargo = ((OrdoAttributeHandle) faulty.attribute("Cargo")).value();
        bystander.await("discoverObjectInstance");
        bystander.rti.timeAdvanceRequest(bystander.time(10));
    }

    private DataFrameBuilder update(int sender) {
        return new DataFrameBuilder(FrameKind.UPDATE, sender, ship, Transportation.RELIABLE, NONE).add(cargo, NONE);
    }

    private void assertOnlyTheFaultyLinkEnds(String frame) throws Exception {
        assertThat(faulty.hearThrough("connectionLost")).as(frame).hasSize(1);
        assertThatThrownBy(faulty::flush).as(frame).isInstanceOf(NotConnected.class);
        assertThat(bystander.hearThrough("timeAdvanceGrant"))
                .as(frame)
                .containsExactly("removeObjectInstance", "timeAdvanceGrant @10");
    }
}
