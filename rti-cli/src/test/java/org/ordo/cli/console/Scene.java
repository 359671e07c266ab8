package org.ordo.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URL;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.ordo.demo.harbour.Harbour;
import org.ordo.exec.Executive;
import org.ordo.exec.ExecutiveOptions;
import org.ordo.exec.inspect.Status;
import org.ordo.net.tcp.TcpServer;

/** An executive with its console on loopback, and federates in the harbour's object model. */
final class Scene implements AutoCloseable {
    static final String TOKEN = "a-token-for+the&tests";
    static final String AUTHORIZED = "Authorization: Bearer " + TOKEN;
    static final InetSocketAddress LOOPBACK = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    static final Duration PATIENCE = Duration.ofSeconds(60);
    static final ConsoleServer.Limits PATIENT = new ConsoleServer.Limits(128, PATIENCE, PATIENCE);

    final Executive executive;
    final ConsoleServer console;
    private final TcpServer server;
    private final List<Hand> hands = new ArrayList<>();

    record Reply(int code, String head, String body) {
        JsonObject json() {
            return JsonParser.parseString(body).getAsJsonObject();
        }

        <T> T as(Class<T> type) {
            assertThat(code).as(body).isEqualTo(200);
            return new Gson().fromJson(body, type);
        }

        String error() {
            return code + " " + json().get("error").getAsString();
        }
    }

    private record Statuses(List<Status> federations) {}

    Scene(Path saves) throws IOException {
        this(saves, PATIENT);
    }

    Scene(Path saves, ConsoleServer.Limits limits) throws IOException {
        this(saves, limits, new Access(TOKEN, true, false));
    }

    /** Gives a console that takes itself to listen beyond loopback. */
    static Scene exposed(Path saves) throws IOException {
        return new Scene(saves, PATIENT, new Access(TOKEN, false, false));
    }

    private Scene(Path saves, ConsoleServer.Limits limits, Access access) throws IOException {
        executive = new Executive(new ExecutiveOptions(saves, Scene.class.getClassLoader()));
        server = TcpServer.start(LOOPBACK, executive);
        console = new ConsoleServer(executive, LOOPBACK, access, null, limits);
    }

    static ConditionFactory eventually() {
        return Awaitility.await().atMost(PATIENCE).pollDelay(Duration.ZERO).pollInterval(Duration.ofMillis(20));
    }

    static String encode(String name) {
        return URLEncoder.encode(name, StandardCharsets.UTF_8);
    }

    String settings() {
        return "127.0.0.1:" + port();
    }

    int port() {
        return server.address().getPort();
    }

    Hand join(String federation, String name) throws RTIexception {
        return join(federation, name, "");
    }

    Hand join(String federation, String name, String moreSettings) throws RTIexception {
        return joinAt(settings() + ";" + moreSettings, federation, name);
    }

    Hand joinAt(String settings, String federation, String name) throws RTIexception {
        Hand hand = new Hand();
        hand.rti.connect(hand, CallbackModel.HLA_EVOKED, settings);
        hands.add(hand);
        if (!executive.federations().contains(federation)) {
            URL[] modules = {Harbour.class.getResource("harbour.xml")};
            hand.rti.createFederationExecution(federation, modules, "HLAfloat64Time");
        }
        hand.rti.joinFederationExecution(name, "type of " + name, federation);
        return hand;
    }

    Status status(String federation) throws IOException {
        return get("/api/status?federation=" + encode(federation))
                .as(Statuses.class)
                .federations()
                .get(0);
    }

    Reply get(String target, String... headers) throws IOException {
        return request("GET", target, headers);
    }

    Reply post(String target) throws IOException {
        return request("POST", target, AUTHORIZED);
    }

    /** Writes the request itself, since the JDK's clients will not send another Host or an Origin. */
    Reply request(String method, String target, String... headers) throws IOException {
        List<String> lines = new ArrayList<>(List.of(method + " " + target + " HTTP/1.1", "Connection: close"));
        lines.addAll(List.of(headers));
        if (lines.stream().noneMatch(line -> line.startsWith("Host:"))) {
            lines.add("Host: " + URI.create(console.url()).getAuthority());
        }
        return exchange(String.join("\r\n", lines) + "\r\n\r\n");
    }

    Reply exchange(String request) throws IOException {
        try (Socket socket = connect()) {
            socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
            socket.shutdownOutput();
            String[] parts =
                    new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split("\r\n\r\n", 2);
            return new Reply(Integer.parseInt(parts[0].substring(9, 12)), parts[0], parts[1]);
        }
    }

    Socket connect() throws IOException {
        Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(console.url()).getPort());
        socket.setSoTimeout((int) PATIENCE.toMillis());
        return socket;
    }

    @Override
    public void close() {
        console.close();
        hands.forEach(Hand::leave);
        server.close();
    }
}
