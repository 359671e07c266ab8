package org.ordo.bench;

import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.ordo.exec.Executive;
import org.ordo.lab.Executives;
import org.ordo.net.tcp.TcpServer;
import org.ordo.time.order.CausalOrder;
import org.ordo.time.order.EroOrder;

/** Measures what causal order and ERO cost in topology {@code direct}: time, header bytes and memory. */
public final class OrderBench {
    private static final String USAGE = "Usage: OrderBench [--seconds N] [--events N] [--json], N from 1 to 999999999";

    private OrderBench() {}

    /** Exits with 0, with 1 when a run fails, or with 2 on wrong usage. */
    public static void main(String[] args) {
        System.exit(run(List.of(args), System.out, System.err));
    }

    static int run(List<String> args, PrintStream out, PrintStream err) {
        Map<String, Long> numbers = new HashMap<>();
        boolean json = false;
        for (Iterator<String> rest = args.iterator(); rest.hasNext(); ) {
            String option = rest.next();
            if (option.equals("--json")) {
                json = true;
                continue;
            }
            String value = rest.hasNext() ? rest.next() : "";
            if (!option.matches("--seconds|--events") || !value.matches("[1-9]\\d{0,8}")) {
                err.println("Cannot use \"" + (option + " " + value).strip() + "\". " + USAGE);
                return 2;
            }
            numbers.put(option, Long.parseLong(value));
        }
        try {
            Figures figures = measure(
                    Duration.ofSeconds(numbers.getOrDefault("--seconds", 8L)),
                    numbers.getOrDefault("--events", 10_000_000L));
            out.print(json ? figures.json() : figures.text());
            return 0;
        } catch (RTIexception | IOException | InterruptedException e) {
            err.println("The benchmark failed: " + e.getMessage());
            return 1;
        }
    }

    private static Figures measure(Duration duration, long events)
            throws RTIexception, IOException, InterruptedException {
        Executive executive = Executives.withoutSaves();
        try (TcpServer server =
                TcpServer.start(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), executive)) {
            String address = "localhost:" + server.address().getPort();
            return new Figures(RoundTrips.measure(address, duration), headers(), HeapGrowth.measure(address, events));
        }
    }

    private static List<HeaderSizes.Result> headers() {
        List<HeaderSizes.Result> results = new ArrayList<>();
        for (int federates : new int[] {8, 64}) {
            for (int subscribers : new int[] {federates - 1, 3}) {
                results.add(HeaderSizes.measure(Category.RCO, CausalOrder::new, federates, subscribers));
                results.add(HeaderSizes.measure(Category.ERO, EroOrder::new, federates, subscribers));
            }
        }
        return results;
    }
}
