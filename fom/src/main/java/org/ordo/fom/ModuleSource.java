package org.ordo.fom;

import java.util.ArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The bytes of a module, and the name by which its user knows it. */
public final class ModuleSource {
    private final String designator;
    private final byte[] content;

    public ModuleSource(String designator, byte[] content) {
        this.designator = designator;
        this.content = content.clone();
    }

    public String designator() {
        return designator;
    }

    /** Returns a copy. */
    public byte[] content() {
        return content.clone();
    }

    /** Returns the content in the encoding that it declares or seems to have. */
    public String text() throws FomException {
        return TextDecoder.decode(this, new ArrayList<>());
    }

    int sizeBytes() {
        return content.length;
    }

    boolean hasContentOf(ModuleSource other) {
        return Arrays.equals(content, other.content);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ModuleSource source && designator.equals(source.designator) && hasContentOf(source);
    }

    @Override
    public int hashCode() {
        return 31 * designator.hashCode() + content.length;
    }

    @Override
    public String toString() {
        return designator;
    }
}
