package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** An update association or a subscription still uses the region. */
public final class RegionInUseForUpdateOrSubscription extends RTIexception {
    private static final long serialVersionUID = 1L;

    public RegionInUseForUpdateOrSubscription(String message) {
        super(message);
    }

    public RegionInUseForUpdateOrSubscription(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
