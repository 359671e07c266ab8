package org.ordo.exec.save;

import java.util.List;
import org.ordo.exec.state.Member;

/** A save or a restore that is running, with the members that have not completed it. */
public record Progress(String label, List<Member> awaited) {}
