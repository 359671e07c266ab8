package org.ordo.sim.clocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.ObjectInstanceHandle;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordo.api.ClockTuning.Consistency;
import org.ordo.net.virtual.Delay;

class ClockTuningTest {
    private static final String UNTUNED = "tuning.cfmMs=100;tuning.periodMs=0";

    @TempDir
    Path saves;

    private Stage stage;

    @BeforeEach
    void open() {
        stage = new Stage(saves, "HLAfloat64Time");
    }

    @AfterEach
    void close() {
        stage.close();
    }

    @Test
    void eventsExecuteAtTheirGenerationPlusCfmOrElseOnArrival() throws Exception {
        stage.cast("near", UNTUNED, 10, me -> {
            me.sleepUntil(20);
            me.send("near");
            assertThat(me.tuning.queryLastEventDueNs() - me.tuning.readDeviatedClockNs())
                    .isEqualTo(100 * Stage.MS);
        });
        stage.cast("middle", "", 80, me -> me.send("middle"));
        stage.cast("far", "", 130, me -> me.send("far"));
        Actor observer = stage.cast("observer", "", 0, me -> me.evokeUntil(500));
        stage.run();
        assertThat(observer.heard).containsExactly("middle @100", "near @120", "far @130");
        assertThat(observer.tuning.queryConsistency()).isEqualTo(new Consistency(0, 3, 0, 30, 30, 1, 1, 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"relay", "direct"})
    void theBusyDirectionBecomesPunctualAndNoClockRunsBackwards(String topology) throws Exception {
        stage.network.meshes().setDelays((from, to) -> Delay.fixed(150 * Stage.MS));
        Actor busy = stage.cast("busy", "tuning.cfmMs=100;topology=" + topology, 75, me -> {
            for (int ms = 0; ms < 5000; ms += 20) {
                me.evokeUntil(ms);
                me.send("event");
            }
            me.evokeUntil(7000);
        });
        List<Long> readings = new ArrayList<>();
        List<Consistency> measures = new ArrayList<>();
        Actor quiet = stage.cast("quiet", "", 75, me -> {
            for (int ms = 0; ms <= 6000; ms += 10) {
                me.evokeUntil(ms);
                readings.add(me.tuning.readDeviatedClockNs());
                if (ms % 500 == 0 && ms < 5000) {
                    me.send("reply");
                }
                if (ms % 3000 == 0) {
                    measures.add(me.tuning.queryConsistency());
                }
            }
        });
        stage.run();
        for (int i = 1; i < readings.size(); i++) {
            assertThat(readings.get(i) - readings.get(i - 1)).isBetween(8_999_000L, 11_001_000L);
        }
        assertThat(quiet.tuning.queryDeviationNs()).isCloseTo(50 * Stage.MS, within(1000L));
        assertThat(busy.tuning.queryDeviationNs()).isZero();
        assertThat(measures.get(2).atsoViolations())
                .isPositive()
                .isEqualTo(measures.get(1).atsoViolations());
        Consistency all = busy.tuning.queryFederationConsistency();
        assertThat(all.generated()).isEqualTo(260);
        assertThat(all.executed()).isEqualTo(260);
        assertThat(all.untunedInconsistencyMs()).isCloseTo(260 * 50, within(1.0));
        assertThat(all.inconsistencyMs()).isLessThan(260 * 50 / 2.0);
        assertThat(all.responsivenessMs()).isBetween(100.0, 101.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"relay", "direct"})
    void neitherARemovalNorASynchronizationPointOvertakesAnEvent(String topology) throws Exception {
        stage.cast("owner", UNTUNED + ";topology=" + topology, 0, me -> {
            ObjectInstanceHandle thing = me.rti.registerObjectInstance(me.rti.getObjectClassHandle("Thing"));
            AttributeHandleValueMap values =
                    me.rti.getAttributeHandleValueMapFactory().create(2);
            me.attributes("Colour", "Size").forEach(attribute -> values.put(attribute, new byte[1]));
            me.rti.updateAttributeValues(thing, values, Actor.bytes("update"));
            me.sleepUntil(10);
            me.rti.deleteObjectInstance(thing, Actor.bytes(""));
            me.sleepUntil(20);
            me.send("event");
            me.rti.registerFederationSynchronizationPoint("point", Actor.bytes(""));
            me.sleepUntil(30);
            me.send("later");
            me.evokeUntil(500);
        });
        Actor observer = stage.cast("observer", "", 0, me -> me.evokeUntil(500));
        stage.run();
        assertThat(observer.heard)
                .containsExactly("update of 1 @100", "removed @110", "event @120", "point @120", "later @130");
    }

    @Test
    void timestampOrderIsLeftAlone() throws Exception {
        stage.cast("sender", UNTUNED, 0, me -> {
            me.regulate(1);
            me.send("ordered", 1);
            me.advance(5);
        });
        Actor receiver = stage.cast("receiver", "", 0, me -> me.evokeUntil(500));
        stage.run();
        assertThat(receiver.heard).containsExactly("ordered RECEIVE @0");
    }

    @Test
    void aRestoreKeepsTheModeAndExecutesASavedEventAtOnce() throws Exception {
        stage.cast("sender", UNTUNED, 0, me -> {
            me.sleepUntil(60_000);
            me.send("saved");
            me.sleepUntil(60_020);
            me.rti.requestFederationSave("held");
            me.save(0);
        });
        stage.cast("receiver", "", 0, me -> {
            me.evokeUntil(60_010);
            // A constrained federate that does not advance gets no receive-order message, so the event is in the save.
            me.constrain();
            me.save(0);
        });
        stage.run();
        try (Stage later = new Stage(saves, "HLAfloat64Time")) {
            later.cast("sender", "", 0, me -> {
                me.rti.requestFederationRestore("held");
                me.restore();
                me.send("new");
            });
            Actor receiver = later.cast("receiver", "", 0, me -> {
                me.restore();
                me.rti.enableAsynchronousDelivery();
                me.evokeUntil(500);
            });
            later.run();
            assertThat(receiver.heard).containsExactly("saved @0", "new @100");
        }
    }
}
