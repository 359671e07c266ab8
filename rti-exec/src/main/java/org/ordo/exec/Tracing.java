package org.ordo.exec;

import org.jspecify.annotations.Nullable;
import org.ordo.exec.state.Member;
import org.ordo.net.trace.TraceFile;
import org.ordo.net.wire.Admission;
import org.ordo.net.wire.Frames;
import org.ordo.net.wire.TraceStep;

/** Gathers one federation's trace from its LRCs, which alone know when a message was handed over. */
record Tracing(@Nullable TraceFile file, String federation, long createdNs) {
    Admission.Builder announce(Admission.Builder admission) {
        return admission.setCreatedNs(createdNs).setTraced(file != null);
    }

    void write(Member member, byte[] frame) {
        if (file != null) {
            file.write(
                    new TraceFile.Source(federation, createdNs, member.name()),
                    Frames.parse(TraceStep.parser(), frame));
        }
    }
}
