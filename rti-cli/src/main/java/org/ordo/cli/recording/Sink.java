package org.ordo.cli.recording;

import org.ordo.cli.JobFailedException;

/** Takes a federation's traffic, live or from a recording. */
public interface Sink {
    void accept(RecordedEntry entry) throws JobFailedException;

    /** Passes on what it has held back. */
    void flush() throws JobFailedException;
}
