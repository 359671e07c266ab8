package org.ordo.fom;

import java.util.List;

/**
 * A datatype of IEEE 1516.2, with all that decoding a value takes. Types refer to each other by name, and a name may
 * be one that no module defines. A text is empty where the modules leave it out or say NA.
 */
public sealed interface DataType {
    String name();

    /** A basic data representation. The endian is Big or Little; the size is 0 where no module gives it. */
    record Basic(String name, int sizeBits, String endian) implements DataType {}

    /** A scalar in a basic representation. */
    record Simple(String name, String representation, String units) implements DataType {}

    /** HLA 4's reference to an object instance, by the value of one of its attributes. */
    record Reference(String name, String representation, String referenceClass, String referencedAttribute)
            implements DataType {}

    /** Named values in a basic representation. */
    record Enumerated(String name, String representation, List<Enumerator> enumerators) implements DataType {
        public Enumerated {
            enumerators = List.copyOf(enumerators);
        }
    }

    /** A name for one or more values, which are as the module writes them. */
    record Enumerator(String name, List<String> values) {
        public Enumerator {
            values = List.copyOf(values);
        }
    }

    /** The cardinality is Dynamic, a count or a range such as [1..8], with commas between an array's dimensions. */
    record Array(String name, String elementType, String cardinality, String encoding) implements DataType {}

    /** Fields in their order of encoding. */
    record FixedRecord(String name, String encoding, List<Field> fields) implements DataType {
        public FixedRecord {
            fields = List.copyOf(fields);
        }
    }

    /** A field of a fixed record. */
    record Field(String name, String dataType) {}

    /** An enumerated discriminant, and the alternative that it selects. */
    record VariantRecord(
            String name, String discriminant, String discriminantType, String encoding, List<Alternative> alternatives)
            implements DataType {
        public VariantRecord {
            alternatives = List.copyOf(alternatives);
        }
    }

    /** Each of the enumerators is a name, a range of names such as [A..C], or HLAother. */
    record Alternative(List<String> enumerators, String name, String dataType) {
        public Alternative {
            enumerators = List.copyOf(enumerators);
        }
    }
}
