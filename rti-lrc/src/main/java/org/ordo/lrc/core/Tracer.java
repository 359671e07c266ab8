package org.ordo.lrc.core;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.ordo.lrc.settings.Setting;
import org.ordo.lrc.settings.Settings;
import org.ordo.net.link.Link;
import org.ordo.net.link.Urgency;
import org.ordo.net.trace.TraceFile;
import org.ordo.net.wire.Admission;
import org.ordo.net.wire.DataFrame;
import org.ordo.net.wire.DataFrameBuilder;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.FrameKind;
import org.ordo.net.wire.Frames;
import org.ordo.net.wire.TraceStep;

/**
 * Notes one membership's sends and deliveries, for its own file, for the executive's, or both. A message is known by
 * its sender's handle and the instant of its send, which unlike a serial no restore repeats.
 */
final class Tracer {
    private static final String NO_FILE = "none";

    private final TraceFile.Source source;
    private final LongSupplier clockNs;
    private final @Nullable TraceFile file;
    private final @Nullable Link toExecutive;
    private long lastNs = Long.MIN_VALUE;

    private Tracer(
            TraceFile.Source source, LongSupplier clockNs, @Nullable TraceFile file, @Nullable Link toExecutive) {
        this.source = source;
        this.clockNs = clockNs;
        this.file = file;
        this.toExecutive = toExecutive;
    }

    /** Refuses, at connect, a file that cannot be written. */
    static void check(Settings settings) {
        try {
            TraceFile file = openFile(settings);
            if (file != null) {
                file.close();
            }
        } catch (IOException | InvalidPathException e) {
            throw Fault.INVALID_LOCAL_SETTINGS_DESIGNATOR.because(
                    "The setting trace is not valid: " + e.getMessage() + ".");
        }
    }

    /** Gives null when nobody wants a trace. */
    static @Nullable Tracer start(Settings settings, String federation, Admission admission, Link link, Uplink uplink) {
        if (!admission.getTraced() && !isAsked(settings)) {
            return null;
        }
        LongSupplier clockNs = uplink.clocks().forTrace();
        TraceFile file = null;
        try {
            file = openFile(settings);
        } catch (IOException e) {
            Uplink.warn("This federate writes no trace: " + e.getMessage() + ".");
        }
        return new Tracer(
                new TraceFile.Source(federation, admission.getCreatedNs(), admission.getFederateName()),
                clockNs,
                file,
                admission.getTraced() ? link : null);
    }

    /** Notes a send, and gives the frame with its mark. */
    byte[] sent(Federate federate, byte[] frame) {
        DataFrame message = DataFrame.parse(frame);
        TraceStep.Builder step = step(federate, message, message.target(), message.transportation());
        note(step.setMessage(name(message, step.getNs())).setTimestampOrder(message.isSentInTimestampOrder()));
        return DataFrameBuilder.withTraceMark(frame, step.getNs());
    }

    void delivered(Federate federate, Received received) {
        DataFrame message = received.frame();
        Long mark = message.traceMark();
        note(step(federate, message, received.target(), received.transportation())
                .setDelivery(true)
                .setMessage(mark == null ? "" : name(message, mark))
                .setTimestampOrder(message.isReceivedInTimestampOrder()));
    }

    void close() {
        if (file != null) {
            file.close();
        }
    }

    private TraceStep.Builder step(Federate federate, DataFrame message, long target, int transportation) {
        lastNs = Math.max(lastNs + 1, clockNs.getAsLong());
        TraceStep.Builder step = TraceStep.newBuilder()
                .setNs(lastNs)
                .setKind(message.kind().name().toLowerCase(Locale.ROOT))
                .setTransportation(
                        federate.model().transportation(transportation).name());
        if (message.kind() == FrameKind.INTERACTION) {
            step.setClassName(federate.model().interactionClass((int) target).name());
        } else {
            KnownObject object = federate.objects().get(target);
            step.setObject(object.name())
                    .setClassName(
                            federate.model().objectClass(object.knownClass()).name());
        }
        return message.isTimed()
                ? step.setTime(federate.orders().timeOf(message).toString())
                : step;
    }

    private void note(TraceStep.Builder noted) {
        TraceStep step = noted.build();
        if (file != null) {
            file.write(source, step);
        }
        if (toExecutive != null) {
            toExecutive.send(Frames.control(FrameKind.TRACE, step), Urgency.BURST);
        }
    }

    private static String name(DataFrame message, long mark) {
        return message.sender() + "@" + mark;
    }

    private static boolean isAsked(Settings settings) {
        return !settings.get(Setting.TRACE).equals(NO_FILE);
    }

    private static @Nullable TraceFile openFile(Settings settings) throws IOException {
        return isAsked(settings) ? TraceFile.open(Path.of(settings.get(Setting.TRACE))) : null;
    }
}
