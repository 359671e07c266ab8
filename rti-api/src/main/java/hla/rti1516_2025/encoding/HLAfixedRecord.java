package hla.rti1516_2025.encoding;

import java.util.Iterator;

/** Fields that are encoded in order, each at its own octet boundary. */
public interface HLAfixedRecord extends DataElement, Iterable<DataElement> {
    /** Appends a field. */
    void add(DataElement dataElement);

    @Override
    HLAfixedRecord decode(byte[] bytes) throws DecoderException;

    @Override
    HLAfixedRecord decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the field at the index. */
    DataElement get(int index);

    @Override
    Iterator<DataElement> iterator();

    /** Returns the number of fields. */
    int size();
}
