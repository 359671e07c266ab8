package org.ordo.lab.report;

/** A part of a report. */
public interface Figure {
    /** Gives HTML, which may hold SVG, with all text escaped by {@link Text#html}. It refers to no other file. */
    String html();
}
