package hla.rti1516e.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class ByteWrapperTest {
    @Test
    void writesAndReadsBigEndianAndUnsigned() {
        ByteWrapper wrapper = new ByteWrapper(8);
        wrapper.putInt(0x81F2F3F4);
        wrapper.put(0x1FF);
        wrapper.put(new byte[] {5});
        wrapper.put(new byte[] {9, 6, 7, 9}, 1, 2);
        assertThat(wrapper.array()).containsExactly(0x81, 0xF2, 0xF3, 0xF4, 0xFF, 5, 6, 7);

        wrapper.reset();
        assertThat(wrapper.getInt()).isEqualTo(0x81F2F3F4);
        assertThat(wrapper.get()).isEqualTo(255);
        byte[] rest = new byte[3];
        wrapper.get(rest);
        assertThat(rest).containsExactly(5, 6, 7);
        assertThat(wrapper.remaining()).isZero();
    }

    @Test
    void alignsFromTheStartOfTheSliceAndGivesPositionsInTheArray() {
        ByteWrapper wrapper = new ByteWrapper(new byte[16], 3);
        wrapper.align(8);
        assertThat(wrapper.getPos()).isEqualTo(3);
        wrapper.advance(1);
        wrapper.align(4);
        assertThat(wrapper).hasToString("ByteWrapper[start=3, position=7, end=16]");
        assertThatIllegalArgumentException().isThrownBy(() -> wrapper.align(0));
    }

    @Test
    void slicesShareTheArrayButNotThePosition() {
        ByteWrapper wrapper = new ByteWrapper();
        assertThat(wrapper.remaining()).isZero();
        wrapper.reassign(new byte[6], 1, 4);
        wrapper.advance(1);

        wrapper.slice().put(7);

        assertThat(wrapper.slice().remaining()).isEqualTo(3);
        assertThat(wrapper.slice(2).remaining()).isEqualTo(2);
        assertThat(wrapper.get()).isEqualTo(7);
    }

    @Test
    void passingTheEndThrowsAndChangesNothing() {
        byte[] bytes = new byte[8];
        ByteWrapper wrapper = new ByteWrapper(bytes, 1, 3);
        wrapper.advance(1);
        List<ThrowingCallable> overruns = List.of(
                wrapper::getInt,
                () -> wrapper.putInt(-1),
                () -> wrapper.get(new byte[3]),
                () -> wrapper.put(new byte[] {1, 2, 3}),
                () -> wrapper.put(new byte[1], 0, 2),
                () -> wrapper.advance(Integer.MAX_VALUE),
                () -> wrapper.advance(-1),
                () -> wrapper.align(4),
                () -> wrapper.slice(3),
                () -> wrapper.slice(0).get(),
                () -> wrapper.reassign(bytes, 4, 5),
                () -> new ByteWrapper(bytes, 9));

        for (ThrowingCallable overrun : overruns) {
            assertThatThrownBy(overrun).isInstanceOf(ArrayIndexOutOfBoundsException.class);
            assertThat(wrapper.getPos()).isEqualTo(2);
            assertThat(bytes).containsOnly(0);
        }
    }
}
