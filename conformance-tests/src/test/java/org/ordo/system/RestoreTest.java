package org.ordo.system;

import hla.rti1516e.CallbackModel;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A save restores in the same processes, in new ones, and from every version of its format. */
class RestoreTest {
    @TempDir
    private Path saves;

    @Test
    void everyProcessIsRestartedAndTheyJoinInAnotherOrder() throws Exception {
        runInNewProcesses("save", Voyage.HELM, Voyage.PILOT);
        runInNewProcesses("restore", Voyage.PILOT, Voyage.HELM);
    }

    @ParameterizedTest
    @MethodSource("org.ordo.system.Rig#everyWay")
    void theSameFederatesRestoreAgainAndAgain(Rig.Transport transport, CallbackModel model) throws Exception {
        try (Rig rig = new Rig(transport, saves)) {
            Sailor helm = Voyage.HELM.join(rig.connect(model));
            Sailor pilot = Voyage.PILOT.join(rig.connect(model));
            together(() -> Voyage.HELM.saveAndRunOn(helm), () -> Voyage.PILOT.saveAndRunOn(pilot));
            for (int round = 0; round < 2; round++) {
                together(() -> Voyage.HELM.restore(helm), () -> Voyage.PILOT.restore(pilot));
            }
        }
    }

    /**
     * Each folder holds the voyage as one version of the format saved it, under its own file name. Users' saves have to
     * open in every later release, so a new version adds a folder, and none is ever made again.
     */
    @ParameterizedTest
    @ValueSource(strings = "version-1")
    void aSaveOfAnEarlierBuildIsRestored(String version) throws Exception {
        Path folder = Path.of(RestoreTest.class.getResource("saves/" + version).toURI());
        try (Rig rig = new Rig(Rig.Transport.EMBEDDED, folder)) {
            Sailor pilot = Voyage.PILOT.join(rig.connect());
            Sailor helm = Voyage.HELM.join(rig.connect());
            together(() -> Voyage.HELM.restore(helm), () -> Voyage.PILOT.restore(pilot));
        }
    }

    private void runInNewProcesses(String part, Voyage firstRole, Voyage secondRole) throws Exception {
        try (Jvm executive = ExecutiveProcess.start(saves)) {
            String settings = executive.await("listening");
            try (Jvm first = new Jvm(settings, Voyage.class.getName(), firstRole, part);
                    Jvm second = new Jvm(settings, Voyage.class.getName(), secondRole, part)) {
                for (Jvm federate : List.of(first, second)) {
                    federate.proceed();
                    federate.await("joined");
                }
                first.proceed();
                second.proceed();
                first.await("done");
                second.await("done");
            }
        }
    }

    private static void together(Job.Work one, Job.Work other) throws Exception {
        for (Job job : List.of(new Job(one), new Job(other))) {
            job.finish();
        }
    }
}
