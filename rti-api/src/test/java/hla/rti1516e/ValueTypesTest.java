package hla.rti1516e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.exceptions.CouldNotDecode;
import java.lang.reflect.Constructor;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueTypesTest {
    @ParameterizedTest
    @CsvSource({
        "hla.rti1516e.AttributeRegionAssociation, ahset rhset",
        "hla.rti1516e.FederateHandleSaveStatusPair, handle status",
        "hla.rti1516e.FederateRestoreStatus, preRestoreHandle postRestoreHandle status",
        "hla.rti1516e.FederationExecutionInformation, federationExecutionName logicalTimeImplementationName",
        "hla.rti1516e.MessageRetractionReturn, retractionHandleIsValid handle",
        "hla.rti1516e.RangeBounds, lower upper",
        "hla.rti1516e.TimeQueryReturn, timeIsValid time"
    })
    void everyFieldIsKeptComparedAndShown(Class<?> type, String fieldNames) throws Exception {
        Constructor<?> constructor = type.getConstructors()[0];
        Class<?>[] types = constructor.getParameterTypes();
        List<String> fields = Stream.of(fieldNames.split(" ")).toList();
        Object[] arguments = new Object[types.length];
        for (int i = 0; i < types.length; i++) {
            arguments[i] = sample(types[i], i);
        }
        Object value = constructor.newInstance(arguments);
        Object twin = constructor.newInstance(arguments);

        assertThat(value).isEqualTo(twin).hasSameHashCodeAs(twin).isNotEqualTo("another type");
        for (int i = 0; i < types.length; i++) {
            assertThat(type.getField(fields.get(i)).get(value)).isEqualTo(arguments[i]);
            assertThat(value.toString()).contains(fields.get(i) + "=" + arguments[i]);
            Object[] changed = arguments.clone();
            changed[i] = sample(types[i], i + 1);
            assertThat(value).isNotEqualTo(constructor.newInstance(changed));
        }
    }

    @Test
    void anInvalidResultNeedsNoValue() {
        assertThat(new TimeQueryReturn(false, null))
                .isEqualTo(new TimeQueryReturn(false, null))
                .hasToString("TimeQueryReturn[timeIsValid=false, time=null]");
    }

    @Test
    void anOrderTypeIsOneByte() throws Exception {
        byte[] bytes = new byte[3];
        OrderType.RECEIVE.encode(bytes, 1);
        OrderType.TIMESTAMP.encode(bytes, 2);

        assertThat(bytes).containsExactly(0, 1, 2);
        assertThat(OrderType.RECEIVE.encodedLength()).isOne();
        assertThat(OrderType.decode(bytes, 1)).isEqualTo(OrderType.RECEIVE);
        assertThat(OrderType.decode(bytes, 2)).isEqualTo(OrderType.TIMESTAMP);
        for (int offset : new int[] {-1, 0, 3}) {
            assertThatThrownBy(() -> OrderType.decode(bytes, offset)).isInstanceOf(CouldNotDecode.class);
        }
    }

    private static Object sample(Class<?> type, int index) {
        if (type.isEnum()) {
            return type.getEnumConstants()[index];
        } else if (type == boolean.class) {
            return index % 2 == 0;
        } else if (type == long.class) {
            return (long) index;
        } else if (type == String.class) {
            return "name" + index;
        }
        return Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (self, method, arguments) -> switch (method.getName()) {
                    case "equals" -> self == arguments[0];
                    case "hashCode" -> index;
                    default -> "sample" + index;
                });
    }
}
