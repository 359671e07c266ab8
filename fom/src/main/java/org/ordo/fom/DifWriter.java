package org.ordo.fom;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Writes a model as XML of either edition. In that of 2010, what only HLA 4 can say goes where the schema allows
 * extensions, in the 2025 namespace.
 */
final class DifWriter {
    static final String HLA4 = "hla4:";

    private static final String HLA4_NAMESPACES = " xmlns:hla4=\"http://standards.ieee.org/IEEE1516-2025\""
            + " xmlns:xs=\"http://www.w3.org/2001/XMLSchema\""
            + " xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\"";

    private final ObjectModel model;
    private final boolean hla4;
    private final XmlOutput xml = new XmlOutput();

    private DifWriter(ObjectModel model, Edition edition) {
        hla4 = edition == Edition.HLA_2025;
        this.model = model;
    }

    static String write(ObjectModel model, Edition edition) {
        DifWriter writer = new DifWriter(model, edition);
        writer.writeModel();
        return writer.xml.toString();
    }

    /** The schema allows one extension element in each place, and it must have a type. */
    static void openExtension(XmlOutput xml) {
        xml.open(HLA4 + XmlParser.EXTENSION, " xsi:type=\"xs:anyType\"");
    }

    private void writeModel() {
        xml.open(
                "objectModel",
                hla4
                        ? " xmlns=\"http://standards.ieee.org/IEEE1516-2025\""
                        : " xmlns=\"http://standards.ieee.org/IEEE1516-2010\"" + (needsHla4() ? HLA4_NAMESPACES : ""));
        xml.open("objects");
        writeObjectClass(model.objectClasses().get(0));
        xml.close();
        xml.open("interactions");
        writeInteractionClass(model.interactionClasses().get(0));
        xml.close();
        writeDimensions();
        xml.open("transportations");
        for (Transportation transportation : model.transportations()) {
            xml.open("transportation");
            xml.leaf("name", transportation.name());
            xml.leaf("reliable", transportation.reliable() ? "Yes" : "No");
            xml.close();
        }
        xml.close();
        if (hla4) {
            writeHla4Switches();
        } else {
            writeSwitches();
        }
        xml.open("updateRates");
        for (Map.Entry<String, Double> rate : model.updateRatesHz().entrySet()) {
            xml.open("updateRate");
            xml.leaf("name", rate.getKey());
            xml.leaf("rate", BigDecimal.valueOf(rate.getValue()).toPlainString());
            xml.close();
        }
        xml.close();
        new DataTypeWriter(xml, model.dataTypes(), hla4).write();
        xml.close();
    }

    /** Members on the roots count, since the namespace is what lets them merge with a MIM again. */
    private boolean needsHla4() {
        return model.objectClasses().get(0).attributes().size() > 1
                || !model.interactionClasses().get(0).parameters().isEmpty()
                || !model.interactionClasses().get(0).dimensions().isEmpty()
                || model.objectClasses().stream()
                        .anyMatch(each -> !each.dimensions().isEmpty()
                                || !each.directedInteractions().isEmpty())
                || model.dataTypes().stream().anyMatch(DataType.Reference.class::isInstance)
                || Arrays.stream(Switch.values())
                        .anyMatch(each -> each.isHla4() && model.switches().isEnabled(each));
    }

    private void writeObjectClass(ObjectClass objectClass) {
        xml.open("objectClass");
        xml.leaf("name", objectClass.simpleName());
        if (hla4) {
            writeDirected("", objectClass);
            // HLA 4 has no dimensions on attributes.
            HandleSet inherited = objectClass.parent() == null
                    ? HandleSet.EMPTY
                    : objectClass.parent().availableDimensions();
            writeDimensionNames("", objectClass.availableDimensions().minus(inherited));
        }
        for (Attribute attribute : objectClass.declared().attributes()) {
            xml.open("attribute");
            xml.leaf("name", attribute.name());
            xml.leaf("dataType", attribute.dataType());
            writeDelivery(
                    hla4 ? HandleSet.EMPTY : attribute.dimensions(),
                    attribute.transportation(),
                    attribute.timestampOrder());
            xml.close();
        }
        for (ObjectClass child : objectClass.children()) {
            writeObjectClass(child);
        }
        HandleSet directed = objectClass.declared().directedInteractions();
        if (!hla4 && !(directed.isEmpty() && objectClass.declared().dimensions().isEmpty())) {
            openExtension(xml);
            writeDirected(HLA4, objectClass);
            writeDimensionNames(HLA4, objectClass.declared().dimensions());
            xml.close();
        }
        xml.close();
    }

    private void writeDirected(String prefix, ObjectClass objectClass) {
        for (int handle : objectClass.declared().directedInteractions().toArray()) {
            xml.open(prefix + "directedInteraction");
            xml.leaf(
                    prefix + "name",
                    Objects.requireNonNull(model.interactionClass(handle)).name());
            xml.close();
        }
    }

    private void writeInteractionClass(InteractionClass interaction) {
        xml.open("interactionClass");
        xml.leaf("name", interaction.simpleName());
        writeDelivery(interaction.dimensions(), interaction.transportation(), interaction.timestampOrder());
        for (Parameter parameter : interaction.declared().parameters()) {
            xml.open("parameter");
            xml.leaf("name", parameter.name());
            xml.leaf("dataType", parameter.dataType());
            xml.close();
        }
        for (InteractionClass child : interaction.children()) {
            writeInteractionClass(child);
        }
        xml.close();
    }

    private void writeDelivery(HandleSet dimensions, int transportation, boolean timestampOrder) {
        writeDimensionNames("", dimensions);
        xml.leaf(
                "transportation",
                Objects.requireNonNull(model.transportation(transportation)).name());
        xml.leaf("order", timestampOrder ? Keywords.TIMESTAMP : Keywords.RECEIVE);
    }

    private void writeDimensionNames(String prefix, HandleSet dimensions) {
        if (!dimensions.isEmpty()) {
            xml.open(prefix + "dimensions");
            for (int handle : dimensions.toArray()) {
                xml.leaf(
                        prefix + "dimension",
                        Objects.requireNonNull(model.dimension(handle)).name());
            }
            xml.close();
        }
    }

    private void writeDimensions() {
        xml.open("dimensions");
        for (Dimension dimension : model.dimensions()) {
            xml.open("dimension");
            xml.leaf("name", dimension.name());
            if (hla4) {
                xml.open("inputDataTypes");
                xml.leaf("dataType", dimension.dataType());
                xml.close();
                xml.leaf("inputDataDescription", Keywords.NOT_APPLICABLE);
            } else {
                xml.leaf("dataType", dimension.dataType());
            }
            if (dimension.upperBound() != Dimension.UNBOUNDED) {
                xml.leaf("upperBound", Long.toString(dimension.upperBound()));
            }
            if (hla4) {
                // The schema demands them, and the model keeps no prose.
                xml.leaf("normalization", Keywords.NOT_APPLICABLE);
                xml.leaf("outputDataSemantics", Keywords.NOT_APPLICABLE);
            }
            xml.leaf("value", Objects.toString(dimension.defaultRange(), "Excluded"));
            xml.close();
        }
        xml.close();
    }

    private void writeHla4Switches() {
        xml.open("switches");
        for (Switch each : Switch.values()) {
            if (each != Switch.CONVEY_PRODUCING_FEDERATE) {
                xml.empty(
                        each.tag(),
                        "isEnabled",
                        Boolean.toString(model.switches().isEnabled(each)));
            }
            if (each == Switch.NON_REGULATED_GRANT) {
                xml.empty(Switches.RESIGN_TAG, "resignAction", model.switches().resignActionInModule());
            }
        }
        xml.close();
    }

    private void writeSwitches() {
        Switches switches = model.switches();
        List<Switch> ofHla4 = new ArrayList<>();
        xml.open("switches");
        for (Switch each : Switch.values()) {
            if (!each.isHla4()) {
                xml.empty(each.tag(), "isEnabled", Boolean.toString(switches.isEnabled(each)));
            } else if (switches.isEnabled(each)) {
                ofHla4.add(each);
            }
        }
        xml.empty(Switches.RESIGN_TAG, "resignAction", switches.resignActionInModule());
        if (!ofHla4.isEmpty()) {
            openExtension(xml);
            for (Switch each : ofHla4) {
                xml.empty(HLA4 + each.tag(), "isEnabled", "true");
            }
            xml.close();
        }
        xml.close();
    }
}
