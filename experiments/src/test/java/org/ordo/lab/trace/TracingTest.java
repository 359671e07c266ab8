package org.ordo.lab.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordo.exec.Executive;
import org.ordo.exec.ExecutiveOptions;
import org.ordo.lab.Executives;
import org.ordo.lrc.hla2010.OrdoRtiFactory;
import org.ordo.net.trace.TraceFile;
import org.ordo.net.virtual.Delay;
import org.ordo.net.virtual.VirtualNetwork;

/** Real LRCs and a real executive write traces, and the laboratory reads them. */
class TracingTest {
    private static final long MS = 1_000_000;
    private static final byte[] NO_TAG = {};
    private static final String ODD_NAME = "\"é\\\n";
    private static final String FOM = """
            <objectModel><objects><objectClass><name>HLAobjectRoot</name><objectClass><name>Tank</name>
            <attribute><name>Place</name><transportation>HLAreliable</transportation><order>Receive</order></attribute>
            <attribute><name>Fuel</name><transportation>HLAreliable</transportation><order>Receive</order></attribute>
            </objectClass></objectClass></objects></objectModel>
            """;

    @TempDir
    Path folder;

    private final VirtualNetwork network = new VirtualNetwork(1, 600_000 * MS);
    private Executive executive = Executives.withoutSaves();

    @ParameterizedTest
    @ValueSource(strings = {"topology=relay", "topology=direct", "topology=direct;categories=*:ero", "tuning.cfmMs=5"})
    void theExecutiveAndTheLrcsRecordTheSame(String settings) throws RTIexception, IOException {
        try (TraceFile central = TraceFile.open(file("all"))) {
            traceTo(central);
            play(settings + ";trace=" + file("sender"), "trace=" + file("receiver"));
        }
        List<String> own = new ArrayList<>(Files.readAllLines(file("sender")));
        own.addAll(Files.readAllLines(file("receiver")));
        assertThat(Files.readAllLines(file("all"))).hasSize(4).containsExactlyInAnyOrderElementsOf(own);
        assertThat(own.get(0))
                .matches("\\{\"trace\":1,\"federation\":\"F\",\"execution\":\"\\d+\","
                        + "\"federate\":\"sender\",\"ns\":(\\d+),"
                        + "\"event\":\"send\",\"message\":\"1@\\1\",\"kind\":\"update\","
                        + "\"class\":\"HLAobjectRoot.Tank\","
                        + "\"object\":\"\\w+\",\"transportation\":\"\\w+\",\"order\":\"receive\"}");
        Execution execution = read("sender", "receiver", "all");
        assertThat(execution.trace().heardBy(ODD_NAME)).containsExactly("Tank", "Tank");
        assertThat(execution.unmatched() + execution.repeated()).isZero();
    }

    @Test
    void delaysAreExactOnOneHost() throws RTIexception, IOException {
        try (TraceFile central = TraceFile.open(file("all"))) {
            traceTo(central);
            play("link.delay=100", "");
        }
        assertThat(new Verdict(read("all").trace()).at(name -> true).meanDelayMs())
                .isCloseTo(100 + 9 + 1, within(0.001));
    }

    @Test
    void federatesShareAFileAndALaterRunIsAdded() throws RTIexception, IOException {
        String shared = "trace=" + file("shared");
        play(shared, shared);
        Files.writeString(file("shared"), Files.readString(file("shared")) + "{\"trace\":1,\"fed");
        executive = Executives.withoutSaves();
        play(shared, shared);
        List<String> warnings = new ArrayList<>();
        assertThat(TraceFiles.read(List.of(file("shared")), warnings::add))
                .extracting(execution -> execution.trace().steps().size())
                .containsExactly(4, 4);
        assertThat(warnings).singleElement().asString().contains("line 5 is cut short");
    }

    @Test
    void whatAnUntracedFederateSentIsUnmatched() throws RTIexception, IOException {
        play("", "trace=" + file("receiver"));
        assertThat(read("receiver").unmatched()).isEqualTo(2);
    }

    @Test
    void aFileThatIsNoTraceIsRefusedAndKept() throws IOException {
        Path other = Files.writeString(file("other"), FOM);
        assertThatThrownBy(() -> connect("trace=" + other))
                .isInstanceOf(InvalidLocalSettingsDesignator.class)
                .hasMessageContaining("something other than a trace");
        assertThat(other).hasContent(FOM);
        assertThatThrownBy(() -> connect("trace=" + folder.resolve("missing/t")))
                .isInstanceOf(InvalidLocalSettingsDesignator.class)
                .hasMessageContaining("missing");
    }

    /** An update, of which the receiver wants a part, and then a deletion. */
    private void play(String senderSettings, String receiverSettings) throws RTIexception, IOException {
        RTIambassador sender = connect(senderSettings);
        URL fom = Files.writeString(folder.resolve("fom.xml"), FOM).toUri().toURL();
        sender.createFederationExecution("F", fom);
        sender.joinFederationExecution("sender", "test", "F");
        RTIambassador receiver = connect(receiverSettings);
        receiver.joinFederationExecution(ODD_NAME, "test", "F");
        ObjectClassHandle tank = sender.getObjectClassHandle("Tank");
        AttributeHandleSet attributes = sender.getAttributeHandleSetFactory().create();
        attributes.add(sender.getAttributeHandle(tank, "Place"));
        receiver.subscribeObjectClassAttributes(tank, attributes);
        attributes.add(sender.getAttributeHandle(tank, "Fuel"));
        sender.publishObjectClassAttributes(tank, attributes);
        AttributeHandleValueMap values =
                sender.getAttributeHandleValueMapFactory().create(2);
        for (AttributeHandle attribute : attributes) {
            values.put(attribute, new byte[] {1});
        }
        ObjectInstanceHandle object = sender.registerObjectInstance(tank);
        sender.updateAttributeValues(object, values, NO_TAG);
        receiver.evokeMultipleCallbacks(1, 1);
        sender.deleteObjectInstance(object, NO_TAG);
        receiver.evokeMultipleCallbacks(1, 1);
    }

    /** The links are lopsided, which would spoil an estimate of the executive's clock. */
    private RTIambassador connect(String settings) throws RTIexception {
        RTIambassador rti = OrdoRtiFactory.ambassador(network.dialer(executive, Delay.fixed(9 * MS), Delay.fixed(MS)));
        rti.connect(new NullFederateAmbassador(), CallbackModel.HLA_EVOKED, "embedded;" + settings);
        return rti;
    }

    private void traceTo(TraceFile file) {
        executive = new Executive(new ExecutiveOptions(folder, getClass().getClassLoader()).withTrace(file));
    }

    private Execution read(String... names) {
        List<Execution> executions =
                TraceFiles.read(Stream.of(names).map(this::file).toList(), Assertions::fail);
        assertThat(executions).hasSize(1);
        return executions.get(0);
    }

    private Path file(String name) {
        return folder.resolve(name + ".jsonl");
    }
}
