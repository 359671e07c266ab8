package org.ordo.cli.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ordo.cli.traffic.Harbour.at;
import static org.ordo.cli.traffic.ListenTest.events;
import static org.ordo.cli.traffic.RecordingTest.FIXTURE;

import com.google.protobuf.ByteString;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordo.cli.Invocation;
import org.ordo.cli.JobFailedException;
import org.ordo.cli.recording.RecordedEntry;
import org.ordo.cli.recording.RecordedEvent;
import org.ordo.cli.recording.RecordingWriter;

class ReplayTest {
    private final String federation = "Harbour " + UUID.randomUUID();

    @TempDir
    Path folder;

    private Harbour constrained() throws Exception {
        Harbour viewer = new Harbour(federation, "viewer").subscribe();
        viewer.rti.enableTimeConstrained();
        viewer.expect("constrained");
        return viewer;
    }

    /** The fixture's origin and model, and then these events. */
    private Path recording(RecordedEvent.Builder... events) throws JobFailedException {
        return recording(RecordingTest.entries(FIXTURE).get(1).getModel(), events);
    }

    private Path recording(String model, RecordedEvent.Builder... events) throws JobFailedException {
        Path file = folder.resolve("made.ordorec");
        try (RecordingWriter writer = new RecordingWriter(file, false)) {
            writer.accept(RecordingTest.entries(FIXTURE).get(0));
            writer.accept(RecordedEntry.newBuilder().setModel(model).build());
            for (RecordedEvent.Builder event : events) {
                writer.accept(RecordedEntry.newBuilder().setEvent(event).build());
            }
        }
        return file;
    }

    private static RecordedEvent.Builder event(int number) throws JobFailedException {
        return RecordingTest.entries(FIXTURE).get(number + 1).getEvent().toBuilder();
    }

    @Test
    void aConstrainedFederateGetsEverythingInTimestampOrderLongAfterAFastReplay() throws Exception {
        try (Harbour viewer = constrained()) {
            assertThat(new Background(federation, "replay", FIXTURE, "--fast")
                            .finish()
                            .out())
                    .startsWith("Replayed 8 events.");

            viewer.rti.timeAdvanceRequest(at(10));
            viewer.expect("granted");

            assertThat(viewer.heard)
                    .filteredOn(line -> !line.endsWith("TIMESTAMP"))
                    .containsExactly(
                            "discover Hercules",
                            "update 0000000100c5 hi",
                            "interaction ahoy OrdoCausal",
                            "update 00000001 at 6.0");
            assertThat(viewer.heard)
                    .filteredOn(line -> line.endsWith("TIMESTAMP"))
                    .containsExactly(
                            "interaction 00000001 at 2.0 TIMESTAMP",
                            "update 3f80000040000000 at 5.0 TIMESTAMP",
                            "interaction 00000002 at 7.0 TIMESTAMP",
                            "delete bye at 7.0 TIMESTAMP");
        }
    }

    @Test
    void aFederateThatIsAheadIsNamedAsTheCauseAndNoTimeGetsPastIt() throws Exception {
        try (Harbour viewer = constrained()) {
            viewer.rti.timeAdvanceRequest(at(4));
            viewer.expect("granted");

            Invocation refused = new Background(federation, "replay", FIXTURE).finish();
            assertThat(refused.status()).isEqualTo(1);
            assertThat(refused.err()).contains("already past", "--no-time");

            viewer.rti.enableAsynchronousDelivery();
            new Background(federation, "replay", FIXTURE, "--no-time", "--class", "Signal").finish();
            viewer.evokeUntil(() -> viewer.heard.size() == 2);
            assertThat(viewer.heard).containsExactly("interaction 00000001 at 2.0", "interaction 00000002 at 7.0");
        }
    }

    @Test
    void sendsAtTheInitialTime() throws Exception {
        try (Harbour viewer = constrained()) {
            Path file = recording(event(5).setTime(ByteString.copyFrom(new byte[8])));
            assertThat(new Background(federation, "replay", file).finish().status())
                    .isZero();
            viewer.rti.timeAdvanceRequest(at(1));
            viewer.expect("granted");
            assertThat(viewer.heard).containsExactly("interaction 00000001 at 0.0 TIMESTAMP");
        }
    }

    @Test
    void startsAtItsPointKeepsItsPaceAndAnswersALateJoiner() throws Exception {
        Path file = recording(
                event(1).setElapsedNs(0), event(3).setElapsedNs(0), event(8).setElapsedNs(3_600_000_000_000L));
        Background replay = new Background(federation, "replay", file, "--start-at", "go", "--name", "ghost");
        try (Harbour viewer = new Harbour(federation, "viewer").subscribe()) {
            viewer.synchronize("go");
            viewer.evokeUntil(() -> viewer.heard.size() == 2);

            assertThat(events(new Background(federation, "tap", "--count", 2).finish()))
                    .containsExactly(
                            "#1 discover Vessel.Tug \"Hercules\" from \"ghost\"",
                            "#2 update Vessel.Tug \"Hercules\" from \"ghost\": Name=\"\u00c5\"");
            assertThat(replay.isDone()).as("its last event is an hour away").isFalse();

            viewer.expel("ghost");
            assertThat(replay.finish().err()).contains("This federate was resigned");
        }
    }

    @Test
    void aListenerHearsADirectedInteractionAndTheTransportationAsRecordedInTopologyDirect() throws Exception {
        Path fom = Files.writeString(
                folder.resolve("directed.xml"),
                Files.readString(Harbour.FOM)
                        .replace(
                                "<name>Tug</name>",
                                "<name>Tug</name><directedInteraction><name>Chat</name></directedInteraction>"));
        Path file = recording(
                Invocation.ordo("fom", "merge", fom).out(),
                event(1),
                event(3).setTransportation("OrdoCausalTotal"),
                event(8).setObject("Hercules").setTransportation("OrdoCausalTotal"));
        Background tap =
                new Background(federation, "tap", "--fom", fom, "--json", "--settings=embedded;topology=direct");

        assertThat(new Background(federation, "replay", file, "--fast").finish().out())
                .startsWith("Replayed 3 events.");

        assertThat(events(tap.finish()))
                .satisfiesExactly(
                        line -> assertThat(line).contains("discover"),
                        line -> assertThat(line).contains("update", "OrdoCausalTotal"),
                        line -> assertThat(line).contains("Chat", "\"object\": \"Hercules\"", "OrdoCausalTotal"),
                        line -> assertThat(line).contains("delete"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theRecordedModelFitsAFederationOfEitherStandard(boolean hla4) throws Exception {
        Path file = folder.resolve("module.xml");
        RecordedModule.write(RecordingTest.entries(FIXTURE).get(1).getModel(), file);

        Invocation check = Invocation.ordo("fom", "check", "--hla4=" + hla4, file);

        assertThat(check.out()).contains(" 3 attributes", " 2 parameters", "0 errors, 0 warnings");
    }

    @Test
    void speedShortensTheWaitAndATakenNameIsReplaced() throws Exception {
        Path file = recording(event(1).setElapsedNs(0), event(8).setElapsedNs(3_600_000_000_000L));
        try (Harbour viewer = new Harbour(federation, "viewer").subscribe()) {
            viewer.register("Hercules");
            assertThat(new Background(federation, "replay", file, "--speed", "1e5", "--json")
                            .finish()
                            .out())
                    .contains("\"events\": 2");
            viewer.evokeUntil(() -> viewer.heard.size() == 3);
            assertThat(viewer.heard.get(0)).startsWith("discover HLA");
            assertThat(viewer.heard).endsWith("interaction ahoy OrdoCausal", "delete");
        }
    }
}
