package org.ordo.exec.inspect;

import org.jspecify.annotations.Nullable;

/**
 * Which object instances are wanted.
 *
 * @param search a part of the name of the instance, its class or an owner, in either case of letters
 * @param objectClass a class, which stands for its subclasses too; without one, the MOM's instances are left out
 * @param after the handle that the page follows; 0 for the first page
 */
public record ObjectQuery(
        String search,
        @Nullable String objectClass,
        @Nullable String owner,
        long after,
        int limit) {}
