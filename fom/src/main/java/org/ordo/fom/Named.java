package org.ordo.fom;

/** Something that a model knows by handle and by name. */
interface Named {
    int handle();

    String name();
}
