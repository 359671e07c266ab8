package org.ordo.system;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A burst of registrations for a subscriber that lags, with the executive and both federates in heaps of 256 MB. */
class RegistrationBurstTest {
    private static final int COUNT = 200_000;
    /** The subscriber takes nothing until then, which is past the backlog at which its senders are slowed. */
    private static final int HEAD_START = 150_000;

    static final class Yard {
        private Yard() {}

        public static void main(String[] arguments) throws Exception {
            Sailor yard = new Sailor(CallbackModel.HLA_EVOKED).connect("");
            ObjectClassHandle ship = yard.join("yard", "sea").publishShips().shipClass();
            Jvm.awaitParent();
            for (int count = 1; count <= COUNT; count++) {
                yard.rti.registerObjectInstance(ship);
                if (count % 10_000 == 0) {
                    System.out.println("registered " + count);
                }
            }
            Jvm.awaitParent();
        }
    }

    static final class Lookout {
        private Lookout() {}

        public static void main(String[] arguments) throws Exception {
            Sailor lookout = new Sailor(CallbackModel.HLA_EVOKED).connect("");
            lookout.join("lookout", "sea").subscribeShips();
            System.out.println("subscribed");
            Jvm.awaitParent();
            Set<ObjectInstanceHandle> ships = new HashSet<>();
            for (int count = 0; count < COUNT; count++) {
                ships.add(lookout.await("discoverObjectInstance").argument(ObjectInstanceHandle.class));
            }
            System.out.println("discovered " + ships.size() + " and then " + lookout.takeAll());
            System.out.println("heap " + Runtime.getRuntime().maxMemory());
        }
    }

    @Test
    void aSlowSubscriberDiscoversEveryOne() throws Exception {
        try (Jvm executive = ExecutiveProcess.start("target/saves")) {
            String settings = executive.await("listening");
            try (Jvm lookout = new Jvm(settings, Lookout.class.getName());
                    Jvm yard = new Jvm(settings, Yard.class.getName())) {
                lookout.await("subscribed");
                yard.proceed();
                for (int count = 0; count < HEAD_START; ) {
                    count = Integer.parseInt(yard.await("registered"));
                }
                lookout.proceed();
                assertThat(lookout.await("discovered")).isEqualTo(COUNT + " and then []");
                assertThat(Long.parseLong(lookout.await("heap"))).isLessThanOrEqualTo(256 << 20);
            }
        }
    }
}
