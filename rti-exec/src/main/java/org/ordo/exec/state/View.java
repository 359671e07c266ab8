package org.ordo.exec.state;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ordo.fom.HandleSet;

/** What one federate knows of one object instance. */
public final class View {
    public final Member member;
    public final int knownClass;
    /** The attributes whose updates reach the federate (6.1). */
    public HandleSet scope = HandleSet.EMPTY;
    /** The scope as the federate has last been told it. */
    public HandleSet advisedScope = HandleSet.EMPTY;
    /** The terms of those attributes in scope that are not {@link Terms#PLAIN}. */
    public Map<Integer, Terms> terms = Map.of();
    /** Deleted locally: the federate does not know the instance, and discovers it again at the next update. */
    public boolean forgotten;
    /** When each attribute with a limited update rate was last passed on. */
    public @Nullable Map<Integer, Long> reflectedNs;

    /** Whether the federate has ever updated the instance; the MOM counts such instances. */
    public boolean updated;

    /** Whether it has ever been sent a reflection. */
    public boolean reflected;

    /** Whether the federate is kept told who gets the interactions that it directs at the instance. */
    public boolean directs;

    public View(Member member, int knownClass) {
        this.member = member;
        this.knownClass = knownClass;
    }

    public Terms termsOf(int attribute) {
        return terms.getOrDefault(attribute, Terms.PLAIN);
    }
}
