package org.ordo.sim.orders;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.RTIexception;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ordo.net.virtual.Delay;

/** An effect that waits for its slow cause still comes before what its sender did next through the executive. */
class HeldEffectTest {
    private final World world = new World(Kind.RCO);
    private Actor tank;
    private Actor target;
    private Actor observer;

    @BeforeEach
    void join() throws RTIexception {
        tank = world.join("tank", "");
        target = world.join("target", "A");
        observer = world.join("observer", "AB");
        world.delay("tank", "observer", Delay.fixed(100 * World.MS));
        target.on("fire", () -> target.send('B', "destroyed"));
    }

    @AfterEach
    void close() {
        world.close();
    }

    @Test
    void itComesBeforeASynchronizationPointThatTheCauseFollowed() throws RTIexception {
        tank.rti.registerFederationSynchronizationPoint("point", new byte[0]);
        world.settle();
        observer.rti.synchronizationPointAchieved("point");
        tank.rti.synchronizationPointAchieved("point");
        tank.send('A', "fire");
        world.run(10);
        target.rti.synchronizationPointAchieved("point");
        world.run(200);
        assertThat(observer.heard).containsExactly("fire", "destroyed", "federationSynchronized");
    }

    @Test
    void itComesBeforeItsSendersResignation() throws RTIexception {
        target.rti.publishObjectClassAttributes(target.thing, target.attributes("X"));
        observer.rti.subscribeObjectClassAttributes(observer.thing, observer.attributes("X"));
        target.rti.registerObjectInstance(target.thing);
        tank.send('A', "fire");
        world.run(10);
        target.rti.resignFederationExecution(ResignAction.DELETE_OBJECTS);
        world.run(200);
        assertThat(observer.heard).containsExactly("fire", "destroyed", "removeObjectInstance");
    }
}
