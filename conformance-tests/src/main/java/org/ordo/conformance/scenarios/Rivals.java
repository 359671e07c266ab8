package org.ordo.conformance.scenarios;

import static org.ordo.conformance.Checks.bytes;
import static org.ordo.conformance.Checks.check;
import static org.ordo.conformance.Checks.equal;
import static org.ordo.conformance.Federate.ACQUIRED;
import static org.ordo.conformance.Federate.CONFIRM;
import static org.ordo.conformance.Federate.DISCOVER;
import static org.ordo.conformance.Federate.OFFERED;
import static org.ordo.conformance.Federate.RELEASE;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.ObjectInstanceHandle;
import java.util.List;
import org.ordo.conformance.Callback;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Stage;

/** Two federates that publish and subscribe to the same attributes of one instance, which {@code a} has registered. */
record Rivals(Stage stage, Federate a, Federate b, ObjectInstanceHandle object) {

    static Rivals on(Stage stage) throws Exception {
        return of(stage, stage.join("a"));
    }

    /** The registrar has the given callback model. */
    static Rivals on(Stage stage, CallbackModel model) throws Exception {
        return of(stage, stage.join("a", model));
    }

    private static Rivals of(Stage stage, Federate a) throws Exception {
        Federate b = declare(stage.join("b"));
        return new Rivals(stage, a, b, declare(a).register("Vehicle", b));
    }

    private static Federate declare(Federate federate) throws Exception {
        return federate.publish("Vehicle", "position", "fuel", "damage")
                .subscribe("Vehicle", "position", "fuel", "damage");
    }

    /** One more rival, which knows the instance. */
    Federate third() throws Exception {
        Federate c = declare(stage.join("c"));
        c.gets(DISCOVER, object);
        return c;
    }

    /** Lets {@code b} ask for attributes, and waits until {@code a} has heard of it. */
    void wanted(String... attributes) throws Exception {
        b.acquire(object, attributes);
        a.hears(RELEASE, object, attributes).with("wanted");
    }

    /** Lets {@code a} offer an attribute and {@code b} ask for it, and waits until {@code a} is to confirm. */
    void agreed(String attribute) throws Exception {
        a.offer(object, attribute);
        b.hears(OFFERED, object, attribute).with("offered");
        b.acquire(object, attribute);
        a.hears(CONFIRM, object, attribute);
    }

    void confirm(String... attributes) throws Exception {
        a.rti.confirmDivestiture(object, a.attributes(attributes), bytes("confirmed"));
    }

    /** Waits until {@code b} has taken the attributes over. */
    Callback acquired(String... attributes) throws Exception {
        Callback notification = b.hears(ACQUIRED, object, attributes);
        for (String attribute : attributes) {
            ownedBy(b, attribute);
        }
        return notification;
    }

    /** Both rivals agree on the owner, by both ways of asking. */
    void ownedBy(Federate owner, String attribute) throws Exception {
        for (Federate rival : List.of(a, b)) {
            equal(rival == owner, rival.owns(object, attribute), "whether " + rival.name + " owns " + attribute);
            ask(rival, attribute).with(owner.handle());
        }
    }

    void unowned(Federate asker, String attribute) throws Exception {
        check(!asker.owns(object, attribute), asker.name + " does not own " + attribute);
        equal("attributeIsNotOwned", ask(asker, attribute).name(), "the answer about " + attribute);
    }

    private Callback ask(Federate asker, String attribute) throws Exception {
        asker.rti.queryAttributeOwnership(object, asker.attribute(attribute));
        return asker.next("informAttributeOwnership", "attributeIsNotOwned", "attributeIsOwnedByRTI")
                .with(object, asker.attribute(attribute));
    }
}
