package org.ordo.cli.console;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.google.gson.ToNumberPolicy;
import com.google.gson.reflect.TypeToken;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;
import org.ordo.cli.JobFailedException;
import org.ordo.cli.Usage;
import org.ordo.exec.inspect.Status;
import org.ordo.lab.report.Json;
import org.ordo.net.tls.ClientTls;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ordo status}. */
@Command(
        name = "status",
        description = "Show an executive's federations, and who holds each back.",
        sortOptions = false)
public final class StatusCommand implements Callable<Integer> {
    private static final int TIME_LIMIT_MS = 15_000;
    private static final int MAX_ANSWER_BYTES = 256 << 20;

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "FEDERATION", description = "The federation to show. Default: all.")
    private @Nullable String federation;

    @Option(
            names = "--console",
            paramLabel = "ADDRESS",
            description = "The executive's console, as host:port or as a URL. Default: ${DEFAULT-VALUE}.")
    private String console = "127.0.0.1:" + ConsoleServer.DEFAULT_PORT;

    @Option(names = "--token", paramLabel = "TEXT", description = "The console's token, if reading needs it.")
    private @Nullable String token;

    @Option(
            names = "--tls-ca",
            paramLabel = "FILE",
            description = "Use HTTPS, and trust the authorities in this PEM file in place of the JDK's.")
    private @Nullable Path authorities;

    @Option(names = "--tls-cert", paramLabel = "FILE", description = "The client's certificate, if one is demanded.")
    private @Nullable Path certificate;

    @Option(names = "--tls-key", paramLabel = "FILE", description = "Its key, unless the certificate's file has it.")
    private @Nullable Path key;

    @Option(names = "--json", description = "Print what /api/status gives, in place of the tables.")
    private boolean json;

    private record Reply(int code, String body) {}

    private record Failure(@Nullable String error) {}

    @Override
    public Integer call() throws JobFailedException {
        URI address = address();
        Reply reply = fetch(address);
        PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
        if (reply.code() == HttpURLConnection.HTTP_UNAUTHORIZED) {
            throw new JobFailedException("The console at " + where(address) + " "
                    + (token == null ? "needs its token" : "has another token") + ". Give it with --token.");
        }
        Gson gson = new GsonBuilder()
                .setObjectToNumberStrategy(ToNumberPolicy.LONG_OR_DOUBLE)
                .create();
        try {
            if (reply.code() != HttpURLConnection.HTTP_OK) {
                Failure failure = gson.fromJson(reply.body(), Failure.class);
                throw failure == null || failure.error() == null
                        ? noConsole(address)
                        : new JobFailedException(failure.error());
            }
            Lanes.Survey<Status> survey = gson.fromJson(reply.body(), new TypeToken<Lanes.Survey<Status>>() {});
            if (survey == null || survey.federations() == null || survey.unresponsive() == null) {
                throw noConsole(address);
            }
            // Written anew in ASCII, so that no name steers the terminal.
            out.print(json ? Json.of(gson.fromJson(reply.body(), Object.class)) + "\n" : StatusText.of(survey));
        } catch (JsonParseException e) {
            throw noConsole(address);
        }
        out.flush();
        return ExitCode.OK;
    }

    private URI address() {
        try {
            String scheme = authorities == null && certificate == null ? "http://" : "https://";
            URI given = new URI(console.contains("://") ? console : scheme + console);
            if (given.getHost() != null
                    && given.getPort() <= 0xffff
                    && given.getScheme().matches("https?")) {
                return given;
            }
        } catch (URISyntaxException ignored) {
            // The message below says what is wanted.
        }
        throw Usage.wrong(spec, "--console must be host:port or an http or https URL, not '" + console + "'.");
    }

    private String where(URI address) {
        boolean bareHost = address.getPort() < 0 && !console.contains("://");
        String port = bareHost ? ":" + ConsoleServer.DEFAULT_PORT : "";
        return address.getScheme() + "://" + address.getRawAuthority() + port
                + address.getRawPath().replaceAll("/$", "");
    }

    private Reply fetch(URI address) throws JobFailedException {
        String query = federation == null ? "" : "?federation=" + URLEncoder.encode(federation, StandardCharsets.UTF_8);
        try {
            HttpURLConnection http = (HttpURLConnection)
                    URI.create(where(address) + "/api/status" + query).toURL().openConnection(Proxy.NO_PROXY);
            if (http instanceof HttpsURLConnection https) {
                https.setSSLSocketFactory(tls().context().getSocketFactory());
            }
            http.setConnectTimeout(TIME_LIMIT_MS);
            http.setReadTimeout(TIME_LIMIT_MS);
            http.setInstanceFollowRedirects(false);
            String secret = token(address);
            if (secret != null) {
                http.setRequestProperty("Authorization", "Bearer " + secret);
            }
            int code = http.getResponseCode();
            try (InputStream in = code == HttpURLConnection.HTTP_OK ? http.getInputStream() : http.getErrorStream()) {
                byte[] body = in == null ? new byte[0] : in.readNBytes(MAX_ANSWER_BYTES);
                return new Reply(code, new String(body, StandardCharsets.UTF_8));
            }
        } catch (SSLException e) {
            throw new JobFailedException("TLS with " + where(address) + " failed (" + e.getMessage()
                    + "). Name the authority of its certificate with --tls-ca, and any that it"
                    + " demands with --tls-cert.");
        } catch (IOException e) {
            throw new JobFailedException("No console answers at " + where(address) + " (" + e.getMessage()
                    + "). Start 'ordo exec', or give the address in its log with --console.");
        }
    }

    private ClientTls tls() {
        try {
            return ClientTls.read(authorities, certificate, key);
        } catch (IOException e) {
            throw Usage.wrong(spec, "TLS cannot be set up: " + e.getMessage() + ".");
        }
    }

    /** The address that the executive logs has the token in it. */
    private @Nullable String token(URI address) {
        String fragment = address.getFragment();
        String given = token == null && fragment != null && fragment.startsWith("token=")
                ? fragment.substring("token=".length())
                : token;
        if (given != null && !given.matches("[!-~]+")) {
            throw Usage.wrong(spec, "--token must be ASCII characters, without spaces.");
        }
        return given;
    }

    private JobFailedException noConsole(URI address) {
        return new JobFailedException("What answers at " + where(address)
                + " is not Ordo's console. Give the address in the log of 'ordo exec' with --console.");
    }
}
