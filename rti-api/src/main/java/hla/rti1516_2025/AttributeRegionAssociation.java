package hla.rti1516_2025;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A set of attributes and the regions that apply to each of them. */
public final class AttributeRegionAssociation implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The attributes. */
    public final AttributeHandleSet ahset;

    /** The regions. */
    public final RegionHandleSet rhset;

    public AttributeRegionAssociation(AttributeHandleSet ahset, RegionHandleSet rhset) {
        this.ahset = ahset;
        this.rhset = rhset;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AttributeRegionAssociation that
                && Objects.equals(ahset, that.ahset)
                && Objects.equals(rhset, that.rhset);
    }

    @Override
    public int hashCode() {
        return Objects.hash(ahset, rhset);
    }

    @Override
    public String toString() {
        return "AttributeRegionAssociation[ahset=" + ahset + ", rhset=" + rhset + "]";
    }
}
