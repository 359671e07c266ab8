package org.ordo.lrc.core;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ordo.fom.Choices;
import org.ordo.fom.InteractionClass;
import org.ordo.fom.ObjectClass;
import org.ordo.fom.ObjectModel;
import org.ordo.fom.Transportation;
import org.ordo.net.wire.CategoryChoice;
import org.ordo.net.wire.DataFrame;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.FrameKind;
import org.ordo.net.wire.LrcState;
import org.ordo.net.wire.Request;

/**
 * Decides the category of what the federate sends, and keeps its choices as a subscriber. The choice for one send beats
 * the class-to-category setting, which beats the publisher's choice, which beats the FOM.
 */
public final class Categories {
    private static final String EVERY_CLASS = "*";

    private final Federate federate;
    private final Choices choices = new Choices();
    /** The setting, by class name. */
    private final Map<String, String> mapped;
    /** The setting as it applies to each class that has been sent. */
    private final Map<Integer, Optional<Handling>> byClass = new HashMap<>();

    Categories(Federate federate, String setting) {
        this.federate = federate;
        mapped = parse(setting);
    }

    /** Reads {@code Class:category,...}; a mistake is the designator's. */
    static Map<String, String> parse(String setting) {
        Map<String, String> parsed = new LinkedHashMap<>();
        for (String item : setting.split(",", -1)) {
            int colon = item.lastIndexOf(':');
            if (colon > 0) {
                parsed.put(
                        item.substring(0, colon).strip(),
                        OrderCatalog.resolve(
                                item.substring(colon + 1).strip(), Fault.INVALID_LOCAL_SETTINGS_DESIGNATOR));
            } else if (!item.isBlank()) {
                throw Fault.INVALID_LOCAL_SETTINGS_DESIGNATOR.because("\"" + item.strip()
                        + "\" in the setting categories is not Class:category, such as Fire:causal or *:ero.");
            }
        }
        return parsed;
    }

    static boolean isMom(String className) {
        return className.startsWith("HLAinteractionRoot.HLAmanager");
    }

    /** Sets the subscriber's choice for an object or interaction class; null takes it back. */
    public void choose(int classHandle, @Nullable String category) {
        int choice = Choices.NONE;
        if (category != null) {
            Handling named = named(category);
            choice = named.timestampOrder() ? Transportation.TIMESTAMP_ORDER : named.transportation();
        }
        federate.uplink()
                .call(Request.newBuilder()
                        .setChooseCategory(CategoryChoice.newBuilder()
                                .setChosenClass(classHandle)
                                .setChoice(choice)));
        choices.set(classHandle, choice);
    }

    /** Gives the handling for a category that is chosen for one send, if that can be honoured. */
    Handling forOneSend(String category, boolean timed) {
        Handling named = named(category);
        if (named.timestampOrder() && !(timed && federate.timing().clock().isRegulating())) {
            throw Fault.INVALID_TRANSPORTATION_TYPE.because(
                    "Timestamp order needs a time and a time-regulating sender. Without"
                            + " them the choices are bestEffort, reliable, priority, causal, ero and causalTotal.");
        }
        return named;
    }

    /** Gives how a class is sent, where the publisher and the FOM would have it so. */
    Handling forSending(int classHandle, Handling published) {
        Handling handling = mapped.isEmpty()
                ? published
                : byClass.computeIfAbsent(classHandle, this::lookUp).orElse(published);
        // One of Ordo's transportation types replaces the order type.
        return handling.timestampOrder() && federate.orders().of(handling.transportation()) != null
                ? handling.withOrder(false)
                : handling;
    }

    int choiceFor(DataFrame message) {
        if (choices.isEmpty()) {
            return Choices.NONE;
        }
        if (message.kind() == FrameKind.INTERACTION) {
            return choices.of(federate.model().interactionClass((int) message.target()));
        }
        KnownObject object = federate.objects().find(message.target());
        return object == null ? Choices.NONE : choices.of(federate.model().objectClass(object.knownClass()));
    }

    void warnOfUnknownClasses() {
        ObjectModel model = federate.model().current();
        for (String name : mapped.keySet()) {
            if (!name.equals(EVERY_CLASS) && model.objectClass(name) == null && model.interactionClass(name) == null) {
                Uplink.warn("The setting categories names \"" + name + "\", which is no class of the FOM so far.");
            }
        }
    }

    void save(LrcState.Builder saved) {
        saved.putAllChoices(choices.byClass());
    }

    void restore(LrcState saved) {
        saved.getChoicesMap().forEach(choices::set);
    }

    private Handling named(String category) {
        return handling(OrderCatalog.resolve(category, Fault.INVALID_TRANSPORTATION_TYPE));
    }

    private Handling handling(String transportation) {
        return transportation.equals(OrderCatalog.TIMESTAMP)
                ? new Handling(Transportation.RELIABLE, true, false)
                : new Handling(federate.model().transportation(transportation).handle(), false, false);
    }

    /** The closest superclass that the setting names decides. */
    private Optional<Handling> lookUp(int classHandle) {
        ObjectModel model = federate.model().current();
        ObjectClass objectClass = model.objectClass(classHandle);
        String name = objectClass != null
                ? objectClass.name()
                : federate.model().interactionClass(classHandle).name();
        String closest = "";
        String category = isMom(name) ? null : mapped.get(EVERY_CLASS);
        for (Map.Entry<String, String> entry : mapped.entrySet()) {
            String qualified = objectClass != null
                    ? Optional.ofNullable(model.objectClass(entry.getKey()))
                            .map(ObjectClass::name)
                            .orElse("")
                    : Optional.ofNullable(model.interactionClass(entry.getKey()))
                            .map(InteractionClass::name)
                            .orElse("");
            if (qualified.length() > closest.length() && (name + ".").startsWith(qualified + ".") && !isMom(name)) {
                closest = qualified;
                category = entry.getValue();
            }
        }
        return Optional.ofNullable(category).map(this::handling);
    }
}
