package org.ordo.net.wire;

/** The update rate designators that both ends of a link have to agree on. */
public final class UpdateRates {
    private UpdateRates() {}

    /** Whether a designator stands for the default, which is no limit. */
    public static boolean isDefault(String designator) {
        return designator.isEmpty() || designator.equals("HLAdefault") || designator.equals("HLAdefaultUpdateRate");
    }

    public static Refusal unknown(String designator) {
        return Fault.INVALID_UPDATE_RATE_DESIGNATOR.because("The FOM has no update rate \"" + designator + "\".");
    }
}
