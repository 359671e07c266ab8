package org.ordo.fom;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Derives handles from names, so that they are alike in every load order and run, and a handle from another model is
 * most unlikely to mean something in this one. Saves hold handles: the hash and the keys must never change.
 */
final class Handles {
    private static final int LAST_RESERVED = 15;

    private Handles() {}

    static String key(String kind, String qualifiedName) {
        return kind + " " + qualifiedName;
    }

    /** Returns the handles given before, and one for each new key. Of two keys that collide, the lesser goes first. */
    static Map<String, Integer> assign(Collection<String> keys, Map<String, Integer> given) {
        Map<String, Integer> handles = new HashMap<>(given);
        Set<Integer> taken = new HashSet<>(given.values());
        for (String key : new TreeSet<>(keys)) {
            if (!handles.containsKey(key)) {
                int handle = hash(key);
                while (handle <= LAST_RESERVED || !taken.add(handle)) {
                    handle = (handle + 1) & Integer.MAX_VALUE;
                }
                handles.put(key, handle);
            }
        }
        return handles;
    }

    /** The top 31 bits of 64-bit FNV-1a over the characters, mixed so that the last character reaches them. */
    static int hash(String key) {
        long hash = 0xcbf29ce484222325L;
        for (int i = 0; i < key.length(); i++) {
            hash = (hash ^ key.charAt(i)) * 0x100000001b3L;
        }
        return (int) (((hash ^ (hash >>> 32)) * 0x9e3779b97f4a7c15L) >>> 33);
    }
}
