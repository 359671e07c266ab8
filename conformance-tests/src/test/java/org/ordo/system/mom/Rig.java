package org.ordo.system.mom;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.RtiFactory;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.exceptions.RTIinternalError;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.ordo.conformance.Case;
import org.ordo.conformance.Group;
import org.ordo.conformance.Host;
import org.ordo.conformance.Outcome;
import org.ordo.conformance.Trace;
import org.ordo.exec.Executive;
import org.ordo.exec.ExecutiveOptions;
import org.ordo.exec.flow.FlowLimits;
import org.ordo.exec.save.SaveDirectory;
import org.ordo.lrc.hla2010.OrdoRtiFactory;
import org.ordo.net.link.Dialer;
import org.ordo.net.link.Receiver;
import org.ordo.net.local.LocalDialer;

/** An executive of a test's own, on which the kit's stage plays. It counts the frames that pass either way. */
final class Rig implements RtiFactory {
    private final RtiFactory ordo = new OrdoRtiFactory();
    private final AtomicLong frames = new AtomicLong();
    private final ExecutiveOptions options;
    private Dialer dialer;

    Rig(Path saves) {
        this(saves, FlowLimits.DEFAULT);
    }

    Rig(Path saves, FlowLimits limits) {
        options = new ExecutiveOptions(new SaveDirectory(saves), Rig.class.getClassLoader(), limits);
        restart();
    }

    /** Gives the federates that come from now on a new executive, with the same folder of saves. */
    void restart() {
        Executive executive = new Executive(options);
        Dialer local = new LocalDialer((peer, lanes) -> counted(executive.accept(peer, lanes)));
        dialer = receiver -> local.dial(counted(receiver));
    }

    long frames() {
        return frames.get();
    }

    void play(Case.Script script) {
        Outcome outcome = new Case(Group.MOM, "test", script)
                .run(new Host(this, "embedded", false, Duration.ofSeconds(20), false, null), new Trace());
        assertThat(outcome.status())
                .withFailMessage("%s%n%s", outcome.message(), outcome.details())
                .isEqualTo(Outcome.Status.PASSED);
    }

    @Override
    public RTIambassador getRtiAmbassador() {
        return OrdoRtiFactory.ambassador(dialer);
    }

    @Override
    public EncoderFactory getEncoderFactory() throws RTIinternalError {
        return ordo.getEncoderFactory();
    }

    @Override
    public String rtiName() {
        return ordo.rtiName();
    }

    @Override
    public String rtiVersion() {
        return ordo.rtiVersion();
    }

    private Receiver counted(Receiver receiver) {
        return new Receiver() {
            @Override
            public void onFrame(byte[] frame) {
                frames.incrementAndGet();
                receiver.onFrame(frame);
            }

            @Override
            public void onClosed(String cause) {
                receiver.onClosed(cause);
            }
        };
    }
}
