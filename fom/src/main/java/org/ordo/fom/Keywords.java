package org.ordo.fom;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The standard's fixed words, which users write in any letter case. */
final class Keywords {
    static final String PRIVILEGE_TO_DELETE = "HLAprivilegeToDeleteObject";
    static final String RELIABLE = "HLAreliable";
    static final String BEST_EFFORT = "HLAbestEffort";
    static final String RECEIVE = "Receive";
    static final String TIMESTAMP = "TimeStamp";
    static final String NOT_APPLICABLE = "NA";
    static final String ENABLED = "Enabled";
    static final String DISABLED = "Disabled";

    private Keywords() {}

    static boolean isPrivilegeToDelete(String name) {
        return name.equalsIgnoreCase(PRIVILEGE_TO_DELETE)
                || name.equalsIgnoreCase("privilegeToDelete")
                || name.equalsIgnoreCase("HLAprivilegeToDelete")
                || name.equalsIgnoreCase("privilegeToDeleteObject");
    }

    /** Returns the keyword that the word spells, or else the word. */
    static String spelled(String word, String... keywords) {
        for (String keyword : keywords) {
            if (keyword.equalsIgnoreCase(word)) {
                return keyword;
            }
        }
        return word;
    }

    static String oneOf(Origin origin, String what, String word, String... keywords) throws FomException {
        String spelled = spelled(word, keywords);
        if (!Arrays.asList(keywords).contains(spelled)) {
            throw origin.unreadable(what + " is '" + word + "', but must be one of " + String.join(", ", keywords));
        }
        return spelled;
    }

    /** Counts the no-break and zero-width spaces too, which come along with text pasted from documents. */
    static boolean isSpace(char c) {
        return c <= ' ' ? Character.isWhitespace(c) : c >= 0x80 && (Character.isSpaceChar(c) || isZeroWidth(c));
    }

    private static boolean isZeroWidth(char c) {
        return c == 0x200B || c == 0xFEFF;
    }

    static String trim(CharSequence text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.subSequence(start, end).toString();
    }

    /** Splits at commas and spaces. */
    static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || text.charAt(i) == ',' || isSpace(text.charAt(i))) {
                if (i > start) {
                    words.add(text.substring(start, i));
                }
                start = i + 1;
            }
        }
        return words;
    }
}
