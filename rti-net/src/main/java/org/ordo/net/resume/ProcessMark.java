package org.ordo.net.resume;

/**
 * Names a process. Where the other end of a link finds it on its own machine, it can tell a death from a cut.
 *
 * @param startMs when it started, which tells it from a process of the same id elsewhere
 */
public record ProcessMark(long pid, long startMs) {
    public static final ProcessMark NONE = new ProcessMark(0, 0);
}
