package org.ordo.conformance.run;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;

import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RtiFactory;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.exceptions.RTIexception;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ordo.conformance.Case;
import org.ordo.conformance.Host;
import org.ordo.conformance.Outcome;
import org.ordo.conformance.Trace;
import org.ordo.conformance.scenarios.Catalog;

/** Runs scenarios inside the {@link Child}, on the RTI that its class path holds. */
final class Runner {
    private static final Pattern ADDRESS = Pattern.compile("([\\w.-]+):(\\d{1,5})");
    private static final long HEARTBEAT_NANOS = 100_000_000;

    private final Map<String, Case> cases =
            Catalog.all().stream().collect(Collectors.toMap(Case::name, Function.identity()));
    private final Host host;
    private volatile Trace trace = new Trace();

    /** Connects once, so that an RTI which cannot be reached is one error and not hundreds of failures. */
    Runner(String settings, Duration patience) throws RTIexception {
        RtiFactory factory = RtiFactoryFactory.getRtiFactory();
        boolean ordo = Supervisor.ORDO.equals(factory.rtiName());
        if (ordo && !settings.isEmpty()) {
            System.setProperty("ordo.settings", settings);
        }
        Matcher address = ADDRESS.matcher(settings);
        Callable<Host.Cable> cables = ordo && address.matches()
                ? () -> new Relay(new InetSocketAddress(address.group(1), Integer.parseInt(address.group(2))))
                : null;
        host = new Host(factory, settings, ordo || settings.isEmpty(), patience, false, cables);
        RTIambassador probe = factory.getRtiAmbassador();
        probe.connect(new NullFederateAmbassador(), HLA_EVOKED, settings);
        probe.disconnect();
        Thread heartbeat = new Thread(this::reportCalls, "conformance-heartbeat");
        heartbeat.setDaemon(true);
        heartbeat.start();
        Child.say(List.of(Wire.READY, String.valueOf(factory.rtiName()), String.valueOf(factory.rtiVersion())));
    }

    Outcome run(String name) {
        System.err.println("--- " + name);
        trace = new Trace();
        return Objects.requireNonNull(cases.get(name), name).run(host, trace);
    }

    /** Keeps the supervisor told of the latest call, which it will need if that never returns. */
    private void reportCalls() {
        while (true) {
            LockSupport.parkNanos(HEARTBEAT_NANOS);
            Child.say(List.of(Wire.CALLING, trace.latestCall()));
        }
    }
}
