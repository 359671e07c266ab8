package org.ordo.lrc.settings;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Compares names as people type them: letter case, {@code -}, {@code _} and {@code .} do not matter. */
public final class Spelling {
    private static final int SHORT_NAME_LENGTH = 5;

    private Spelling() {}

    /** Returns the name that is a slip of the finger away from what was typed, if any. */
    public static Optional<String> nearest(String typed, Collection<String> names) {
        return names.stream()
                .sorted()
                .filter(name -> isNear(typed, name))
                .min(Comparator.comparingInt(name -> distance(normal(typed), normal(name))));
    }

    /** Gives " Did you mean ...?" with the nearest name, or nothing. */
    public static String hint(String typed, Collection<String> names) {
        return nearest(typed, names)
                .map(name -> " Did you mean \"" + name + "\"?")
                .orElse("");
    }

    static boolean isNear(String typed, String name) {
        return distance(normal(typed), normal(name)) <= (name.length() <= SHORT_NAME_LENGTH ? 1 : 2);
    }

    public static boolean same(String key, String name) {
        return normal(key).equals(normal(name));
    }

    static String normal(String key) {
        return key.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "").replace(".", "");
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
