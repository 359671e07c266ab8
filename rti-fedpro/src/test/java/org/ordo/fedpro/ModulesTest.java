package org.ordo.fedpro;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ordo.fedpro.Values.list;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModulesTest {
    @TempDir
    Path folder;

    private Rig rig;
    private Client client;

    @BeforeEach
    void start() throws IOException {
        Files.createDirectories(folder.resolve("listed/sea"));
        Files.write(folder.resolve("listed/harbour one.xml"), Rig.fom());
        Files.writeString(folder.resolve("listed/deep.xml"), "not the one");
        Files.write(folder.resolve("listed/sea/deep.xml"), Rig.fom());
        Files.write(folder.resolve("secret.xml"), Rig.fom());
        Files.createSymbolicLink(folder.resolve("listed/link.xml"), folder.resolve("secret.xml"));
        rig = new Rig(folder.resolve("absent"), folder.resolve("listed"));
        client = rig.connect(Transport.TCP, "");
    }

    @AfterEach
    void stop() throws IOException {
        rig.close();
    }

    @Test
    void aNameIsFoundByItsLongestEnding() throws IOException {
        for (String name : List.of(
                "harbour one.xml",
                "..\\data\\harbour one.xml",
                "file:/C:/models/harbour%20one.xml",
                "jar:file:/app.jar!/sea/deep.xml",
                "https://models.example/sea/deep.xml?v=2#top")) {
            client.call("createFederationExecution", name, Rig.url(name));
            client.call("joinFederationExecution", "test", name);
            assertThat(client.call("getObjectClassHandle", "Ship")).isNotNull();
            client.call("resignFederationExecution", "NO_ACTION");
        }
    }

    @Test
    void nothingOutsideTheFoldersIsReadOrFetched() throws IOException {
        try (ServerSocketChannel web = ServerSocketChannel.open()) {
            web.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0)).configureBlocking(false);
            Path secret = folder.resolve("secret.xml");
            for (String name : List.of(
                    "../secret.xml",
                    "sea/../../secret.xml",
                    "file:%2e%2e%2fsecret.xml",
                    secret.toString(),
                    secret.toUri().toString(),
                    "link.xml",
                    "sea",
                    "",
                    "nul\0.xml",
                    "org/ordo/fedpro/harbour.xml",
                    "http://127.0.0.1:" + web.socket().getLocalPort() + "/harbour.xml")) {
                assertThatThrownBy(() -> client.call("createFederationExecution", "f", Rig.url(name)), "%s", name)
                        .hasMessageStartingWith("CouldNotOpenFOM")
                        .hasMessageContaining("--fom-dir");
            }
            assertThat(web.accept()).isNull();
        }
    }

    @Test
    void twoModulesMayHaveOneName() throws IOException {
        byte[] other = new String(Rig.fom(), UTF_8).replace("Ship", "Barge").getBytes(UTF_8);
        client.call("createFederationExecutionWithModules", "f", list(Rig.zipped(Rig.fom()), Rig.zipped(other)));
        client.call("joinFederationExecution", "test", "f");
        assertThat(client.call("getObjectClassHandle", "Ship"))
                .isNotEqualTo(client.call("getObjectClassHandle", "Barge"));
    }

    @Test
    void aDamagedArchiveCostsOnlyItsCall() throws IOException {
        byte[] whole = (byte[]) Rig.zipped(Rig.fom()).get(1);
        for (List<Object> module : List.of(
                list(null, Rig.fom()), list(null, Arrays.copyOf(whole, 100)), Rig.zipped(Rig.fom(), Rig.fom()))) {
            assertThatThrownBy(() -> client.call("createFederationExecution", "f", module))
                    .hasMessageStartingWith("CouldNotOpenFOM")
                    .hasMessageContaining("a compressed module");
        }
    }

    @Test
    void theStandardMimCannotBeSupplied() throws IOException {
        List<Object> modules = list(Rig.zipped(Rig.fom()));
        assertThatThrownBy(
                        () -> client.call("createFederationExecutionWithMIM", "f", modules, Rig.url("HLAstandardMIM")))
                .hasMessageStartingWith("DesignatorIsHLAstandardMIM");
    }

    @Test
    void eachEvolvedClientGetsTheSpellingThatItKnows() throws IOException {
        Client java = rig.connect(Transport.TCP, Rig.EVOLVED);
        assertThatThrownBy(() -> java.call("createFederationExecution", "f", Rig.url("file:/none.xml")))
                .hasMessageStartingWith("CouldNotOpenFOM");
        byte[] other =
                new String(Rig.fom(), UTF_8).replace("Receive", "TimeStamp").getBytes(UTF_8);
        List<Object> clash = list(Rig.zipped(Rig.fom()), Rig.zipped(other));
        assertThatThrownBy(() -> java.call("createFederationExecutionWithModules", "f", clash))
                .hasMessageStartingWith("InconsistentFDD");
        Client cpp = rig.connect(Transport.TCP, Rig.EVOLVED);
        assertThatThrownBy(() -> cpp.call("createFederationExecution", "f", Rig.url("none.xml")))
                .hasMessageStartingWith("CouldNotOpenFDD");
        assertThatThrownBy(() -> cpp.call("createFederationExecution", "f", Rig.file("./bad.xml", new byte[9])))
                .hasMessageStartingWith("ErrorReadingFDD");
    }
}
