package org.ordo.exec.region;

import ch.ethz.globis.phtree.PhTree;
import ch.ethz.globis.phtree.PhTreeHelper;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.ordo.fom.HandleSet;
import org.ordo.fom.Range;

/**
 * Finds the regions that may overlap a region, at a cost that follows their number. Regions with the same dimensions
 * share a PH-tree, in which a region is the point made of its lower and upper bounds.
 */
final class RegionIndex {
    /** Further dimensions are left to the exact test. */
    private static final int MAX_INDEXED_DIMENSIONS = 8;

    static {
        // Each tree has pools of its own, which at the library's sizes take 8 MB and more.
        PhTreeHelper.ARRAY_POOLING_MAX_ARRAY_SIZE = 32;
        PhTreeHelper.ARRAY_POOLING_POOL_SIZE = 4;
    }

    private final Map<HandleSet, PhTree<Set<Region>>> trees = new LinkedHashMap<>();

    void add(Region region) {
        treeOf(region)
                .computeIfAbsent(point(region), point -> new LinkedHashSet<>())
                .add(region);
    }

    void remove(Region region) {
        long[] point = point(region);
        Set<Region> alike = treeOf(region).get(point);
        alike.remove(region);
        if (alike.isEmpty()) {
            treeOf(region).remove(point);
        }
    }

    boolean isEmpty() {
        return trees.values().stream().allMatch(tree -> tree.size() == 0);
    }

    /** Visits the regions whose ranges meet this one's in all the dimensions that both name, until one passes. */
    boolean anyCandidate(Region region, Predicate<Region> test) {
        for (Map.Entry<HandleSet, PhTree<Set<Region>>> each : trees.entrySet()) {
            for (Iterator<Set<Region>> found = query(region, each.getKey(), each.getValue()); found.hasNext(); ) {
                for (Region candidate : found.next()) {
                    if (test.test(candidate)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private static Iterator<Set<Region>> query(Region region, HandleSet dimensions, PhTree<Set<Region>> tree) {
        long[] least = new long[tree.getDim()];
        long[] most = new long[tree.getDim()];
        Arrays.fill(most, Long.MAX_VALUE);
        for (int i = 0; i < indexed(dimensions); i++) {
            Range range = region.range(dimensions.get(i));
            if (range != null) {
                most[2 * i] = range.upper() - 1;
                least[2 * i + 1] = range.lower() + 1;
            }
        }
        return tree.query(least, most);
    }

    private PhTree<Set<Region>> treeOf(Region region) {
        return trees.computeIfAbsent(region.dimensions(), dimensions -> PhTree.create(pointSize(dimensions)));
    }

    private static long[] point(Region region) {
        HandleSet dimensions = region.dimensions();
        long[] point = new long[pointSize(dimensions)];
        for (int i = 0; i < indexed(dimensions); i++) {
            Range range = Objects.requireNonNull(region.range(dimensions.get(i)));
            point[2 * i] = range.lower();
            point[2 * i + 1] = range.upper();
        }
        return point;
    }

    private static int pointSize(HandleSet dimensions) {
        return 2 * Math.max(1, indexed(dimensions));
    }

    private static int indexed(HandleSet dimensions) {
        return Math.min(dimensions.size(), MAX_INDEXED_DIMENSIONS);
    }
}
