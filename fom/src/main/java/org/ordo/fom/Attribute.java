package org.ordo.fom;

/**
 * An attribute, as one object class has it.
 *
 * @param dataType NA if no module gives one
 * @param dimensions its own available dimensions, and those that HLA 4 declares on the class and its superclasses
 */
public record Attribute(
        int handle, String name, String dataType, int transportation, boolean timestampOrder, HandleSet dimensions)
        implements Named {
    Attribute alsoIn(HandleSet more) {
        return new Attribute(handle, name, dataType, transportation, timestampOrder, dimensions.union(more));
    }
}
