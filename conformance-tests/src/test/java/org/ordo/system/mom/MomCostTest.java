package org.ordo.system.mom;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordo.conformance.Federate;
import org.ordo.exec.state.Ledger;
import org.ordo.net.wire.DataFrame;
import org.ordo.net.wire.DataFrameBuilder;
import org.ordo.net.wire.FrameKind;

class MomCostTest {
    private static final int MEMBERS = 1000;

    @TempDir
    Path saves;

    @Test
    void theMomAddsNoFrameForMembersAndAFewForEachThatIsWatched() {
        Rig rig = new Rig(saves);
        rig.play(s -> {
            Federate manager = s.join("manager", HLA_EVOKED);
            long start = rig.frames();
            for (int i = 1; i < MEMBERS; i++) {
                s.join("member" + i, HLA_EVOKED).pause();
            }
            assertThat(rig.frames() - start)
                    .as("a request and a reply for each join")
                    .isEqualTo(2 * (MEMBERS - 1));

            start = rig.frames();
            Console console = new Console(manager);
            String[] watched = {"HLAROlength", "HLAobjectInstancesThatCanBeDeleted", "HLAGALT"};
            console.watch(Console.FEDERATE, watched);
            manager.rti.requestAttributeValueUpdate(
                    manager.objectClass(Console.FEDERATE), console.attributes(Console.FEDERATE, watched), null);
            manager.rti.evokeMultipleCallbacks(0, 60);
            assertThat(manager.takeAll(Federate.REFLECT)).hasSize(MEMBERS);
            assertThat(rig.frames() - start).isLessThan(4 * MEMBERS);

            start = rig.frames();
            manager.rti.evokeCallback(0.2);
            assertThat(rig.frames()).as("the frames of an idle federation").isEqualTo(start);
        });
    }

    @Test
    void countingDoesNotAllocate() {
        Ledger ledger = new Ledger();
        DataFrame[] frames = IntStream.rangeClosed(1, 4)
                .mapToObj(sent -> new DataFrameBuilder(FrameKind.INTERACTION, 1, sent * 1000L, 1, new byte[0]).build())
                .toArray(DataFrame[]::new);
        Stream.of(frames).forEach(ledger::received);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long startBytes = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < 100_000; i++) {
            ledger.received(frames[i % frames.length]);
        }
        assertThat(threads.getCurrentThreadAllocatedBytes() - startBytes).isLessThan(10_000);
        assertThat(ledger.tally(Ledger.Count.INTERACTIONS_RECEIVED).total()).isEqualTo(100_004);
    }
}
