package org.ordo.conformance;

import static org.ordo.conformance.Checks.check;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The kit's object model, and the pieces from which scenarios build further modules. */
public final class Fom {
    public static final String PRIVILEGE = "HLAprivilegeToDeleteObject";
    public static final String CAR = "Vehicle.Car";
    public static final String URGENT = "Message.Urgent";

    private static final List<String> SWITCHES = List.of(
            "autoProvide",
            "conveyRegionDesignatorSets",
            "conveyProducingFederate",
            "attributeScopeAdvisory",
            "attributeRelevanceAdvisory",
            "objectClassRelevanceAdvisory",
            "interactionRelevanceAdvisory",
            "serviceReporting",
            "exceptionReporting",
            "delaySubscriptionEvaluation");

    private Fom() {}

    /** The kit's FOM, with the named switches on and the others off. */
    public static String kit(String... switchesOn) {
        String vehicle = objectClass(
                "Vehicle",
                attribute("position", "HLAreliable", "Receive", "X", "Y"),
                attribute("fuel", "HLAreliable", "Receive", "X", "Y"),
                attribute("damage", "HLAreliable", "TimeStamp", "X"),
                attribute("signal", "HLAreliable", "Receive", "X", "Band"),
                attribute("dust", "HLAbestEffort", "Receive"),
                objectClass("Car", attribute("wheels")));
        String message = interactionClass(
                "Message",
                delivery("HLAreliable", "Receive", "X", "Y"),
                parameter("text"),
                parameter("author"),
                interactionClass("Urgent", delivery("HLAreliable", "Receive", "X", "Y"), parameter("level")));
        return module(
                "Kit",
                objects(vehicle, objectClass("Building", attribute("height"))),
                interactions(
                        message,
                        interactionClass("Event", delivery("HLAreliable", "TimeStamp", "X"), parameter("cause")),
                        interactionClass("Radio", delivery("HLAreliable", "Receive", "X", "Band")),
                        interactionClass("Gossip", delivery("HLAbestEffort", "Receive")),
                        interactionClass("Fence", delivery("HLAreliable", "Receive"))),
                element(
                        "dimensions",
                        dimension("X", 100, "Excluded"),
                        dimension("Y", 100, "Excluded"),
                        dimension("Z", 100, "Excluded"),
                        dimension("Band", 10, "[2..4)")),
                element("transportations"),
                switches(switchesOn),
                element(
                        "updateRates",
                        named("updateRate", "Slow", element("rate", "0.5")),
                        named("updateRate", "Fast", element("rate", "50.0"))));
    }

    /** The class that declares one of the kit's attributes or parameters. */
    static String classOf(String member) {
        return switch (member) {
            case "wheels" -> CAR;
            case "height" -> "Building";
            case "text", "author" -> "Message";
            case "level" -> URGENT;
            case "cause" -> "Event";
            default -> "Vehicle";
        };
    }

    public static String module(String name, String... tables) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + "<objectModel xmlns=\"http://standards.ieee.org/IEEE1516-2010\">\n"
                + named("modelIdentification", name, element("type", "FOM"), element("version", "1"))
                + String.join("", tables) + "</objectModel>\n";
    }

    public static String objects(String... classes) {
        return element("objects", named("objectClass", "HLAobjectRoot", classes));
    }

    public static String interactions(String... classes) {
        return element("interactions", named("interactionClass", "HLAinteractionRoot", classes));
    }

    public static String objectClass(String name, String... members) {
        return named("objectClass", name, element("sharing", "PublishSubscribe"), String.join("", members));
    }

    public static String attribute(String name) {
        return attribute(name, "HLAreliable", "Receive");
    }

    public static String attribute(String name, String transportation, String order, String... dimensions) {
        return typedAttribute(name, "HLAopaqueData", delivery(transportation, order, dimensions));
    }

    public static String typedAttribute(String name, String dataType, String delivery) {
        return named(
                "attribute",
                name,
                element("dataType", dataType),
                element("updateType", "Conditional"),
                element("updateCondition", "On change"),
                element("ownership", "DivestAcquire"),
                element("sharing", "PublishSubscribe"),
                delivery);
    }

    public static String interactionClass(String name, String delivery, String... members) {
        return named(
                "interactionClass", name, element("sharing", "PublishSubscribe"), delivery, String.join("", members));
    }

    public static String parameter(String name) {
        return named("parameter", name, element("dataType", "HLAopaqueData"));
    }

    public static String delivery(String transportation, String order, String... dimensions) {
        String available =
                Stream.of(dimensions).map(name -> element("dimension", name)).collect(Collectors.joining());
        return (available.isEmpty() ? "" : element("dimensions", available))
                + element("transportation", transportation)
                + element("order", order);
    }

    public static String dimension(String name, long upperBound, String defaultRange) {
        return named(
                "dimension",
                name,
                element("dataType", "HLAindex"),
                element("upperBound", Long.toString(upperBound)),
                element("normalization", "linear"),
                element("value", defaultRange));
    }

    public static String switches(String... on) {
        check(SWITCHES.containsAll(List.of(on)), "names of switches");
        return element(
                "switches",
                SWITCHES.stream()
                        .map(name -> "<" + name + " isEnabled=\"" + List.of(on).contains(name) + "\"/>\n")
                        .collect(Collectors.joining()),
                "<automaticResignAction resignAction=\"CancelThenDeleteThenDivest\"/>");
    }

    public static String named(String tag, String name, String... content) {
        return element(tag, element("name", name), String.join("", content));
    }

    public static String element(String tag, String... content) {
        return "<" + tag + ">" + String.join("", content) + "</" + tag + ">\n";
    }
}
