package org.ordo.net.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class DataFrameTest {
    /** All that a frame says, in a form that compares by value. */
    record Message(
            FrameKind kind,
            int sender,
            long target,
            int transportation,
            ByteString tag,
            ByteString time,
            long serial,
            RegionList regions,
            List<Map.Entry<Integer, ByteString>> values) {

        static Message of(DataFrame frame) {
            return new Message(
                    frame.kind(),
                    frame.sender(),
                    frame.target(),
                    frame.transportation(),
                    ByteString.copyFrom(frame.tag()),
                    frame.isTimed() ? ByteString.copyFrom(frame.time()) : null,
                    frame.serial(),
                    frame.regions(),
                    IntStream.range(0, frame.count())
                            .mapToObj(i -> Map.entry(frame.handle(i), ByteString.copyFrom(frame.value(i))))
                            .toList());
        }

        byte[] encode() {
            DataFrameBuilder frame = new DataFrameBuilder(kind, sender, target, transportation, tag.toByteArray())
                    .time(time == null ? null : time.toByteArray())
                    .serial(serial)
                    .regions(regions);
            values.forEach(value -> frame.add(value.getKey(), value.getValue().toByteArray()));
            return frame.encode();
        }
    }

    @Provide
    Arbitrary<Message> messages() {
        Arbitrary<ByteString> bytes =
                Arbitraries.bytes().array(byte[].class).ofMaxSize(12).map(ByteString::copyFrom);
        Arbitrary<RegionList> regions = Arbitraries.longs()
                .map(handle -> RegionRanges.newBuilder().setRegion(handle).build())
                .list()
                .ofMaxSize(3)
                .map(list -> RegionList.newBuilder().addAllRegions(list).build());
        return Combinators.combine(
                        Arbitraries.of(FrameKind.UPDATE, FrameKind.INTERACTION, FrameKind.DELETE),
                        Arbitraries.integers().tuple2(),
                        Arbitraries.longs().greaterOrEqual(0),
                        bytes,
                        bytes.injectNull(0.3),
                        Arbitraries.oneOf(
                                Arbitraries.just(0L), Arbitraries.longs().greaterOrEqual(1)),
                        regions.injectNull(0.5),
                        Combinators.combine(Arbitraries.integers(), bytes)
                                .as(Map::entry)
                                .list()
                                .ofMaxSize(10))
                .as((kind, numbers, target, tag, time, serial, list, values) -> new Message(
                        kind,
                        numbers.get1(),
                        target,
                        numbers.get2(),
                        tag,
                        time,
                        time == null ? 0 : serial,
                        list,
                        values));
    }

    @Test
    void theLayoutIsFixed() {
        byte[] frame = new DataFrameBuilder(FrameKind.UPDATE, 2, 3, 1, new byte[] {0x7a})
                .time(new byte[] {0x11, 0x22})
                .serial(4)
                .add(5, new byte[] {0x66})
                .encode();

        assertThat(HexFormat.of().formatHex(frame))
                .isEqualTo(("06 07 00000001 00000002 0000000000000003 00000002 1122 0000000000000004"
                                + " 00000001 7a 00000001 00000005 00000001 66")
                        .replace(" ", ""));
    }

    @Property(seed = "1", tries = 300)
    void aMessageSurvivesTheRoundTrip(@ForAll("messages") Message message) {
        DataFrame frame = DataFrame.parse(message.encode());

        assertThat(Message.of(frame)).isEqualTo(message);
        assertThat(frame.isSentInTimestampOrder()).isEqualTo(message.serial() != 0);
        assertThat(DataFrame.isReceiveOrder(frame.bytes())).isEqualTo(message.serial() == 0);
    }

    @Property(seed = "2", tries = 200)
    void theCopyInReceiveOrderDiffersInThatAlone(@ForAll("messages") Message message) {
        DataFrame frame = DataFrame.parse(message.encode());
        DataFrame copy = DataFrame.parse(frame.inReceiveOrder());

        assertThat(copy.isReceivedInTimestampOrder()).isFalse();
        assertThat(Message.of(copy)).isEqualTo(message);
        assertThat(frame.bytes()).isEqualTo(message.encode());
    }

    @Property(seed = "3", tries = 200)
    void aCutKeepsTheChosenValuesAndDropsTheRegions(@ForAll("messages") Message message) {
        DataFrame frame = DataFrame.parse(message.encode());
        IntPredicate even = handle -> handle % 2 == 0;
        Message cut = Message.of(frame.cutTo(even).build());

        assertThat(cut.values())
                .isEqualTo(message.values().stream()
                        .filter(value -> even.test(value.getKey()))
                        .toList())
                .hasSize(frame.count(even));
        assertThat(cut.regions()).isNull();
        assertThat(Arrays.asList(cut.kind(), cut.sender(), cut.target(), cut.tag(), cut.time(), cut.serial()))
                .containsExactly(
                        message.kind(),
                        message.sender(),
                        message.target(),
                        message.tag(),
                        message.time(),
                        message.serial());
    }

    @Property(seed = "4", tries = 50)
    void everyOtherLengthIsMalformed(@ForAll("messages") Message message) {
        byte[] frame = message.encode();
        assertThat(IntStream.rangeClosed(0, frame.length + 8)
                        .filter(length -> isReadable(Arrays.copyOf(frame, length))))
                .containsExactly(frame.length);
    }

    /** Any other exception, such as for an index or for memory, fails this. */
    @Property(seed = "5", tries = 40)
    void aDamagedFrameIsReadWholeOrIsMalformed(@ForAll("messages") Message message) {
        byte[] frame = message.encode();
        int malformed = 0;
        for (int at = 0; at < frame.length; at++) {
            for (int mask : new int[] {1, 2, 4, 8, 0x7f, 0x80, 0xff}) {
                byte[] damaged = frame.clone();
                damaged[at] ^= (byte) mask;
                malformed += isReadable(damaged) ? 0 : 1;
            }
        }
        assertThat(malformed).isPositive();
    }

    @Test
    void aMessageOverTheLimitIsRefusedBeforeItIsCopied() {
        DataFrameBuilder frame = new DataFrameBuilder(FrameKind.UPDATE, 1, 1, 1, new byte[0]);
        byte[] mebibyte = new byte[1 << 20];
        IntStream.range(0, 4096).forEach(handle -> frame.add(handle, mebibyte));

        assertThatThrownBy(frame::encode)
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("the limit is " + DataFrameBuilder.MAX_BYTES);
    }

    private static boolean isReadable(byte[] frame) {
        try {
            return Message.of(DataFrame.parse(frame)).kind().isData();
        } catch (MalformedFrameException expected) {
            return false;
        }
    }

    @Test
    void aDirectedInteractionKeepsItsInstanceInEveryCopyAndNothingElseIsDirected() {
        DataFrame sent = new DataFrameBuilder(FrameKind.INTERACTION, 1, 77, 1, new byte[] {9})
                .time(new byte[8])
                .serial(5)
                .directedAt(1L << 50)
                .add(3, new byte[] {4})
                .build();
        DataFrame promoted = DataFrame.parse(
                sent.cutTo(parameter -> false).target(76).build().inReceiveOrder());

        assertThat(List.of(sent.target(), sent.directedAt(), sent.serial())).containsExactly(77L, 1L << 50, 5L);
        assertThat(List.of(promoted.target(), promoted.directedAt(), promoted.serial()))
                .containsExactly(76L, 1L << 50, 5L);
        assertThatThrownBy(new DataFrameBuilder(FrameKind.UPDATE, 1, 77, 1, new byte[0]).directedAt(1)::build)
                .isInstanceOf(MalformedFrameException.class);
    }
}
