package org.ordo.lrc.hla2010;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;

/**
 * Which of the two {@code discoverObjectInstance} methods a federate listens to (6.9). Some RTIs always call the same
 * one, so federates written for them override only that one, and would miss every discovery if the switch alone chose.
 */
enum DiscoveryForm {
    WITH_PRODUCER,
    WITHOUT_PRODUCER,
    EITHER;

    static DiscoveryForm of(FederateAmbassador federate) {
        boolean without = overrides(federate, ObjectInstanceHandle.class, ObjectClassHandle.class, String.class);
        boolean with = overrides(
                federate, ObjectInstanceHandle.class, ObjectClassHandle.class, String.class, FederateHandle.class);
        if (with == without) {
            return EITHER;
        }
        return with ? WITH_PRODUCER : WITHOUT_PRODUCER;
    }

    boolean namesProducer(boolean switchEnabled) {
        return this == EITHER ? switchEnabled : this == WITH_PRODUCER;
    }

    private static boolean overrides(FederateAmbassador federate, Class<?>... parameters) {
        try {
            return federate.getClass()
                            .getMethod("discoverObjectInstance", parameters)
                            .getDeclaringClass()
                    != NullFederateAmbassador.class;
        } catch (NoSuchMethodException | LinkageError e) {
            // Reflection fails if any other public method names a missing class. The switch then decides.
            return true;
        }
    }
}
