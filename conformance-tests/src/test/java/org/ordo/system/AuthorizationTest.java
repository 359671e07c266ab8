package org.ordo.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import hla.rti1516_2025.CallbackModel;
import hla.rti1516_2025.NullFederateAmbassador;
import hla.rti1516_2025.RTIambassador;
import hla.rti1516_2025.RtiConfiguration;
import hla.rti1516_2025.RtiFactoryFactory;
import hla.rti1516_2025.auth.Credentials;
import hla.rti1516_2025.auth.HLAnoCredentials;
import hla.rti1516_2025.auth.HLAplainTextPassword;
import hla.rti1516_2025.exceptions.InvalidCredentials;
import hla.rti1516_2025.exceptions.NotConnected;
import hla.rti1516_2025.exceptions.Unauthorized;
import hla.rti1516e.exceptions.ConnectionFailed;
import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import hla.rti1516e.exceptions.RTIinternalError;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordo.net.guard.Gatekeeper;
import org.ordo.net.guard.Guards;
import org.ordo.net.guard.Limit;
import org.ordo.net.guard.PasswordAuthorizer;
import org.ordo.net.guard.PasswordFile;
import org.ordo.net.guard.Petition;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.FrameKind;
import org.ordo.net.wire.Frames;
import org.ordo.net.wire.Nothing;
import org.ordo.net.wire.Request;

class AuthorizationTest {
    @TempDir
    private Path folder;

    @AutoClose
    private Fort fort;

    private void requirePassword() throws IOException {
        PasswordFile.put(folder.resolve("passwords"), "crew", "open; sesame", 10);
        PasswordFile.put(folder.resolve("passwords"), "guests", "barley", 10);
        fort = new Fort(new PasswordAuthorizer(folder.resolve("passwords")));
    }

    private void connect(RTIambassador rti, Credentials credentials) throws Exception {
        RtiConfiguration where = RtiConfiguration.createConfiguration().withRtiAddress(fort.address());
        rti.connect(new NullFederateAmbassador(), CallbackModel.HLA_EVOKED, where, credentials);
    }

    @Test
    void aFederateOf2010GivesItsPasswordAsASetting() throws Exception {
        requirePassword();
        Path file = Files.writeString(folder.resolve("mine"), "open; sesame\r\n");
        Sailor sender =
                fort.connect("passwordFile=" + file).join("sender", "sea").publish("Chat");
        Sailor receiver =
                fort.connect("password=barley").join("receiver", "sea").subscribe("Chat");
        sender.send("Chat", "x".repeat(100_000));
        assertThat(receiver.await("receiveInteraction").argument(byte[].class)).hasSize(100_000);
        assertThatThrownBy(() -> fort.connect(""))
                .isInstanceOf(ConnectionFailed.class)
                .hasMessageContaining("requires a password");
        assertThatThrownBy(() -> fort.connect("password=oats"))
                .isInstanceOf(ConnectionFailed.class)
                .hasMessage("The password is wrong.");
    }

    @Test
    void aFederateOf2025GivesCredentialsAndMayTryAgain() throws Exception {
        requirePassword();
        RTIambassador rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
        assertThatThrownBy(() -> connect(rti, new HLAnoCredentials())).isInstanceOf(Unauthorized.class);
        assertThatThrownBy(() -> connect(rti, new Credentials("token", new byte[1])))
                .isInstanceOf(InvalidCredentials.class);
        assertThatThrownBy(rti::listFederationExecutions).isInstanceOf(NotConnected.class);
        connect(rti, new HLAplainTextPassword("open; sesame"));
        rti.listFederationExecutions();
        rti.disconnect();
    }

    @Test
    void theAuthorizerIsAskedAtConnectCreateJoinAndDestroy() throws Exception {
        List<String> asked = new CopyOnWriteArrayList<>();
        fort = new Fort(petition -> {
            asked.add((petition + " " + petition.federateName()).strip());
            if (petition.federateName().equals("pirate") || petition.operation() == Petition.Operation.DESTROY) {
                throw Fault.UNAUTHORIZED.because("Not you.");
            }
        });
        Sailor sailor = fort.connect("");
        assertThatThrownBy(() -> sailor.join("pirate", "sea"))
                .isInstanceOf(RTIinternalError.class)
                .hasMessage("Not you.");
        sailor.rti.joinFederationExecution("pilot", "pilot", "sea");
        RTIambassador modern = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
        connect(modern, new HLAnoCredentials());
        assertThatThrownBy(() -> modern.destroyFederationExecution("sea")).isInstanceOf(Unauthorized.class);
        assertThat(asked)
                .containsExactly(
                        "CONNECT", "CREATE sea", "JOIN sea pirate", "JOIN sea pilot", "CONNECT", "DESTROY sea");
    }

    @Test
    void aSlowAuthorizerHoldsUpNoFederation() throws Exception {
        Semaphore verdicts = new Semaphore(0);
        fort = new Fort(petition -> {
            if (petition.federation().equals("slow")) {
                verdicts.acquireUninterruptibly();
            }
        });
        Sailor asker = fort.join("asker");
        Sailor other = fort.join("other").regulate();
        Job creating = new Job(() -> asker.rti.createFederationExecution("slow", Models.of("sea.xml")));
        await().until(verdicts::hasQueuedThreads);
        assertThat(other.advanceTo(5)).containsExactly("timeAdvanceGrant @5");
        verdicts.release();
        creating.finish();
    }

    @Test
    void aLinkThatSkipsTheGreetingGetsNothingAndOneTry() throws Exception {
        requirePassword();
        fort.connect("password=barley").join("member", "sea");
        for (Request.Builder request :
                List.of(Request.newBuilder().setList(Nothing.getDefaultInstance()), HandLink.joining("stowaway"))) {
            HandLink stranger = fort.hand();
            assertThat(stranger.ask(request).getFault()).isEqualTo("Unauthorized");
            assertThat(stranger.isThrownOut()).isTrue();
        }
    }

    @Test
    void aStrangerGetsLittleMemoryAndLittleTime() throws Exception {
        fort = new Fort(new Guards(Fort.limits(Limit.HANDSHAKE_SECONDS, 2), new Gatekeeper(petition -> {}), null));
        Sailor member = fort.join("member");
        HandLink silent = fort.hand();
        assertThat(silent.isThrownOut()).isTrue();
        assertThat(member.takeAll()).isEmpty();
        try (Socket socket = fort.socket()) {
            socket.getOutputStream().write(new byte[] {'O', 'R', 'D', 'O', 0, 0, 0, 1, 0, 1, 0, 1});
            // The whole frame, were it awaited, would be answered.
            socket.getOutputStream()
                    .write(Frames.control(
                            FrameKind.REQUEST,
                            Request.newBuilder().setDestroy("x".repeat(65_532)).build()));
            assertThat(socket.getInputStream().readAllBytes()).hasSize(8);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"password=open;sesame", "password sesame", "password: sesame", "h;password=a;sesame b"})
    void aMistypedPasswordIsNotQuoted(String settings) {
        assertThatThrownBy(() -> new Sailor(hla.rti1516e.CallbackModel.HLA_EVOKED).connect(settings))
                .isInstanceOf(InvalidLocalSettingsDesignator.class)
                .hasMessageContaining("passwordFile")
                .hasMessageNotContaining("sesame");
    }
}
