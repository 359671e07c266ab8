package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The region belongs to another federate. */
public final class RegionNotCreatedByThisFederate extends RTIexception {
    private static final long serialVersionUID = 1L;

    public RegionNotCreatedByThisFederate(String message) {
        super(message);
    }

    public RegionNotCreatedByThisFederate(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
