package org.ordo.lrc.encoding;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A variant record: the discriminant, padding to the largest boundary of all the alternatives, and the selected one.
 * A discriminant that selects none is the whole encoding. Decoding fills the current discriminant in place.
 */
public abstract class Variants<E, D extends E> extends Part {
    /** Keyed by the discriminant's encoding, since the element itself can change afterwards. */
    private final Map<ByteBuffer, E> alternatives = new HashMap<>();

    private D discriminant;

    protected Variants(D discriminant) {
        this.discriminant = required(discriminant, "The discriminant");
    }

    protected abstract Part partOf(E element);

    /** Returns an element's encoding, or throws the API's exception. */
    protected abstract byte[] encodingOf(E element);

    public final D getDiscriminant() {
        return discriminant;
    }

    protected final void select(D discriminant) {
        this.discriminant = required(discriminant, "The discriminant");
    }

    protected final void define(D discriminant, @Nullable E alternative) {
        ByteBuffer key = ByteBuffer.wrap(
                encodingOf(required(discriminant, "The discriminant")).clone());
        if (alternative == null) {
            alternatives.remove(key);
        } else {
            alternatives.put(key, alternative);
        }
    }

    public final @Nullable E getValue() {
        return alternatives.get(ByteBuffer.wrap(encodingOf(discriminant)));
    }

    @Override
    public int boundary() {
        return Math.max(partOf(discriminant).boundary(), boundaryOfAlternatives());
    }

    @Override
    public long length() {
        long length = partOf(discriminant).length();
        E selected = getValue();
        return selected == null
                ? length
                : length
                        + Cursor.padding(length, boundaryOfAlternatives())
                        + partOf(selected).length();
    }

    @Override
    public void write(Cursor out) {
        partOf(discriminant).write(out);
        E selected = getValue();
        if (selected != null) {
            out.writePadding(boundaryOfAlternatives());
            partOf(selected).write(out);
        }
    }

    @Override
    public void read(Cursor in) {
        partOf(discriminant).read(in);
        E selected = getValue();
        if (selected != null) {
            in.skipPadding(boundaryOfAlternatives());
            partOf(selected).read(in);
        }
    }

    private int boundaryOfAlternatives() {
        int boundary = 1;
        for (E alternative : alternatives.values()) {
            boundary = Math.max(boundary, partOf(alternative).boundary());
        }
        return boundary;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Variants<?, ?> that
                && (that instanceof ExtendableVariants) == (this instanceof ExtendableVariants)
                && discriminant.equals(that.discriminant)
                && Objects.equals(getValue(), that.getValue());
    }

    @Override
    public final int hashCode() {
        return Objects.hash(discriminant, getValue());
    }

    @Override
    public final String toString() {
        return discriminant + ": " + getValue();
    }
}
