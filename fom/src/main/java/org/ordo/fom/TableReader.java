package org.ordo.fom;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ordo.fom.Declarations.Extent;
import org.ordo.fom.Declarations.Row;

/** Reads the dimension, transportation, update rate and switch tables of an XML module. */
final class TableReader {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,19})|\\[(\\d{1,19})(?:\\.\\.(\\d{1,19}))?\\)");

    private TableReader() {}

    static void read(Element root, Declarations into) throws FomException {
        for (Element dimension : root.all("dimensions", "dimension")) {
            into.dimensions.add(readDimension(dimension));
        }
        for (Element space : root.all("routingSpace")) {
            List<String> names = new ArrayList<>();
            for (Element dimension : space.all("dimension")) {
                into.dimensions.add(readDimension(dimension));
                names.add(dimension.name());
            }
            into.routingSpaces.add(new Row<>(space.origin(), space.name(), names));
        }
        for (Element transportation : root.all("transportations", "transportation")) {
            String name = Keywords.spelled(transportation.name(), Keywords.RELIABLE, Keywords.BEST_EFFORT);
            Element reliable = transportation.stated("reliable");
            boolean isReliable = reliable == null ? !name.equals(Keywords.BEST_EFFORT) : isYes(reliable, "reliable");
            into.transportationReliability.add(new Row<>(transportation.origin(), name, isReliable));
        }
        for (Element rate : root.all("updateRates", "updateRate")) {
            into.updateRatesHz.add(new Row<>(rate.origin(), rate.name(), readRateHz(rate)));
        }
        for (Element table : root.all("switches")) {
            for (Element setting : table.children()) {
                readSwitch(setting, into);
            }
        }
    }

    private static Row<Extent> readDimension(Element dimension) throws FomException {
        String name = dimension.name();
        Element bound = dimension.stated("upperBound");
        Long upperBound = bound == null ? null : bound.number("the upper bound of " + name, 1, Long.MAX_VALUE);
        List<Element> inputs = dimension.all("inputDataTypes", "dataType");
        String dataType = inputs.size() == 1 ? inputs.get(0).text : dimension.value("dataType");
        Element value = dimension.stated("value");
        Range range = value == null ? null : readRange(name, value);
        return new Row<>(dimension.origin(), name, new Extent(dataType, upperBound, range));
    }

    private static Range readRange(String dimension, Element value) throws FomException {
        if (value.text.equalsIgnoreCase("Excluded")) {
            return Extent.EXCLUDED;
        }
        Matcher range = RANGE.matcher(value.text.replace(" ", ""));
        if (range.matches()) {
            // Nineteen digits always fit unsigned, and what does not fit signed comes out negative.
            long lower = Long.parseUnsignedLong(range.group(range.group(1) == null ? 2 : 1));
            long upper = range.group(3) == null ? lower + 1 : Long.parseUnsignedLong(range.group(3));
            if (lower >= 0 && lower < upper) {
                return new Range(lower, upper);
            }
        }
        throw value.origin()
                .unreadable("the default range of " + dimension + " is '" + value.text
                        + "', but must be Excluded, a point such as 3, or a range such as [0..3)");
    }

    private static double readRateHz(Element row) throws FomException {
        Element rate = row.field("rate");
        if (rate == null) {
            throw row.origin().unreadable("update rate " + row.name() + " has no rate");
        }
        double hertz;
        try {
            hertz = new BigDecimal(rate.text).doubleValue();
        } catch (NumberFormatException malformed) {
            hertz = Double.NaN;
        }
        if (!Double.isFinite(hertz) || hertz < 0) {
            throw rate.origin()
                    .unreadable("update rate " + row.name() + " is '" + rate.text
                            + "', but must be a number of hertz such as 2.5, and not negative");
        }
        return hertz;
    }

    private static void readSwitch(Element setting, Declarations into) throws FomException {
        if (setting.is(Switches.RESIGN_TAG)) {
            Element action = Objects.requireNonNullElse(setting.field("resignAction"), setting);
            // NoAction is the schema's default for the attribute.
            String word = action.text.isEmpty() ? "NoAction" : action.text.replace("_", "");
            String[] actions = Switches.RESIGN_ACTIONS.toArray(new String[0]);
            String value = Keywords.oneOf(action.origin(), Switches.RESIGN_TAG, word, actions);
            into.switches.add(new Row<>(setting.origin(), Switches.RESIGN_TAG, value));
            return;
        }
        for (Switch known : Switch.values()) {
            if (setting.is(known.tag())) {
                Element state = Objects.requireNonNullElse(setting.field("isEnabled"), setting);
                boolean enabled = !state.text.isEmpty()
                        && !state.text.equalsIgnoreCase(Keywords.NOT_APPLICABLE)
                        && isYes(state, known.tag());
                into.switches.add(
                        new Row<>(setting.origin(), known.tag(), enabled ? Keywords.ENABLED : Keywords.DISABLED));
                return;
            }
        }
        if (!setting.isAttribute) {
            into.warnings.add(setting.origin().say("<" + setting.tag + "> is no switch and is ignored"));
        }
    }

    private static boolean isYes(Element field, String what) throws FomException {
        return switch (field.text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "enabled", "1" -> true;
            case "false", "no", "disabled", "0" -> false;
            default ->
                throw field.origin()
                        .unreadable(what + " is '" + field.text
                                + "', but must be true or false, Yes or No, or Enabled or Disabled");
        };
    }
}
