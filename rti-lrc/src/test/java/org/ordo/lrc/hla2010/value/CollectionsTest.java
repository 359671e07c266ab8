package org.ordo.lrc.hla2010.value;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleFactory;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.AttributeRegionAssociation;
import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.FederateHandleSetFactory;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.encoding.ByteWrapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ordo.lrc.value.OrdoAttributeHandle;
import org.ordo.lrc.value.OrdoParameterHandle;
import org.ordo.lrc.value.OrdoRegionHandle;

class CollectionsTest {
    private final AttributeHandle first = new OrdoAttributeHandle(9);
    private final AttributeHandle second = new OrdoAttributeHandle(1);

    @Test
    void aCloneKeepsTheOrderAndIsIndependent() {
        AttributeHandleSet set = Factories.ATTRIBUTE_HANDLE_SET.create();
        set.addAll(List.of(first, second));
        AttributeHandleSet clone = set.clone();
        set.clear();

        assertThat(clone).containsExactly(first, second);
    }

    @Test
    void aValueReferenceSharesTheValue() {
        byte[] value = {1, -1};
        AttributeHandleValueMap map = Factories.ATTRIBUTE_HANDLE_VALUE_MAP.create(0);
        map.put(first, value);
        ByteWrapper reused = new ByteWrapper(5);
        reused.advance(3);

        assertThat(map.getValueReference(first).array()).isSameAs(value);
        assertThat(map.getValueReference(first, reused)).isSameAs(reused);
        assertThat(reused.remaining()).isEqualTo(2);
        assertThat(reused.get()).isOne();
        assertThat(map.getValueReference(second)).isNull();
        assertThat(map.getValueReference(second, reused)).isNull();

        map.put(second, null);
        assertThat(map).hasToString("{AttributeHandle(9)=01ff, AttributeHandle(1)=null}");
    }

    @Test
    void valueMapsAreEqualIfTheirBytesAre() {
        assertThat(parameter(4, new byte[] {1, 2}))
                .isEqualTo(parameter(4, new byte[] {1, 2}))
                .hasSameHashCodeAs(parameter(4, new byte[] {1, 2}))
                .isNotEqualTo(parameter(4, new byte[] {1, 3}))
                .isNotEqualTo(parameter(5, new byte[] {1, 2}))
                .isNotEqualTo(new OrdoParameterHandleValueMap());
        assertThat(parameter(4, null)).isEqualTo(parameter(4, null)).isNotEqualTo(parameter(5, null));
    }

    /** Gives an Object, so that the assertions use the map's own equals. */
    private static Object parameter(int handle, byte[] value) {
        ParameterHandleValueMap map = new OrdoParameterHandleValueMap();
        map.put(new OrdoParameterHandle(handle), value);
        return map;
    }

    @Test
    void aCapacityIsOnlyAHint() {
        assertThat(Factories.PARAMETER_HANDLE_VALUE_MAP.create(-1)).isEmpty();
        assertThat(Factories.ATTRIBUTE_SET_REGION_SET_PAIR_LIST.create(-1)).isEmpty();
    }

    @Test
    void valuesAndFactoriesAreSerializable() throws Exception {
        AttributeRegionAssociation pair = new AttributeRegionAssociation(
                Factories.ATTRIBUTE_HANDLE_SET.create(), Factories.REGION_HANDLE_SET.create());
        pair.ahset.add(first);
        pair.rhset.add(new OrdoRegionHandle(3));
        AttributeSetRegionSetPairList pairs = new OrdoAttributeSetRegionSetPairList();
        pairs.add(pair);
        ParameterHandleValueMap parameters = new OrdoParameterHandleValueMap();
        parameters.put(new OrdoParameterHandle(4), new byte[] {5});

        assertThat(copy(pairs))
                .isInstanceOf(AttributeSetRegionSetPairList.class)
                .isEqualTo(pairs);
        assertThat(copy(parameters)).hasToString("{ParameterHandle(4)=05}");
        assertThat(((FederateHandleSetFactory) copy(Factories.FEDERATE_HANDLE_SET)).create())
                .isEmpty();
        assertThat(((AttributeHandleFactory) copy(Factories.ATTRIBUTE_HANDLE)).decode(new byte[] {0, 0, 0, 9}, 0))
                .isEqualTo(first);
    }

    private static Object copy(Serializable value) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            return in.readObject();
        }
    }
}
