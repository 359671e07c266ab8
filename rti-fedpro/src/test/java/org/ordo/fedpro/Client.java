package org.ordo.fedpro;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.DynamicMessage;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.LongSupplier;
import org.ordo.fedpro.wire.BadMessageException;
import org.ordo.fedpro.wire.Choice;
import org.ordo.fedpro.wire.Message;
import org.ordo.fedpro.wire.MessageType;
import org.ordo.fedpro.wire.Schema;

/** A client on one thread that resumes as Pitch's does, and fails on any response that is lost, doubled or late. */
final class Client implements AutoCloseable {
    static final byte[] NOTHING = {};

    private static final byte[] SUCCEEDED = {0x0A, 0};

    final long id;
    final Deque<Choice> callbacks = new ArrayDeque<>();
    final Deque<Integer> pending = new ArrayDeque<>();
    Line line;
    int resumes;
    int lastReceived = Message.NONE;

    private final Rig rig;
    private final Transport transport;
    private final List<Message> history = new ArrayList<>();
    private LongSupplier cuts;
    private int lastNumber;

    /** An exception that a call has been answered with. */
    static final class Refused extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Refused(DynamicMessage exception) {
            super(Values.get(exception, "exceptionName") + ": " + Values.get(exception, "details"));
        }
    }

    Client(Rig rig, Transport transport) throws IOException {
        this.rig = rig;
        this.transport = transport;
        line = rig.dial(transport);
        line.write(Message.of(MessageType.NEW_SESSION, 0, 0, Message.NONE, NOTHING, 1)
                .bytes());
        Message status = line.read();
        assertThat(status.type()).isEqualTo(MessageType.NEW_SESSION_STATUS);
        assertThat(status.word(0)).isZero();
        id = status.sessionId();
    }

    static Choice parse(Descriptor type, Message message) {
        try {
            return Schema.parse(type, message.body());
        } catch (BadMessageException e) {
            throw new AssertionError(e);
        }
    }

    /** From now on each connection is cut after so many bytes, and resumed. */
    void cutAfter(LongSupplier bytes) {
        cuts = bytes;
        line.cutAfter(bytes.getAsLong());
    }

    /** Makes a call, and gives its result, if it has one. */
    Object call(String service, Object... arguments) throws IOException {
        post(service, arguments);
        DynamicMessage response = settle();
        assertThat(response.getDescriptorForType().getName()).isEqualToIgnoringCase(service + "Response");
        return response.getDescriptorForType().getFields().isEmpty() ? null : Schema.field(response, 0);
    }

    /** Sends a call without waiting for its response. */
    void post(String service, Object... arguments) throws IOException {
        postBytes(Values.request(service, arguments));
    }

    void postBytes(byte[] body) throws IOException {
        pending.add(lastNumber + 1);
        send(MessageType.CALL_REQUEST, body);
    }

    /** Reads until every call is answered, and gives the last response. */
    DynamicMessage settle() throws IOException {
        DynamicMessage response = null;
        while (!pending.isEmpty()) {
            response = step();
        }
        return response;
    }

    /** Gives the next callback of this name, and drops those before it. */
    DynamicMessage await(String callback) throws IOException {
        while (true) {
            Choice next = callbacks.poll();
            if (next == null) {
                step();
            } else if (next.alternative().getName().equals(callback)) {
                return next.content();
            }
        }
    }

    /** Takes one message, and gives it if it is a call's response. */
    DynamicMessage step() throws IOException {
        Message message = read();
        if (!message.type().isHla()) {
            return null;
        }
        assertThat(message.number()).isGreaterThan(lastReceived);
        lastReceived = message.number();
        if (message.type() == MessageType.CALLBACK_REQUEST) {
            callbacks.add(parse(Schema.CALLBACK_REQUEST, message));
            send(MessageType.CALLBACK_RESPONSE, SUCCEEDED, message.number());
            return null;
        }
        assertThat(message.word(0)).isEqualTo(pending.poll());
        Choice response = parse(Schema.CALL_RESPONSE, message);
        if (response.alternative().getNumber() == 1) {
            throw new Refused(response.content());
        }
        return response.content();
    }

    /** Sends a message, and gives its number. */
    int send(MessageType type, byte[] body, int... words) throws IOException {
        Message message = Message.of(type, ++lastNumber, id, lastReceived, body, words);
        if (type.isHla()) {
            history.add(message);
        }
        try {
            line.write(message.bytes());
        } catch (IOException e) {
            // Without cuts, the gateway has closed, and what it sent before that is still to be read.
            if (cuts != null) {
                recover(e);
            }
        }
        return message.number();
    }

    /** Asks for a resume on a new connection, and gives the answer. */
    Message askToResume(int has, int keepsFrom) throws IOException {
        line.write(Message.unnumbered(MessageType.RESUME_REQUEST, id, has, keepsFrom)
                .bytes());
        Message status = line.read();
        assertThat(status.type()).isEqualTo(MessageType.RESUME_STATUS);
        return status;
    }

    void resume() throws IOException {
        line = rig.dial(transport);
        if (cuts != null) {
            line.cutAfter(cuts.getAsLong());
        }
        Message status = askToResume(
                lastReceived, history.isEmpty() ? Message.NONE : history.get(0).number());
        assertThat(status.word(0)).isZero();
        if (status.word(1) != Message.NONE) {
            history.removeIf(message -> message.number() < status.word(1));
            assertThat(history.get(0).number()).isEqualTo(status.word(1));
        }
        resumes++;
        for (Message message : history) {
            if (message.number() != status.word(1)) {
                line.write(message.bytes());
            }
        }
    }

    @Override
    public void close() throws IOException {
        line.close();
    }

    private Message read() throws IOException {
        while (true) {
            try {
                return line.read();
            } catch (IOException e) {
                recover(e);
            }
        }
    }

    private void recover(IOException cause) throws IOException {
        IOException failure = cause;
        for (int tries = 0; cuts != null && !(failure instanceof SocketTimeoutException) && tries < 100; tries++) {
            try {
                line.close();
                resume();
                return;
            } catch (IOException again) {
                failure = again;
            }
        }
        throw failure;
    }
}
