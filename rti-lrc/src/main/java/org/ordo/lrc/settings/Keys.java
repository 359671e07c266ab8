package org.ordo.lrc.settings;

import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells which setting a key means, or was meant to mean. */
final class Keys {
    /** Sets host and port at once. */
    static final String ADDRESS = "crcAddress";

    private static final Map<String, Setting<?>> ALIASES = Map.of("crcHost", Setting.HOST, "crcPort", Setting.PORT);
    private static final int SHORT_NAME_LENGTH = 5;

    private Keys() {}

    static boolean isAddress(String key) {
        return same(key, ADDRESS);
    }

    static boolean isKnown(String key) {
        return isAddress(key) || setting(key).isPresent();
    }

    static Optional<Setting<?>> setting(String key) {
        return Stream.concat(
                        Setting.all().stream().filter(setting -> same(key, setting.name())),
                        ALIASES.keySet().stream()
                                .filter(alias -> same(key, alias))
                                .<Setting<?>>map(ALIASES::get))
                .findFirst();
    }

    /** Returns the known key that is a slip of the finger away from this one, if any. */
    static Optional<String> nearest(String key) {
        String typed = normal(key).replaceFirst("^ordo", "").replaceFirst("(name|number)$", "");
        return Stream.of(Setting.all().stream().map(Setting::name), ALIASES.keySet().stream(), Stream.of(ADDRESS))
                .flatMap(names -> names)
                .sorted()
                .filter(name -> isNear(typed, name))
                .min(Comparator.comparingInt(name -> distance(typed, normal(name))));
    }

    static boolean isNear(String typed, String name) {
        return distance(normal(typed), normal(name)) <= (name.length() <= SHORT_NAME_LENGTH ? 1 : 2);
    }

    private static boolean same(String key, String name) {
        return normal(key).equals(normal(name));
    }

    private static String normal(String key) {
        return key.toLowerCase(Locale.ROOT).replaceAll("[-_.]", "");
    }

    /** Counts the insertions, deletions, changes and swaps of neighbours that turn one word into the other. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                edits[i][j] = Math.min(edits[i - 1][j - 1] + change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
