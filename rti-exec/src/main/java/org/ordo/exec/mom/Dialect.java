package org.ordo.exec.mom;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ordo.fom.Parameter;
import org.ordo.fom.Transportation;
import org.ordo.net.wire.DataFrame;
import org.ordo.net.wire.DataFrameBuilder;
import org.ordo.net.wire.Refusal;
import org.ordo.net.wire.ResignDirective;
import org.ordo.net.wire.Standard;

/** The values that the two standard MIMs encode differently. */
final class Dialect {
    /** In the order of HLAresignAction. */
    static final List<ResignDirective> DIRECTIVES = List.of(
            ResignDirective.UNCONDITIONALLY_DIVEST_ATTRIBUTES,
            ResignDirective.DELETE_OBJECTS,
            ResignDirective.CANCEL_PENDING_OWNERSHIP_ACQUISITIONS,
            ResignDirective.DELETE_OBJECTS_THEN_DIVEST,
            ResignDirective.CANCEL_THEN_DELETE_THEN_DIVEST,
            ResignDirective.NO_ACTION);

    static final String RESIGN_ACTION = "HLAresignAction";
    static final String SEND_ORDER = "HLAsendOrder";
    static final String TRANSPORTATION = "HLAtransportation";

    private Dialect() {}

    static int firstDirective(Standard standard) {
        return standard == Standard.HLA_2025 ? 0 : 1;
    }

    /** Gives the number of Receive in HLAorderType; TimeStamp is the next. */
    static int receiveOrder(Standard standard) {
        return standard == Standard.HLA_2025 ? 1 : 0;
    }

    static byte[] directive(ResignDirective directive, Standard standard) {
        return Encoded.integer(DIRECTIVES.indexOf(directive) + firstDirective(standard));
    }

    static byte[] transportation(Transportation transportation, Standard standard) {
        return standard == Standard.HLA_2025
                ? Encoded.handle(transportation.handle())
                : Encoded.text(transportation.name());
    }

    /** Gives a MOM interaction that a federate has sent as a subscriber of the other standard reads it. */
    static DataFrame translate(DataFrame sent, Arguments arguments, Standard reader) {
        DataFrameBuilder copy = sent.cutTo(parameter -> false);
        for (int i = 0; i < sent.count(); i++) {
            Parameter parameter = arguments.sentClass().parameter(sent.handle(i));
            byte[] other = parameter == null ? null : translate(parameter.name(), arguments, reader);
            copy.add(sent.handle(i), other == null ? sent.value(i) : other);
        }
        return copy.build();
    }

    /** Gives null for a value that stays as it is, as a malformed one does. */
    private static byte @Nullable [] translate(String name, Arguments sent, Standard reader) {
        try {
            return switch (name) {
                case RESIGN_ACTION -> directive(sent.directive(name), reader);
                case SEND_ORDER -> Encoded.integer(receiveOrder(reader) + (sent.isTimestampOrder(name) ? 1 : 0));
                case TRANSPORTATION -> transportation(sent.transportation(name), reader);
                default -> null;
            };
        } catch (BadParameterException | Refusal malformed) {
            return null;
        }
    }
}
