package org.ordo.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmulatedLinksTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"TCP,relay", "TCP,direct", "EMBEDDED,relay", "EMBEDDED,direct"})
    void reliableMessagesAreLateButInOrderAndBestEffortIsLost(Rig.Transport transport, String topology)
            throws Exception {
        Path matrix =
                Files.writeString(folder.resolve("delays.csv"), ";near;far;executive\nnear;;40..60\nexecutive;0;40");
        String settings = "topology=" + topology + ";link.matrix=" + matrix + ";link.loss=100%";
        try (Rig rig = new Rig(transport)) {
            Sailor near = rig.connect(CallbackModel.HLA_EVOKED, settings)
                    .join("near", "sea")
                    .publish("Chat")
                    .publish("Rumour");
            Sailor far = rig.connect(CallbackModel.HLA_EVOKED, settings)
                    .join("far", "sea")
                    .subscribe("Chat")
                    .subscribe("Rumour");
            List<String> texts =
                    IntStream.range(0, 20).mapToObj(Integer::toString).toList();

            long startNs = System.nanoTime();
            for (String text : texts) {
                near.send("Rumour", "lost");
                near.send("Chat", text);
            }
            List<String> heard = new ArrayList<>();
            while (heard.size() < texts.size()) {
                heard.add(far.await("receiveInteraction").tag());
            }

            assertThat(Duration.ofNanos(System.nanoTime() - startNs)).isGreaterThanOrEqualTo(Duration.ofMillis(40));
            assertThat(heard).isEqualTo(texts);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            link.delay=soon! The setting link.delay is not valid: "soon" is no delay
            link.matrix=nowhere.csv! The setting link.matrix is not valid: there is no file
            link.loss=5! link.loss must be a share from 0 to 1, or a percentage, not "5"
            """)
    void aBadSettingIsRefusedAtConnect(String setting, String cause) {
        assertThatThrownBy(() -> new Sailor(CallbackModel.HLA_EVOKED).connect("embedded;" + setting))
                .isInstanceOf(InvalidLocalSettingsDesignator.class)
                .hasMessageContaining(cause);
    }
}
