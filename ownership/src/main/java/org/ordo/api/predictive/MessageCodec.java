package org.ordo.api.predictive;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordo.api.predictive.Message.Award;
import org.ordo.api.predictive.Message.Contest;
import org.ordo.api.predictive.Message.Echo;
import org.ordo.api.predictive.Message.Forecast;
import org.ordo.api.predictive.Message.Heard;
import org.ordo.api.predictive.Message.NeedId;
import org.ordo.api.predictive.Message.Request;
import org.ordo.ownership.Tag;

/** The bytes of a message: "OrdoPO", a version, a kind, and the record's fields in order, big-endian. */
final class MessageCodec {
    private static final long HEADER = 0x4f72646f504f0100L;
    /** A century and more. Sums of a few such times still fit. */
    private static final long LATEST_NS = 1L << 60;

    private static final int FORECAST = 1;
    private static final int REQUEST = 2;
    private static final int AWARD = 3;
    private static final int ECHO = 4;
    private static final int CONTEST = 5;

    private MessageCodec() {}

    static byte[] encode(Message message) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            write(out, message);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Gives null for anything but one whole message of this version. */
    static @Nullable Message decode(byte @Nullable [] bytes) {
        if (bytes == null || bytes.length < Long.BYTES) {
            return null;
        }
        ByteBuffer in = ByteBuffer.wrap(bytes);
        long header = in.getLong();
        try {
            Message message = (header & ~0xffL) == HEADER ? read(in, (int) (header & 0xff)) : null;
            return in.hasRemaining() ? null : message;
        } catch (BufferUnderflowException | IllegalArgumentException malformed) {
            return null;
        }
    }

    private static void write(DataOutputStream out, Message message) throws IOException {
        if (message instanceof Forecast forecast) {
            out.writeLong(HEADER | FORECAST);
            writeForecast(out, forecast);
        } else if (message instanceof Request request) {
            out.writeLong(HEADER | REQUEST);
            writeRequest(out, request);
        } else if (message instanceof Award award) {
            out.writeLong(HEADER | AWARD);
            writeRequest(out, award.winner());
        } else if (message instanceof Echo echo) {
            writeLongs(out, HEADER | ECHO, echo.federate(), echo.sentNs(), echo.serviceNs());
            out.writeInt(echo.heard().size());
            for (Heard heard : echo.heard()) {
                writeLongs(out, heard.federate(), heard.sentNs(), heard.arrivedNs());
            }
        } else if (message instanceof Contest contest) {
            out.writeLong(HEADER | CONTEST);
            out.writeInt(contest.object().bytes().length);
            out.write(contest.object().bytes());
            out.writeInt(contest.outbid().size());
            for (NeedId need : contest.outbid()) {
                writeLongs(out, need.federate(), need.serial());
            }
        }
    }

    private static void writeRequest(DataOutputStream out, Request request) throws IOException {
        writeForecast(out, request.forecast());
        out.writeBoolean(request.queued());
        out.writeLong(request.sentNs());
    }

    private static void writeForecast(DataOutputStream out, Forecast forecast) throws IOException {
        writeLongs(out, forecast.need().federate(), forecast.need().serial());
        out.writeInt(forecast.version());
        out.writeLong(forecast.needNs());
        out.writeBoolean(forecast.withdrawn());
    }

    private static void writeLongs(DataOutputStream out, long... values) throws IOException {
        for (long value : values) {
            out.writeLong(value);
        }
    }

    private static @Nullable Message read(ByteBuffer in, int kind) {
        return switch (kind) {
            case FORECAST -> forecast(in);
            case REQUEST -> request(in);
            case AWARD -> new Award(request(in));
            case ECHO ->
                new Echo(in.getLong(), time(in), time(in), list(in, () -> new Heard(in.getLong(), time(in), time(in))));
            case CONTEST -> {
                byte[] object = new byte[count(in)];
                in.get(object);
                yield new Contest(new Tag(object), list(in, () -> needId(in)));
            }
            default -> null;
        };
    }

    private static Request request(ByteBuffer in) {
        return new Request(forecast(in), in.get() != 0, time(in));
    }

    private static Forecast forecast(ByteBuffer in) {
        return new Forecast(needId(in), in.getInt(), time(in), in.get() != 0);
    }

    private static NeedId needId(ByteBuffer in) {
        return new NeedId(in.getLong(), in.getLong());
    }

    private static <T> List<T> list(ByteBuffer in, Supplier<T> element) {
        return Stream.generate(element).limit(count(in)).toList();
    }

    private static int count(ByteBuffer in) {
        int count = in.getInt();
        if (count < 0 || count > in.remaining()) {
            throw new IllegalArgumentException("a count of " + count);
        }
        return count;
    }

    private static long time(ByteBuffer in) {
        long timeNs = in.getLong();
        if (timeNs < -LATEST_NS || timeNs > LATEST_NS) {
            throw new IllegalArgumentException("a time of " + timeNs + " ns");
        }
        return timeNs;
    }
}
