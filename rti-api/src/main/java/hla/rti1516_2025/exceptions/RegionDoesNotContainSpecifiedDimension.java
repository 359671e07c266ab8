package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The dimension is not one of the region's. */
public final class RegionDoesNotContainSpecifiedDimension extends RTIexception {
    private static final long serialVersionUID = 1L;

    public RegionDoesNotContainSpecifiedDimension(String message) {
        super(message);
    }

    public RegionDoesNotContainSpecifiedDimension(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
