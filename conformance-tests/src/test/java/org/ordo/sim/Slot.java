package org.ordo.sim;

/** An instance attribute. */
record Slot(String object, Topic attribute) {
    @Override
    public String toString() {
        return object + "." + attribute;
    }
}
