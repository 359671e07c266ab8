package org.ordo.conformance.scenarios;

import static org.ordo.conformance.Api.HLA_2025;
import static org.ordo.conformance.Checks.equal;
import static org.ordo.conformance.Checks.refuses;

import hla.rti1516_2025.FederationExecutionMemberInformation;
import hla.rti1516_2025.RTIambassador;
import hla.rti1516_2025.exceptions.InconsistentFOM;
import hla.rti1516_2025.time.HLAfloat64TimeFactory;
import java.util.Set;
import java.util.stream.Collectors;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Fom;
import org.ordo.conformance.Stage;

/** What HLA 4 adds to federation management. */
final class Memberships {
    private static final String MEMBERS = "reportFederationExecutionMembers";

    private Memberships() {}

    private static Set<String> members(Stage s, Federate asker) throws Exception {
        asker.rti2025().listFederationExecutionMembers(s.federation());
        return asker.gets(MEMBERS, s.federation()).in2025().set().stream()
                .map(FederationExecutionMemberInformation.class::cast)
                .map(member -> member.federateName + " " + member.federateType)
                .collect(Collectors.toSet());
    }

    @Scenario(only = HLA_2025)
    static void membersAreListedToMembersAndOutsiders(Stage s) throws Exception {
        s.create();
        Federate outsider = s.connect("outsider");
        equal(Set.of(), members(s, outsider), "the members of a new federation");

        Federate a = s.join("a");
        Federate b = s.join("b");
        equal(Set.of("a aType", "b bType"), members(s, outsider), "the members");
        b.resign();
        equal(Set.of("a aType"), members(s, a), "the members that are left");
    }

    @Scenario(only = HLA_2025)
    static void listingTheMembersOfNoFederationSaysSo(Stage s) throws Exception {
        Federate a = s.connect("a");
        String missing = s.anotherFederation();

        a.rti2025().listFederationExecutionMembers(missing);

        a.gets("reportFederationExecutionDoesNotExist", missing);
        a.hasNo(MEMBERS);
    }

    @Scenario(only = HLA_2025)
    static void aSingleModuleThatNamesAnUndefinedDimensionIsInconsistent(Stage s) throws Exception {
        RTIambassador rti = s.connect("a").rti2025();
        String boat = Fom.objectClass("Boat", Fom.element("dimensions", Fom.element("dimension", "Depth")));
        String module = s.path(Modern.module("Adrift", Fom.objects(boat)));

        refuses(
                InconsistentFOM.class,
                () -> rti.createFederationExecution(s.federation(), module, HLAfloat64TimeFactory.NAME));
    }

    @Scenario(only = HLA_2025)
    static void aJoinersModuleAddsMembersToARepeatedClass(Stage s) throws Exception {
        Federate a = s.join("a");
        Federate b = s.connect("b");
        String wider = Modern.module("Wider", Fom.objects(Fom.objectClass("Building", Fom.attribute("width"))));

        b.rti2025().joinFederationExecution("b", "type", s.federation(), new String[] {s.path(wider)});

        s.eventually(() -> equal(
                b.rti.getAttributeHandle(b.objectClass("Building"), "width"),
                a.rti.getAttributeHandle(a.objectClass("Building"), "width"),
                "the added attribute"));
        equal(a.attribute("height"), b.attribute("height"), "the attribute that was there");
    }
}
