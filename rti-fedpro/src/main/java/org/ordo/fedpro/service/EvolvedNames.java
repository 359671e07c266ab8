package org.ordo.fedpro.service;

import java.util.Map;

/** The names of HLA 4's exceptions as Pitch's Evolved clients know them. They make any other an RTIinternalError. */
final class EvolvedNames {
    private static final Map<String, String> FOR_BOTH = Map.of(
            "InconsistentFOM", "InconsistentFDD",
            "InvalidTransportationTypeHandle", "InvalidTransportationType",
            "InvalidFOM", "ErrorReadingFOM",
            "InvalidMIM", "ErrorReadingMIM",
            "InvalidCredentials", "ConnectionFailed");

    /** The Java client knows only the first spelling of these, and the C++ client only the second. */
    private static final Map<String, String> FOR_CPP =
            Map.of("CouldNotOpenFOM", "CouldNotOpenFDD", "ErrorReadingFOM", "ErrorReadingFDD");

    private EvolvedNames() {}

    static String of(String exception, boolean connecting, boolean cpp) {
        if (connecting && exception.equals("Unauthorized")) {
            return "ConnectionFailed";
        }
        String name = FOR_BOTH.getOrDefault(exception, exception);
        return cpp ? FOR_CPP.getOrDefault(name, name) : name;
    }
}
