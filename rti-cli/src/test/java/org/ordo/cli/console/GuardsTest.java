package org.ordo.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GuardsTest {
    private static final List<String> READS = List.of(
            "/metrics",
            "/api/federations",
            "/api/status",
            "/api/model?federation=F",
            "/api/class?federation=F&class=Vessel",
            "/api/fom?federation=F",
            "/api/objects?federation=F");
    private static final List<String> ACTIONS = List.of(
            "/api/expel?federation=F&federate=one",
            "/api/save?federation=F&label=x",
            "/api/destroy?federation=F&expel=true");

    @TempDir
    Path saves;

    private static void assertUntouched(Scene scene) throws IOException {
        assertThat(scene.status("F").federates()).hasSize(1);
        assertThat(scene.status("F").saves().saving()).isNull();
    }

    @Test
    void actionsNeedTheToken() throws Exception {
        try (Scene scene = new Scene(saves)) {
            scene.join("F", "one");
            for (String action : ACTIONS) {
                assertThat(scene.request("POST", action).error()).startsWith("401 This needs the console's token");
                for (String wrong : List.of("Bearer ", "Bearer " + Scene.TOKEN + "x", "Bearer a", Scene.TOKEN)) {
                    assertThat(scene.request("POST", action, "Authorization: " + wrong)
                                    .code())
                            .isEqualTo(401);
                }
            }
            assertUntouched(scene);
        }
    }

    @Test
    void otherSitesNeitherReadNorActEvenWithTheToken() throws Exception {
        List<String> foreign = List.of(
                "Origin: http://other.example",
                "Origin: http://127.0.0.1:1",
                "Origin: null",
                "Sec-Fetch-Site: cross-site",
                "Sec-Fetch-Site: same-site",
                "Host: rebound.example:8990",
                "Host: localhost.rebound.example",
                "Host: 127.0.0.1.rebound.example");
        try (Scene scene = new Scene(saves)) {
            scene.join("F", "one");
            for (String header : foreign) {
                for (String read : READS) {
                    assertThat(scene.get(read, header, Scene.AUTHORIZED).code())
                            .as(header)
                            .isEqualTo(403);
                }
                for (String action : ACTIONS) {
                    assertThat(scene.request("POST", action, header, Scene.AUTHORIZED)
                                    .code())
                            .as(header)
                            .isEqualTo(403);
                }
            }
            assertUntouched(scene);
            assertThat(scene.get("/", "Sec-Fetch-Site: cross-site").code())
                    .as("a link to the page")
                    .isEqualTo(200);
            assertThat(scene.get("/api/status", "Host: localhost:9", "Origin: http://localhost:9")
                            .code())
                    .isEqualTo(200);
            assertThat(scene.get("/api/status", "Host: [::1]:9").code()).isEqualTo(200);
        }
    }

    @Test
    void readingThroughAProxyNeedsTheToken() throws Exception {
        try (Scene scene = new Scene(saves)) {
            scene.join("F", "one");
            for (String read : READS) {
                assertThat(scene.get(read).code()).isEqualTo(200);
                assertThat(scene.get(read, "X-Forwarded-For: 192.0.2.1").code()).isEqualTo(401);
                assertThat(scene.get(read, "Forwarded: for=192.0.2.1", Scene.AUTHORIZED)
                                .code())
                        .isEqualTo(200);
            }
        }
    }

    @Test
    void readingBeyondLoopbackNeedsTheTokenWhateverTheHost() throws Exception {
        try (Scene scene = Scene.exposed(saves)) {
            scene.join("F", "one");
            for (String host : List.of("Host: localhost:8990", "Host: rti.example")) {
                assertThat(scene.get("/health", host).code()).isEqualTo(200);
                for (String read : READS) {
                    assertThat(scene.get(read, host).code()).isEqualTo(401);
                    assertThat(scene.get(read, host, Scene.AUTHORIZED).code()).isEqualTo(200);
                }
            }
        }
    }

    @Test
    void everyAnswerHasTheStrictPolicy() throws Exception {
        try (Scene scene = new Scene(saves)) {
            for (String target : List.of("/", "/main.js", "/health", "/api/status", "/absent")) {
                assertThat(scene.get(target).head())
                        .contains("default-src 'none'; script-src 'self';", "frame-ancestors 'none'", "nosniff")
                        .doesNotContain("unsafe-", "access-control-allow");
            }
            assertThat(scene.request("HEAD", "/health").body()).isEmpty();
        }
    }

    @Test
    void requestsAreBounded() throws Exception {
        try (Scene scene = new Scene(saves)) {
            assertThat(scene.exchange("GET /" + "x".repeat(33 << 10)).error())
                    .isEqualTo("413 The request is too long.");
            assertThat(scene.get("/", "X-Long: " + "x".repeat(33 << 10)).code()).isEqualTo(413);
            assertThat(scene.request("POST", "/api/save", "Content-Length: 1000000")
                            .code())
                    .isEqualTo(413);
            assertThat(scene.exchange("ORDO\r\n\r\n").error()).startsWith("400 This is the console");
            assertThat(scene.get("/health").body()).isEqualTo("{\"status\":\"ok\"}\n");
        }
    }

    @Test
    void aClientThatDawdlesIsClosed() throws Exception {
        try (Scene scene = new Scene(saves, new ConsoleServer.Limits(8, Duration.ofMillis(100), Scene.PATIENCE));
                Socket slow = scene.connect()) {
            assertThat(slow.getInputStream().read()).isEqualTo(-1);
        }
    }

    @Test
    void connectionsAreLimitedAndTheirPlacesComeBack() throws Exception {
        try (Scene scene = new Scene(saves, new ConsoleServer.Limits(1, Scene.PATIENCE, Scene.PATIENCE))) {
            try (Socket first = scene.connect();
                    Socket second = scene.connect()) {
                assertThat(second.getInputStream().read()).isEqualTo(-1);
                first.getOutputStream()
                        .write("GET /health HTTP/1.1\r\nHost: localhost\r\n\r\n".getBytes(StandardCharsets.UTF_8));
                assertThat(first.getInputStream().readNBytes(12)).asString().isEqualTo("HTTP/1.1 200");
            }
            Scene.eventually()
                    .ignoreExceptions()
                    .until(() -> scene.get("/health").code() == 200);
        }
    }

    @Test
    void aBusyFederationIsReportedAndALateActionDoesNotHappen() throws Exception {
        try (Scene scene = new Scene(saves, new ConsoleServer.Limits(8, Scene.PATIENCE, Duration.ofMillis(50)))) {
            Hand hand = scene.join("F", "one");
            Semaphore release = new Semaphore(0);
            scene.executive.inspect("F", inspector -> release.acquireUninterruptibly());
            try {
                assertThat(scene.get("/health").code()).isEqualTo(503);
                assertThat(scene.get("/api/status").body()).contains("\"unresponsive\":[\"F\"]");
                assertThat(scene.get("/metrics").body()).contains("ordo_federation_responding{federation=\"F\"} 0.0");
                assertThat(scene.post(ACTIONS.get(0)).error()).startsWith("503 Federation \"F\" is too busy");
            } finally {
                release.release();
            }
            hand.settle();
            Scene.eventually().untilAsserted(() -> assertUntouched(scene));
        }
    }
}
