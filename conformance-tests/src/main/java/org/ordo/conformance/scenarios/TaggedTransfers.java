package org.ordo.conformance.scenarios;

import static org.ordo.conformance.Api.HLA_2025;
import static org.ordo.conformance.Checks.bytes;
import static org.ordo.conformance.Checks.equal;
import static org.ordo.conformance.Federate.ACQUIRED;
import static org.ordo.conformance.Federate.CONFIRM;
import static org.ordo.conformance.Federate.OFFERED;
import static org.ordo.conformance.Federate.UNAVAILABLE;

import hla.rti1516_2025.AttributeHandleSet;
import hla.rti1516_2025.ObjectInstanceHandle;
import java.util.HashSet;
import java.util.Set;
import org.ordo.conformance.Stage;

/** The tags and sets that HLA 4 adds to ownership management. */
final class TaggedTransfers {
    private TaggedTransfers() {}

    private record Pair(Rivals rivals, Modern a, Modern b, ObjectInstanceHandle object) {
        static Pair on(Stage s) throws Exception {
            Rivals r = Rivals.on(s);
            return new Pair(
                    r, new Modern(r.a()), new Modern(r.b()), r.a().in2025(ObjectInstanceHandle.class, r.object()));
        }
    }

    @Scenario(only = HLA_2025)
    static void theTagOfAnUnconditionalDivestitureComesWithTheOfferOrTheNotification(Stage s) throws Exception {
        Pair p = Pair.on(s);
        p.rivals().wanted("fuel");

        p.a().rti
                .unconditionalAttributeOwnershipDivestiture(
                        p.object(), p.a().attributes("position", "fuel"), bytes("let go"));

        p.b().hears(ACQUIRED, p.object(), "fuel").with("let go");
        p.b().hears(OFFERED, p.object(), "position").with("let go");
    }

    @Scenario(only = HLA_2025)
    static void theTagOfADivestitureIfWantedComesWithTheNotification(Stage s) throws Exception {
        Pair p = Pair.on(s);
        p.rivals().wanted("fuel");

        AttributeHandleSet divested = p.a().rti
                .attributeOwnershipDivestitureIfWanted(
                        p.object(), p.a().attributes("position", "fuel"), bytes("if wanted"));

        equal(p.a().attributes("fuel"), divested, "the divested attributes");
        p.b().hears(ACQUIRED, p.object(), "fuel").with("if wanted");
    }

    @Scenario(only = HLA_2025)
    static void theTagOfADeniedReleaseReachesTheAcquirer(Stage s) throws Exception {
        Pair p = Pair.on(s);
        p.rivals().wanted("fuel");

        p.a().rti.attributeOwnershipReleaseDenied(p.object(), p.a().attributes("fuel"), bytes("not now"));

        p.b().hears(UNAVAILABLE, p.object(), "fuel").with("not now");
    }

    @Scenario(only = HLA_2025)
    static void theTagOfAnAcquisitionIfAvailableComesBackWithEitherOutcome(Stage s) throws Exception {
        Pair p = Pair.on(s);
        p.rivals().a().divest(p.rivals().object(), "position");
        s.fence();

        p.b().rti
                .attributeOwnershipAcquisitionIfAvailable(
                        p.object(), p.b().attributes("position", "fuel"), bytes("if free"));

        p.b().hears(ACQUIRED, p.object(), "position").with("if free");
        p.b().hears(UNAVAILABLE, p.object(), "fuel").with("if free");
    }

    @Scenario(only = HLA_2025)
    static void theTagOfAnAcquisitionComesWithTheRequestForConfirmation(Stage s) throws Exception {
        Pair p = Pair.on(s);
        p.rivals().a().offer(p.rivals().object(), "fuel");
        p.b().hears(OFFERED, p.object(), "fuel");

        p.rivals().b().acquire(p.rivals().object(), "fuel");

        p.a().hears(CONFIRM, p.object(), "fuel").with("wanted");
    }

    @Scenario(only = HLA_2025)
    static void aQueryAboutASetIsAnsweredForEachOwner(Stage s) throws Exception {
        Pair p = Pair.on(s);
        Rivals r = p.rivals();
        r.b().takeFrom(r.a(), r.object(), "fuel");

        p.b().rti.queryAttributeOwnership(p.object(), p.b().attributes("position", "fuel", "damage", "signal", "dust"));

        equal(
                p.b().attributes("position", "damage"),
                answers(p.b(), 2, "informAttributeOwnership", r.a().handle()),
                "a's attributes");
        equal(
                p.b().attributes("fuel"),
                answers(p.b(), 1, "informAttributeOwnership", r.b().handle()),
                "b's attributes");
        equal(p.b().attributes("signal", "dust"), answers(p.b(), 2, "attributeIsNotOwned"), "nobody's attributes");
    }

    /** An RTI may split a set among several callbacks. */
    private static Set<Object> answers(Modern asker, int attributes, String callback, Object... owner)
            throws Exception {
        Set<Object> named = new HashSet<>();
        while (named.size() < attributes) {
            named.addAll(asker.federate.gets(callback, owner).in2025().set());
        }
        return named;
    }
}
