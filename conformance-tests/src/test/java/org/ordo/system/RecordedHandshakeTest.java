package org.ordo.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordo.fom.ObjectModel;
import org.ordo.net.guard.Guards;
import org.ordo.net.resume.Word;
import org.ordo.net.wire.Admission;
import org.ordo.net.wire.FrameKind;
import org.ordo.net.wire.Frames;
import org.ordo.net.wire.Reply;

/**
 * Each file holds, in hexadecimal, what an LRC of one protocol version sent (&gt;) and was answered (&lt;) from connect
 * to destroy. Every later executive has to serve it, so a new version adds a file, and none is ever made again.
 */
class RecordedHandshakeTest {
    private static final int PREAMBLE_BYTES = 8;

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void anEarlierLrcIsAnsweredAsItWasThen(int version) throws Exception {
        Path file = Path.of(
                getClass().getResource("handshakes/version-" + version + ".txt").toURI());
        int replies = 0;
        try (Fort fort = new Fort(Guards.DEFAULT);
                Socket socket = fort.socket()) {

            DataInputStream in = new DataInputStream(socket.getInputStream());
            for (String line : Files.readAllLines(file)) {
                byte[] bytes = HexFormat.of().parseHex(line.substring(2));
                byte[] frame = Arrays.copyOfRange(bytes, Integer.BYTES, bytes.length);
                if (line.startsWith(">")) {
                    socket.getOutputStream().write(bytes);
                } else if (bytes[0] == 'O') {
                    assertThat(in.readNBytes(PREAMBLE_BYTES)).isEqualTo(bytes).endsWith(version);
                } else if (Word.is(frame)) {
                    assertThat(Word.of(next(in))).isEqualTo(Word.of(frame));
                } else {
                    compare(Frames.parse(Reply.parser(), frame), next(in));
                    replies++;
                }
            }
        }
        assertThat(replies).isGreaterThanOrEqualTo(6);
    }

    private static byte[] next(DataInputStream in) throws IOException {
        byte[] frame;
        do {
            frame = in.readNBytes(in.readInt());
        } while (Word.is(frame) && (Word.of(frame) == Word.ACK || Word.of(frame) == Word.PING));
        return frame;
    }

    private static void compare(Reply then, byte[] frame) {
        assertThat(FrameKind.of(frame)).isEqualTo(FrameKind.REPLY);
        Reply now = Frames.parse(Reply.parser(), frame);
        assertThat(now.getFault()).as(now.getCause()).isEmpty();
        assertThat(now.getName()).isEqualTo(then.getName());
        assertThat(now.getAttributesList()).isEqualTo(then.getAttributesList());
        if (then.hasAdmission()) {
            Admission admission = now.getAdmission();
            assertThat(admission.getFederateName())
                    .isEqualTo(then.getAdmission().getFederateName());
            // Its first byte is the version of the encoded model, which that LRC has to know.
            assertThat(admission.getModel().byteAt(0))
                    .isEqualTo(then.getAdmission().getModel().byteAt(0));
            assertThat(shipClass(admission)).isEqualTo(shipClass(then.getAdmission()));
        }
    }

    private static int shipClass(Admission admission) {
        return ObjectModel.decode(admission.getModel().toByteArray())
                .objectClass("Ship")
                .handle();
    }
}
