package org.ordo.conformance.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.ordo.conformance.Api;

/**
 * The JVM that holds the RTI under test. It reads scenario names from standard input, and ends when that closes, so it
 * never outlives its supervisor. It names no class of the standard API, so that it can say when that is missing.
 */
public final class Child {
    private static final PrintStream SUPERVISOR =
            new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);

    private Child() {}

    /** Takes the settings, the patience in milliseconds and the name of the API. */
    public static void main(String[] args) throws InterruptedException {
        InputStream commands = System.in;
        System.setIn(InputStream.nullInputStream());
        System.setOut(System.err);
        BlockingQueue<String> names = new LinkedBlockingQueue<>();
        Thread reader = new Thread(
                () -> {
                    try {
                        new BufferedReader(new InputStreamReader(commands, UTF_8))
                                .lines()
                                .forEach(names::add);
                    } finally {
                        Runtime.getRuntime().halt(0);
                    }
                },
                "conformance-commands");
        reader.start();
        Api api = Api.valueOf(args[2]);
        try {
            Class.forName(api.packageName() + ".RtiFactoryFactory");
            Runner runner = new Runner(api, args[0], Duration.ofMillis(Long.parseLong(args[1])));
            while (true) {
                say(Wire.done(runner.run(names.take())));
            }
        } catch (ClassNotFoundException e) {
            say(List.of(Wire.UNUSABLE, "its class path lacks the standard API " + api.packageName()));
        } catch (Exception | Error e) {
            // A thread of the RTI could keep this JVM alive, so the supervisor is told in any case.
            say(List.of(Wire.UNUSABLE, e.toString()));
        }
        reader.join();
    }

    static void say(List<String> fields) {
        SUPERVISOR.println(Wire.line(fields));
    }
}
