package org.ordo.conformance.scenarios;

import static org.ordo.conformance.Federate.RECEIVE;
import static org.ordo.conformance.Federate.REFLECT;
import static org.ordo.conformance.Federate.REMOVE;
import static org.ordo.conformance.Fom.CAR;
import static org.ordo.conformance.Fom.URGENT;

import hla.rti1516e.ObjectInstanceHandle;
import java.util.List;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Stage;

/**
 * A known amount of traffic for the MOM to count: three vehicles and a car are registered, one vehicle is updated twice
 * and the car once, another vehicle is deleted, and two messages and an urgent one are sent.
 */
record Traffic(Federate sender, Federate receiver, ObjectInstanceHandle car) {

    static Traffic on(Stage s) throws Exception {
        Federate a = s.connect("sender");
        Federate b = s.connect("receiver");
        // Joined this way they take no part in fences, whose messages would be counted too.
        a.rti.joinFederationExecution(a.name, "type", s.federation());
        b.rti.joinFederationExecution(b.name, "type", s.federation());
        a.publish("Vehicle", "position")
                .publish(CAR, "position", "wheels")
                .publish("Message")
                .publish(URGENT);
        b.subscribe("Vehicle", "position").subscribe("Message");
        ObjectInstanceHandle vehicle = a.register("Vehicle", b);
        ObjectInstanceHandle car = a.register(CAR, b);
        a.register("Vehicle", b);
        a.delete(a.register("Vehicle", b));
        for (ObjectInstanceHandle object : List.of(vehicle, vehicle, car)) {
            a.update(object, "counted", "position");
            b.gets(REFLECT, object);
        }
        for (String path : List.of("Message", "Message", URGENT)) {
            a.send(path, "counted");
            b.gets(RECEIVE);
        }
        b.gets(REMOVE);
        return new Traffic(a, b, car);
    }
}
