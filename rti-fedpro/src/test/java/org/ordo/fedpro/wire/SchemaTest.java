package org.ordo.fedpro.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.EnumDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Descriptors.FileDescriptor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class SchemaTest {
    @Test
    void matchesTheStandardsTable() throws IOException {
        String testData = System.getProperty("ordo.testdata", "");
        assumeTrue(!testData.isEmpty(), "Set -Dordo.testdata to compare the schema with the standard's table");
        List<String> table = Files.readAllLines(Path.of(testData, "standard", "federate-protocol-fields.tsv"));
        assertThat(rows().stream().sorted().toList())
                .isEqualTo(table.stream().skip(1).map(String::strip).sorted().toList());
    }

    @Test
    void hasEveryRowAndAnswersEachCallInTheNextField() {
        assertThat(rows()).hasSize(1173);
        assertThat(Schema.FILES).allMatch(file -> file.getPackage().equals("rti1516_2025.fedpro"));
        for (FieldDescriptor call : Schema.CALL_REQUEST.getFields()) {
            assertThat(Schema.CALL_RESPONSE
                            .findFieldByNumber(call.getNumber() + 1)
                            .getName())
                    .isEqualTo(call.getName().replaceFirst("Request$", "Response"));
        }
    }

    private static List<String> rows() {
        List<String> rows = new ArrayList<>();
        for (FileDescriptor file : Schema.FILES) {
            for (EnumDescriptor type : file.getEnumTypes()) {
                type.getValues()
                        .forEach(value -> rows.add("%s\t%s\t\t\t\t%s\t%d"
                                .formatted(file.getName(), type.getName(), value.getName(), value.getNumber())));
            }
            for (Descriptor type : file.getMessageTypes()) {
                String head = file.getName() + "\t" + type.getName();
                type.getFields().forEach(field -> rows.add(head + "\t" + row(field)));
                if (type.getFields().isEmpty()) {
                    rows.add(head);
                }
            }
        }
        return rows;
    }

    private static String row(FieldDescriptor field) {
        String type = switch (field.getType()) {
            case MESSAGE -> field.getMessageType().getName();
            case ENUM -> field.getEnumType().getName();
            default -> field.getType().name().toLowerCase(Locale.ROOT);
        };
        String oneof = field.getContainingOneof() == null
                ? ""
                : field.getContainingOneof().getName();
        return String.join(
                "\t", oneof, field.isRepeated() ? "repeated" : "", type, field.getName(), "" + field.getNumber());
    }
}
