package org.ordo.bench;

/** The categories that the benchmark compares, each named as its interaction class is. */
enum Category {
    RREC("RRec"),
    RCO("RCO"),
    ERO("ERO");

    final String label;

    Category(String label) {
        this.label = label;
    }
}
