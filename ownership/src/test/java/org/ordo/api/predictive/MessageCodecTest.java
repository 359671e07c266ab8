package org.ordo.api.predictive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ordo.ownership.Tag;

class MessageCodecTest {
    private static final Message.NeedId NEED = new Message.NeedId(-2, 3);
    private static final Message.Request REQUEST =
            new Message.Request(new Message.Forecast(NEED, 4, 5, false), true, 6);
    private static final List<Message> ALL = List.of(
            REQUEST,
            REQUEST.forecast(),
            new Message.Award(REQUEST),
            new Message.Echo(1, 2, 3, List.of(new Message.Heard(4, 5, 6))),
            new Message.Contest(new Tag(new byte[] {7}), List.of(NEED)));

    @Test
    void aRequestHasTheDocumentedBytes() {
        assertThat(HexFormat.of().formatHex(MessageCodec.encode(REQUEST)))
                .isEqualTo("4f72646f504f0102" + "fffffffffffffffe" + "0000000000000003" + "00000004"
                        + "0000000000000005" + "00" + "01" + "0000000000000006");
    }

    @Test
    void onlyAWholeMessageIsRead() {
        for (Message message : ALL) {
            byte[] bytes = MessageCodec.encode(message);
            for (int length = 0; length < bytes.length + 3; length++) {
                assertThat(MessageCodec.decode(Arrays.copyOf(bytes, length)))
                        .isEqualTo(length == bytes.length ? message : null);
            }
        }
    }

    @Test
    void anotherVersionOrAnAbsurdTimeIsForeign() {
        byte[] newer = MessageCodec.encode(REQUEST);
        newer[6] = 2;
        assertThat(MessageCodec.decode(newer)).isNull();
        assertThat(MessageCodec.decode(MessageCodec.encode(new Message.Forecast(NEED, 1, Long.MIN_VALUE, false))))
                .isNull();
        assertThat(MessageCodec.decode(null)).isNull();
    }
}
