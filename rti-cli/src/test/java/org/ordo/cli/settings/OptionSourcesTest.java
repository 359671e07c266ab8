package org.ordo.cli.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordo.cli.Invocation;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

class OptionSourcesTest {
    @TempDir
    Path folder;

    private final Map<String, String> environment = new HashMap<>();
    private final Server server = new Server();

    static final class Extra {
        @Option(names = "--no-web")
        boolean noWeb;

        @Option(names = "--allow")
        List<String> allowed = new ArrayList<>();
    }

    @Command(name = "serve", mixinStandardHelpOptions = true)
    static final class Server implements Runnable {
        @Option(names = "--port")
        int port = 1;

        @Option(names = "--save-dir")
        String saveDirectory = "saves";

        @Mixin
        Extra extra = new Extra();

        @Override
        public void run() {}
    }

    private Invocation run(String... arguments) {
        CommandLine command = new CommandLine(server);
        OptionSources.addTo(command.getCommandSpec(), environment);
        return Invocation.of(command, arguments);
    }

    private String file(String text) throws IOException {
        return Files.writeString(folder.resolve("ordo.conf"), text).toString();
    }

    @Test
    void aFlagBeatsAVariableWhichBeatsTheFile() throws IOException {
        environment.put("ORDO_SERVE_CONFIG", file("port = 2\nsave-dir = filed\nallow = a\nallow = b\nno-web\n"));
        environment.put("ORDO_SERVE_PORT", "3");
        environment.put("ORDO_SERVE_SAVE_DIR", "${user.home}");

        assertThat(run("--port", "4")).isEqualTo(new Invocation(0, "", ""));

        assertThat(server.port).isEqualTo(4);
        assertThat(server.saveDirectory).isEqualTo("${user.home}");
        assertThat(server.extra.allowed).containsExactly("a", "b");
        assertThat(server.extra.noWeb).isTrue();
    }

    @Test
    void aVariableTurnsOffWhatTheFileTurnsOn() throws IOException {
        environment.put("ORDO_SERVE_NO_WEB", "no");
        assertThat(run("--config=" + file("no-web = yes")).status()).isZero();
        assertThat(server.extra.noWeb).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "save-dir=C:\\new saves",
                "\ufeff[exec]\r\n; mine\r\n  saveDir : C:\\new saves   # here\r\n",
                "--save-dir C:\\new saves",
                "SAVE_DIR\u00a0= \"C:\\new saves\" # here\nsave.dir = 'C:\\new saves'\n\u001a"
            })
    void readsAFileAsPeopleWriteIt(String text) throws IOException {
        assertThat(run("--config", file(text)).err()).isEmpty();
        assertThat(server.saveDirectory).isEqualTo("C:\\new saves");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            prot = 2       | line 2: "prot" is no option of 'serve'. Did you mean "port"?
            port = 3       | line 2: port has another value in
            no-web = maybe | line 2: no-web must be true or false, not "maybe"
            save-dir =     | line 2: save-dir has no value
            = 7            | line 2: expected a setting
            config = other | line 2: a settings file cannot name another
            help           | line 2: "help" is no option
            """)
    void refusesAMistakeByItsLine(String line, String complaint) throws IOException {
        Invocation result = run("--config", file("port = 2\n" + line));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("ordo.conf, " + complaint);
    }

    @Test
    void warnsOfAMisspeltVariableButNotOfAContainersServiceLinks() {
        environment.put("ORDO_SERVE_SAVEDIRR", "x");
        environment.put("ORDO_SERVE_PORT", "tcp://192.0.2.1:8989");
        environment.put("ORDO_SERVE_PORT_8989_TCP_ADDR", "192.0.2.1");
        environment.put("ORDO_SERVE_SERVICE_HOST", "192.0.2.1");

        Invocation result = run();

        assertThat(result.status()).isZero();
        assertThat(result.err()).hasLineCount(1).contains("ORDO_SERVE_SAVEDIRR", "Did you mean ORDO_SERVE_SAVE_DIR?");
        assertThat(server.port).isEqualTo(1);
    }

    @Test
    void helpNeedsNoFile() {
        environment.put("ORDO_SERVE_CONFIG", "absent.conf");
        assertThat(run("--help").out()).contains("--config", "ORDO_SERVE_PORT");
        assertThat(run().err()).contains("there is no file", "absent.conf");
    }

    @Test
    void theExecutiveSaysWhereAWrongValueCameFrom() throws IOException {
        Invocation result = Invocation.ordo("exec", "--config", file("bind = 127.0.0.1\nport = http"));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err())
                .contains("not 'http'", "--port came from " + folder.resolve("ordo.conf") + ", line 2.")
                .doesNotContain("--bind came");
    }
}
