package org.ordo.fom;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ordo.fom.Declarations.Extent;
import org.ordo.fom.Declarations.Row;

/**
 * Merges modules, the MIM first. A join merges all of them afresh, which costs little beside reading them, and so
 * cannot touch the model in use.
 */
final class Merger {
    final List<String> warnings = new ArrayList<>();
    final ClassTree objects = new ClassTree(ClassKind.OBJECT, warnings);
    final ClassTree interactions = new ClassTree(ClassKind.INTERACTION, warnings);
    final Table<Extent> dimensions = new Table<>("dimension");
    final Table<List<String>> routingSpaces = new Table<>("routing space");
    final Table<Boolean> transportations = new Table<>("transportation");
    final Table<Double> updateRatesHz = new Table<>("update rate");
    final Table<DataType> dataTypes = new Table<>("datatype");
    private final Map<String, Row<String>> switches = new HashMap<>();

    /** A module, and whether HLA 4's rules held when it came. */
    record Input(FomModule module, boolean hla4) {}

    private Merger() {}

    /** Leaves out modules that are there already. Once HLA 4 has brought a module, its rules stay. */
    static List<Input> append(List<Input> earlier, List<FomModule> modules, boolean hla4Api) {
        boolean hla4 = hla4Api
                || (!earlier.isEmpty() && earlier.get(earlier.size() - 1).hla4());
        for (FomModule module : modules) {
            hla4 |= module.declarations().hla4;
        }
        List<Input> inputs = new ArrayList<>(earlier);
        for (FomModule module : modules) {
            if (!contains(inputs, module)) {
                inputs.add(new Input(module, hla4));
            }
        }
        return inputs;
    }

    private static boolean contains(List<Input> inputs, FomModule module) {
        for (Input input : inputs) {
            if (input.module().source().hasContentOf(module.source())) {
                return true;
            }
        }
        return false;
    }

    static ObjectModel merge(List<Input> inputs, Map<String, Integer> givenHandles) throws FomException {
        Merger merger = new Merger();
        Expansion expansion = new Expansion(inputs);
        for (int i = 0; i < inputs.size(); i++) {
            expansion.addNames(inputs.get(i).module().declarations().objectRoots, 0);
            expansion.addNames(inputs.get(i).module().declarations().interactionRoots, 0);
            merger.add(
                    inputs.get(i).module().declarations(), i == 0, inputs.get(i).hla4());
        }
        expansion.addMembers(merger.objects.nodes().get(0), 0, 0);
        expansion.addMembers(merger.interactions.nodes().get(0), 0, 0);
        return new Linker(merger, givenHandles).link(inputs);
    }

    private void add(Declarations module, boolean isMim, boolean hla4) throws FomException {
        warnings.addAll(module.warnings);
        objects.merge(module, isMim, hla4);
        interactions.merge(module, isMim, hla4);
        dimensions.merge(module.dimensions, isMim, Merger::joinExtents, warnings);
        routingSpaces.merge(module.routingSpaces, isMim, same("dimensions"), warnings);
        transportations.merge(module.transportationReliability, isMim, same("reliable"), warnings);
        updateRatesHz.merge(module.updateRatesHz, isMim, same("rate"), warnings);
        dataTypes.merge(module.dataTypes, isMim, new DataTypeRule(hla4), warnings);
        for (Row<String> setting : module.switches) {
            // Modules from different authors seldom agree on switches, and federates can set them later.
            Row<String> first = switches.putIfAbsent(setting.name(), setting);
            if (first != null && !first.value().equals(setting.value())) {
                warnings.add(setting.origin()
                        .say("switch " + setting.name() + " is " + setting.value() + " here, but stays " + first.value()
                                + " as in " + first.origin()));
            }
        }
    }

    Switches switches() {
        List<Switch> enabled = new ArrayList<>();
        for (Switch each : Switch.values()) {
            Row<String> setting = switches.get(each.tag());
            if (setting != null && setting.value().equals(Keywords.ENABLED)) {
                enabled.add(each);
            }
        }
        Row<String> resign = switches.get(Switches.RESIGN_TAG);
        return new Switches(enabled, resign == null ? Switches.DEFAULT_RESIGN_ACTION : resign.value());
    }

    private static <T> Table.Rule<T> same(String property) {
        return (repeat, before, now) -> {
            repeat.agree(property, before, now);
            return before;
        };
    }

    private static Extent joinExtents(Repeat repeat, Extent before, Extent now) throws FomException {
        repeat.agree("default range", describe(before.defaultRange()), describe(now.defaultRange()));
        return new Extent(
                repeat.agree("datatype", before.dataType(), now.dataType()),
                repeat.agree("upper bound", before.upperBound(), now.upperBound()),
                before.defaultRange() == null ? now.defaultRange() : before.defaultRange());
    }

    private static @Nullable String describe(@Nullable Range range) {
        if (range == null) {
            return null;
        }
        return range.upper() == 0 ? "Excluded" : range.toString();
    }
}
