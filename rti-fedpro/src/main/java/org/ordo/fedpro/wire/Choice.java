package org.ordo.fedpro.wire;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.DynamicMessage;

/** A call, a callback or a response: the alternative that names it, and its arguments. */
public record Choice(FieldDescriptor alternative, DynamicMessage content) {
    /** Encodes the message in which the alternative is declared. */
    public byte[] toBytes() {
        return DynamicMessage.newBuilder(alternative.getContainingType())
                .setField(alternative, content)
                .buildPartial()
                .toByteArray();
    }
}
