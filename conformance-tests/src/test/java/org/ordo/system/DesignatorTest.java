package org.ordo.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederationExecutionInformationSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordo.exec.Executive;
import org.ordo.exec.flow.FlowLimits;
import org.ordo.net.tcp.TcpDialer;
import org.ordo.net.tcp.TcpServer;

/** Each form of the settings designator reaches the executive that it names. The child processes use ORDO_SETTINGS. */
class DesignatorTest {
    private static final String MARKER = "the executive of DesignatorTest";

    private TcpServer server;

    @TempDir
    private Path folder;

    @AfterEach
    void stopTheExecutive() {
        if (server != null) {
            server.close();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "127.0.0.1:PORT",
                "rti://127.0.0.1:PORT",
                "tcp://127.0.0.1:PORT",
                "127.0.0.1;port=PORT",
                "host=127.0.0.1\nport=PORT",
                "crcAddress=127.0.0.1:PORT",
                "crcHost=127.0.0.1;crcPort=PORT",
                "crcHost=127.0.0.1\r\ncrcPort=PORT\r\nLRC.UDP.port=6000",
                "booster@127.0.0.1:PORT"
            })
    void anAddress(String form) throws Exception {
        assertReaches(form.replace("PORT", listen(Rig.LOOPBACK, 0)));
    }

    @Test
    void aHostName() throws Exception {
        assertReaches("localhost:" + listen("localhost", 0));
    }

    @Test
    void anIpv6Address() throws Exception {
        assertReaches("[::1]:" + listenOrSkip("::1", 0));
    }

    @Test
    void aHostAloneAndNothingAtAllMeanTheDefaultPort() throws Exception {
        assumeTrue(
                System.getenv("ORDO_SETTINGS") == null && System.getProperty("ordo.settings") == null,
                "the environment names another executive");
        listenOrSkip("localhost", 8989);
        assertReaches("localhost");
        assertReaches("");
    }

    @Test
    void theSystemProperty() throws Exception {
        String before = System.setProperty("ordo.settings", Rig.LOOPBACK + ":" + listen(Rig.LOOPBACK, 0));
        try {
            assertReaches("");
            assertReaches("portico.connection=jvm");
        } finally {
            System.getProperties().compute("ordo.settings", (key, ours) -> before);
        }
    }

    @Test
    void aFileOrAResource() throws Exception {
        Path file = Files.writeString(
                folder.resolve("rti.properties"), "host = 127.0.0.1\nport = " + listen(Rig.LOOPBACK, 0) + "\n");
        assertReaches(file.toString());
        assertReaches(file.toUri().toString());
        ContextLoader.with(folder.toUri().toURL(), () -> {
            assertReaches("rti.properties");
            assertReaches("classpath:rti.properties");
        });
    }

    @Test
    void embeddedIsSharedByTheFederatesOfAJvm() throws Exception {
        Sailor creator = new Sailor(CallbackModel.HLA_EVOKED).connect("embedded");
        creator.rti.createFederationExecution(MARKER, Models.of("sea.xml"));
        assertReaches("embedded");
        assertReaches("embedded=true");
        creator.rti.destroyFederationExecution(MARKER);
        creator.rti.disconnect();
    }

    /** Starts an executive with a federation that no other has, and gives its port. */
    private String listen(String host, int port) throws Exception {
        server = TcpServer.start(Rig.address(host, port), new Executive(Rig.options(FlowLimits.DEFAULT)));
        int bound = server.address().getPort();
        Sailor creator = new Sailor(CallbackModel.HLA_EVOKED, new TcpDialer(host, bound)).connect(Rig.LOOPBACK);
        creator.rti.createFederationExecution(MARKER, Models.of("sea.xml"));
        creator.rti.disconnect();
        return String.valueOf(bound);
    }

    private String listenOrSkip(String host, int port) throws Exception {
        try {
            return listen(host, port);
        } catch (IOException unavailable) {
            return abort("cannot listen on " + host + ", port " + port + ": " + unavailable.getMessage());
        }
    }

    private static void assertReaches(String designator) throws Exception {
        Sailor sailor = new Sailor(CallbackModel.HLA_EVOKED).connect(designator);
        sailor.rti.listFederationExecutions();
        assertThat(sailor.await("reportFederationExecutions").argument(FederationExecutionInformationSet.class))
                .as(designator)
                .anyMatch(each -> each.federationExecutionName.equals(MARKER));
        sailor.rti.disconnect();
    }
}
