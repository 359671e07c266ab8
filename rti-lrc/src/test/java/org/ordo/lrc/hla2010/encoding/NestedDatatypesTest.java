package org.ordo.lrc.hla2010.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ordo.lrc.hla2010.encoding.Samples.CODERS;
import static org.ordo.lrc.hla2010.encoding.Samples.array;
import static org.ordo.lrc.hla2010.encoding.Samples.int16;
import static org.ordo.lrc.hla2010.encoding.Samples.int32;
import static org.ordo.lrc.hla2010.encoding.Samples.int64;
import static org.ordo.lrc.hla2010.encoding.Samples.octet;
import static org.ordo.lrc.hla2010.encoding.Samples.variant;

import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DecoderException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random nested datatypes, against a model that lays out each value on its own by the standard's formulas. */
class NestedDatatypesTest {
    private static final int DEPTH = 4;

    @SuppressWarnings("ArrayRecordComponent") // Values are never compared.
    record Value(DataElement element, byte[] encoding) {}

    record Datatype(int boundary, Function<Random, Value> values) {
        Value next(Random random) {
            return values.apply(random);
        }
    }

    @Property(seed = "1516", tries = 500)
    void encodesAsTheModelDoesAndDecodesOverAnotherValue(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        Datatype type = datatype(random, DEPTH);
        Value value = type.next(random);
        assertThat(value.element().toByteArray()).isEqualTo(value.encoding());
        assertThat(value.element().getEncodedLength()).isEqualTo(value.encoding().length);
        assertThat(value.element().getOctetBoundary()).isEqualTo(type.boundary());

        DataElement other = type.next(random).element();
        ByteWrapper in = new ByteWrapper(value.encoding());
        other.decode(in);
        assertThat(other).isEqualTo(value.element());
        assertThat(in.remaining()).isZero();
    }

    @Property(seed = "2010", tries = 300)
    void truncatedInputIsAlwaysRefused(@ForAll long seed) {
        Random random = new Random(seed);
        Value value = datatype(random, DEPTH).next(random);
        byte[] cut = Arrays.copyOf(value.encoding(), random.nextInt(value.encoding().length));

        assertThatThrownBy(() -> value.element().decode(cut)).isInstanceOf(DecoderException.class);
    }

    @Property(seed = "2025", tries = 500)
    void damagedInputIsRefusedOrReadAsAValueOfThatLength(@ForAll long seed) {
        Random random = new Random(seed);
        Value value = datatype(random, DEPTH).next(random);
        value.encoding()[random.nextInt(value.encoding().length)] = (byte) random.nextInt();
        ByteWrapper in = new ByteWrapper(value.encoding());
        try {
            value.element().decode(in);
            assertThat(value.element().getEncodedLength()).isEqualTo(in.getPos());
        } catch (DecoderException refused) {
            assertThat(refused).hasMessageContaining("remain");
        }
    }

    private static Datatype datatype(Random random, int depth) {
        if (depth == 0 || random.nextInt(5) == 0) {
            return integer(1 << random.nextInt(4));
        }
        List<Datatype> inner = Stream.generate(() -> datatype(random, depth - 1))
                .limit(1 + random.nextInt(3))
                .toList();
        return switch (random.nextInt(4)) {
            case 0 -> sequence(inner, Samples::fields);
            case 1 -> sequence(Collections.nCopies(inner.size(), inner.get(0)), CODERS::createHLAfixedArray);
            case 2 -> variableArray(inner.get(0));
            default -> variantRecord(inner);
        };
    }

    private static Datatype integer(int size) {
        return new Datatype(size, random -> {
            long bits = random.nextLong();
            DataElement element = switch (size) {
                case 1 -> octet((int) bits);
                case 2 -> int16((int) bits);
                case 4 -> int32((int) bits);
                default -> int64(bits);
            };
            return new Value(
                    element,
                    Arrays.copyOfRange(ByteBuffer.allocate(8).putLong(bits).array(), 8 - size, 8));
        });
    }

    private static Datatype sequence(List<Datatype> types, Function<DataElement[], DataElement> maker) {
        return new Datatype(largestBoundary(types), random -> laidOut(new byte[0], types, maker, random));
    }

    private static Datatype variableArray(Datatype type) {
        return new Datatype(Math.max(4, type.boundary()), random -> {
            int count = random.nextInt(4);
            return laidOut(
                    new byte[] {0, 0, 0, (byte) count},
                    Collections.nCopies(count, type),
                    elements -> array(() -> type.next(random).element(), elements),
                    random);
        });
    }

    private static Datatype variantRecord(List<Datatype> types) {
        int boundary = largestBoundary(types);
        return new Datatype(boundary, random -> {
            List<Value> values = types.stream().map(type -> type.next(random)).toList();
            int selected = random.nextInt(types.size() + 1);
            byte[] head = {(byte) selected};
            return new Value(
                    variant(selected, values.stream().map(Value::element).toArray(DataElement[]::new)),
                    selected == 0
                            ? head
                            : joined(head, boundary, values.get(selected - 1).encoding()));
        });
    }

    private static Value laidOut(
            byte[] head, List<Datatype> types, Function<DataElement[], DataElement> maker, Random random) {
        byte[] encoding = head;
        DataElement[] elements = new DataElement[types.size()];
        for (int i = 0; i < elements.length; i++) {
            Value value = types.get(i).next(random);
            elements[i] = value.element();
            encoding = joined(encoding, types.get(i).boundary(), value.encoding());
        }
        return new Value(maker.apply(elements), encoding);
    }

    private static byte[] joined(byte[] head, int boundary, byte[] tail) {
        int at = (head.length + boundary - 1) / boundary * boundary;
        return ByteBuffer.allocate(at + tail.length).put(head).put(at, tail).array();
    }

    private static int largestBoundary(List<Datatype> types) {
        return types.stream().mapToInt(Datatype::boundary).max().orElseThrow();
    }
}
