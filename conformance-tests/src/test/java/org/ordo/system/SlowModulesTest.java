package org.ordo.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.NameNotFound;
import hla.rti1516e.exceptions.NotConnected;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.ordo.exec.Executive;
import org.ordo.exec.flow.FlowLimits;
import org.ordo.net.link.Hub;
import org.ordo.net.link.Lane;
import org.ordo.net.virtual.Delay;
import org.ordo.net.virtual.VirtualNetwork;

/** In virtual time, where what a federation's lane has done elsewhere takes ten seconds. */
class SlowModulesTest {
    private static final long SECOND_NS = 1_000_000_000;

    @AutoClose
    private final VirtualNetwork network = new VirtualNetwork(1, 100 * SECOND_NS);

    private final Executive executive = new Executive(Rig.options(FlowLimits.DEFAULT));
    private final List<String> events = new ArrayList<>();

    private Sailor connect() throws Exception {
        Hub hub = (peer, lanes) -> executive.accept(peer, () -> slow(lanes.get()));
        return new Sailor(CallbackModel.HLA_EVOKED, network.dialer(hub, Delay.fixed(0), Delay.fixed(0)))
                .connect("embedded");
    }

    @SuppressWarnings("unchecked") // It is the argument of offload.
    private Lane slow(Lane lane) {
        return (Lane) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Lane.class}, (self, method, arguments) -> {
                    if (!method.getName().equals("offload")) {
                        return method.invoke(lane, arguments);
                    }
                    network.schedule(10 * SECOND_NS, () -> lane.offload((Supplier<Runnable>) arguments[0]));
                    return null;
                });
    }

    private void note(String event) {
        events.add(event + " at " + network.nowNs() / SECOND_NS);
    }

    @Test
    void aJoinWithNewModulesHoldsUpNeitherMembersNorThoseWhoBringNone() throws Exception {
        Sailor member = connect().join("member", "sea").regulate();
        network.start("heavy", () -> {
            connect().join("heavy", "sea", "buoys.xml");
            note("heavy joined");
        });
        network.start("others", () -> {
            network.sleep(SECOND_NS);
            member.advanceTo(5);
            note("granted");
            connect().join("light", "sea", "sea.xml");
            note("light joined");
        });
        network.run();
        assertThat(events).containsExactly("granted at 1", "light joined at 1", "heavy joined at 10");
        assertThat(member.rti.getObjectClassName(member.rti.getObjectClassHandle("Buoy")))
                .endsWith("Buoy");
    }

    @Test
    void oneWhoseLinkClosesMeanwhileLeavesNoTrace() throws Exception {
        Sailor member = connect().join("member", "sea");
        Sailor heavy = connect();
        network.schedule(SECOND_NS, heavy.tap::cut);
        assertThatThrownBy(() -> heavy.join("heavy", "sea", "buoys.xml")).isInstanceOf(NotConnected.class);
        network.run();
        assertThatThrownBy(() -> member.rti.getObjectClassHandle("Buoy")).isInstanceOf(NameNotFound.class);
        member.rti.resignFederationExecution(ResignAction.NO_ACTION);
        member.rti.destroyFederationExecution("sea");
    }
}
