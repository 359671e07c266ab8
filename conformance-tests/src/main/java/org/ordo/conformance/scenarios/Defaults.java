package org.ordo.conformance.scenarios;

import static org.ordo.conformance.Api.HLA_2025;
import static org.ordo.conformance.Checks.check;
import static org.ordo.conformance.Federate.REFLECT;

import hla.rti1516_2025.ObjectInstanceHandle;
import hla.rti1516_2025.OrderType;
import org.ordo.conformance.Callback;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Stage;

/** HLA 4's default order and transportation types. */
final class Defaults {
    private static final String REPORT = "reportAttributeTransportationType";

    private Defaults() {}

    private static Callback transportation(Modern asker, ObjectInstanceHandle object, String attribute)
            throws Exception {
        asker.federate.rti.queryAttributeTransportationType(asker.old(object), asker.federate.attribute(attribute));
        return asker.federate.gets(REPORT, object);
    }

    @Scenario(only = HLA_2025)
    static void aDefaultOrderTypeHoldsForWhatIsRegisteredOrAcquiredAfterwards(Stage s) throws Exception {
        Modern a = Modern.driver(s, "a");
        Modern b = Modern.driver(s, "b");
        Federate sender = a.federate.regulate(1);
        ObjectInstanceHandle earlier = a.register("Vehicle");
        ObjectInstanceHandle others = b.register("Vehicle", a);

        a.rti.changeDefaultAttributeOrderType(a.vehicle(), a.attributes("damage"), OrderType.RECEIVE);
        ObjectInstanceHandle later = a.register("Vehicle");
        sender.takeFrom(b.federate, a.old(others), "damage");

        check(sender.updateAt(a.old(earlier), "", 5).retractionHandleIsValid, "the earlier one keeps its order");
        check(!sender.updateAt(a.old(later), "", 5).retractionHandleIsValid, "the later one has the new order");
        check(!sender.updateAt(a.old(others), "", 5).retractionHandleIsValid, "the acquired one has the new order");
    }

    @Scenario(only = HLA_2025)
    static void aDefaultTransportationTypeHoldsForWhatIsRegisteredOrAcquiredAfterwards(Stage s) throws Exception {
        Modern a = Modern.driver(s, "a");
        Modern b = Modern.driver(s, "b");
        ObjectInstanceHandle earlier = a.register("Vehicle", b);

        a.rti.changeDefaultAttributeTransportationType(a.vehicle(), a.attributes("fuel"), a.bestEffort());
        ObjectInstanceHandle later = a.register("Vehicle", b);
        ObjectInstanceHandle others = b.register("Vehicle", a);
        transportation(a, others, "fuel").with(a.federate.reliable());
        a.federate.takeFrom(b.federate, a.old(others), "fuel");

        transportation(a, earlier, "fuel").with(a.federate.reliable());
        transportation(a, later, "position").with(a.federate.reliable());
        transportation(a, later, "fuel").with(a.bestEffort());
        transportation(a, others, "fuel").with(a.bestEffort());
        s.eventually(() -> {
            a.federate.update(a.old(later), "by default", "fuel");
            check(b.federate.holds(REFLECT, "by default", b.bestEffort()), "the update comes best effort");
        });
    }
}
