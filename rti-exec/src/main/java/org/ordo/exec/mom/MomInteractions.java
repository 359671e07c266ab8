package org.ordo.exec.mom;

import java.util.Map;
import java.util.function.Consumer;
import org.ordo.exec.state.FederationState;
import org.ordo.exec.state.Member;
import org.ordo.fom.InteractionClass;
import org.ordo.net.wire.DataFrame;
import org.ordo.net.wire.FrameKind;
import org.ordo.net.wire.MalformedFrameException;
import org.ordo.net.wire.Refusal;

/** Acts on the interactions that federates send to the RTI, and turns whatever is wrong with one into a report. */
final class MomInteractions {
    private final FederationState state;
    private final Reports reports;
    /** By the qualified name of the interaction class. */
    private final Map<String, Consumer<Arguments>> table;

    MomInteractions(FederationState state, Reports reports, Map<String, Consumer<Arguments>> table) {
        this.state = state;
        this.reports = reports;
        this.table = table;
    }

    /** The RTI takes a subclass that a module has added as the class that it knows, like any subscriber. */
    void receive(Member sender, DataFrame interaction) {
        if (interaction.kind() != FrameKind.INTERACTION) {
            throw new MalformedFrameException("the MOM takes only interactions");
        }
        for (InteractionClass each = state.interactionClass((int) interaction.target());
                each != null;
                each = each.parent()) {
            Consumer<Arguments> action = table.get(each.name());
            if (action != null) {
                act(sender, action, new Arguments(state, interaction, sender.standard()));
                return;
            }
        }
    }

    private void act(Member sender, Consumer<Arguments> action, Arguments sent) {
        String name = sent.sentClass().name();
        try {
            action.accept(sent);
        } catch (BadParameterException e) {
            reports.momException(subject(sender, sent), name, String.valueOf(e.getMessage()), true);
        } catch (Refusal e) {
            reports.momException(subject(sender, sent), name, e.fault().exceptionName() + ": " + e.getMessage(), false);
        }
    }

    /** Gives the federate that the interaction names, or else its sender. */
    private static Member subject(Member sender, Arguments sent) {
        try {
            return sent.federate();
        } catch (BadParameterException | Refusal none) {
            return sender;
        }
    }
}
