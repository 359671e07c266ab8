package org.ordo.sim.clocks;

import hla.rti1516e.CallbackModel;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ordo.exec.Executive;
import org.ordo.exec.ExecutiveOptions;
import org.ordo.lrc.hla2010.OrdoRtiFactory;
import org.ordo.net.link.Dialer;
import org.ordo.net.link.Link;
import org.ordo.net.virtual.Delay;
import org.ordo.net.virtual.VirtualNetwork;

/** An executive and its federates in virtual time. Each federate's host has a clock of its own. */
final class Stage implements AutoCloseable {
    static final long MS = 1_000_000;
    static final String FEDERATION = "Clocks";

    final VirtualNetwork network = new VirtualNetwork(1, 3_600_000 * MS);
    private final Executive executive;
    private final String timeType;
    private final List<Runnable> waiting = new ArrayList<>();
    private int hosts;

    interface Script {
        void play(Actor actor) throws Exception;
    }

    Stage(Path saves, String timeType) {
        executive = new Executive(new ExecutiveOptions(saves, Stage.class.getClassLoader()));
        this.timeType = timeType;
    }

    /** Joins a federate at once, and runs its script from the time at which the run begins. */
    Actor cast(String name, String settings, long latencyMs, Script script) throws Exception {
        Actor actor = join(name, settings, latencyMs);
        waiting.add(() -> {
            actor.originNs = network.nowNs();
            network.start(name, () -> script.play(actor));
        });
        return actor;
    }

    Actor join(String name, String settings, long latencyMs) throws Exception {
        Delay delay = Delay.fixed(latencyMs * MS);
        Dialer dialer = network.dialer(executive, delay, delay);
        long skewNs = ++hosts % 2 == 0 ? MS * 86_400_000 * hosts : -MS * 3_600_000 * hosts;
        Actor actor = new Actor(OrdoRtiFactory.ambassador(receiver -> skewed(dialer.dial(receiver), skewNs)), network);
        actor.rti.connect(actor, CallbackModel.HLA_EVOKED, "embedded;" + settings);
        if (hosts == 1) {
            actor.rti.createFederationExecution(
                    FEDERATION, new URL[] {Stage.class.getResource("clocks.xml")}, timeType);
        }
        actor.rti.joinFederationExecution(name, name, FEDERATION);
        actor.declare();
        return actor;
    }

    /** Runs the scripts from the next whole second, which is then time 0 for the actors. */
    void run() {
        network.sleep(1000 * MS - network.nowNs() % (1000 * MS));
        waiting.forEach(Runnable::run);
        waiting.clear();
        network.run();
    }

    @Override
    public void close() {
        network.close();
    }

    private static Link skewed(Link link, long skewNs) {
        return (Link) Proxy.newProxyInstance(
                Link.class.getClassLoader(),
                new Class<?>[] {Link.class},
                (proxy, method, arguments) ->
                        method.getName().equals("nowNs") ? link.nowNs() + skewNs : method.invoke(link, arguments));
    }
}
