package org.ordo.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ordo.system.Fort.keyFile;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.exceptions.ConnectionFailed;
import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import java.io.IOException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordo.net.emulator.CuttingProxy;
import org.ordo.net.guard.Gatekeeper;
import org.ordo.net.guard.Guards;
import org.ordo.net.guard.Limits;
import org.ordo.net.tcp.TcpDialer;
import org.ordo.net.tls.ClientTls;
import org.ordo.net.tls.ServerTls;
import org.ordo.net.wire.Admission;

class TlsTest {
    private static final String TRUST = "tls.ca=" + keyFile("ca.pem");

    @AutoClose
    private Fort fort;

    private static ServerTls keys(String name, boolean demandsCertificates) throws IOException {
        return ServerTls.read(
                keyFile(name + ".pem"), keyFile(name + ".key"), demandsCertificates ? keyFile("ca.pem") : null);
    }

    private static String showing(String name) {
        return TRUST + ";tls.cert=" + keyFile(name + ".pem") + ";tls.key=" + keyFile(name + ".key");
    }

    @ParameterizedTest
    @ValueSource(strings = {"relay", "direct"})
    void federatesWithCertificatesTalk(String topology) throws Exception {
        fort = new Fort(keys("server", true));
        String settings = showing("client") + ";topology=" + topology;
        Sailor sender = fort.connect(settings).join("sender", "sea").publish("Chat");
        Sailor receiver = fort.connect(settings).join("receiver", "sea").subscribe("Chat");
        sender.send("Chat", "ahoy");
        assertThat(receiver.hearThrough("receiveInteraction")).containsExactly("receiveInteraction ahoy");
    }

    @Test
    void theDirectPathGetsAKeyFromTheExecutive() throws Exception {
        fort = new Fort(keys("server", false));
        fort.connect(TRUST + ";topology=direct").join("founder", "sea");
        HandLink member =
                new HandLink(new TcpDialer("localhost", fort.port(), ClientTls.read(keyFile("ca.pem"), null, null)));
        Admission admission = member.ask(HandLink.joining("member")).getAdmission();
        member.close();
        assertThat(admission.getTopology().getKey().size()).isEqualTo(32);
    }

    @Test
    void aCutLinkResumesWithoutBeingTakenForAStranger() throws Exception {
        fort = new Fort(new Guards(Limits.DEFAULT, new Gatekeeper(petition -> {}), keys("server", false)));
        try (CuttingProxy proxy = new CuttingProxy(fort.port())) {
            Sailor sender = fort.connect(TRUST + ";port=" + proxy.port())
                    .join("sender", "sea")
                    .publish("Chat");
            Sailor receiver = fort.connect(TRUST).join("receiver", "sea").subscribe("Chat");
            proxy.cut(true);
            sender.send("Chat", "x".repeat(1 << 20));
            assertThat(receiver.await("receiveInteraction").argument(byte[].class))
                    .hasSize(1 << 20);
            // Dials overlap when one is slow.
            assertThat(proxy.connections()).isGreaterThan(1);
        }
    }

    @Test
    void theExecutivesOwnProcessGetsInWhoeverIssuedItsCertificate() throws Exception {
        ServerTls tls = keys("stranger", true);
        fort = new Fort(tls);
        Sailor own = new Sailor(CallbackModel.HLA_EVOKED, new TcpDialer(Rig.LOOPBACK, fort.port(), tls.ownClient()));
        assertThat(own.connect("localhost").takeAll()).isEmpty();
        own.rti.disconnect();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            server    | false | plain    | takes only TLS
            stranger  | false | trusting | is not trusted
            server    | false | java     | is not trusted
            elsewhere | false | trusting | 127.0.0.1 found
            server    | true  | trusting | tls.cert
            server    | true  | stranger | tls.cert
            """)
    void aRefusalNamesItsCause(String server, boolean demandsCertificates, String client, String cause)
            throws Exception {
        fort = new Fort(keys(server, demandsCertificates));
        String settings = switch (client) {
            case "plain" -> "";
            case "java" -> "tls=true";
            case "trusting" -> TRUST;
            default -> showing(client);
        };
        assertThatThrownBy(() -> fort.connect(settings))
                .isInstanceOf(ConnectionFailed.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aFederateThatWantsTlsNeverGoesOnWithout() throws Exception {
        fort = new Fort(Guards.DEFAULT);
        assertThatThrownBy(() -> fort.connect(TRUST))
                .isInstanceOf(ConnectionFailed.class)
                .hasMessageContaining("does not use TLS");
        assertThatThrownBy(() -> fort.connect("tls.ca=absent.pem"))
                .isInstanceOf(InvalidLocalSettingsDesignator.class)
                .hasMessageContaining("absent.pem");
    }
}
