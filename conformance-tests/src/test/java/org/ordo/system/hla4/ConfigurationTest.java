package org.ordo.system.hla4;

import static hla.rti1516_2025.AdditionalSettingsResultCode.SETTINGS_APPLIED;
import static hla.rti1516_2025.AdditionalSettingsResultCode.SETTINGS_FAILED_TO_PARSE;
import static hla.rti1516_2025.AdditionalSettingsResultCode.SETTINGS_IGNORED;
import static hla.rti1516_2025.RtiConfiguration.createConfiguration;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516_2025.CallbackModel;
import hla.rti1516_2025.ConfigurationResult;
import hla.rti1516_2025.NullFederateAmbassador;
import hla.rti1516_2025.RTIambassador;
import hla.rti1516_2025.ResignAction;
import hla.rti1516_2025.RtiConfiguration;
import hla.rti1516_2025.RtiFactoryFactory;
import hla.rti1516_2025.exceptions.ConnectionFailed;
import hla.rti1516_2025.exceptions.CouldNotOpenFOM;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How a 2025 federate names its executive and its modules. */
class ConfigurationTest {
    private static final String RESOURCE = "org/ordo/system/sea.xml";

    private final String federation = "configured-" + UUID.randomUUID();
    private RTIambassador rti;

    @TempDir
    Path folder;

    @BeforeEach
    void findTheRti() throws Exception {
        rti = RtiFactoryFactory.getRtiFactory("Ordo").getRtiAmbassador();
    }

    @AfterEach
    void disconnect() throws Exception {
        rti.disconnect();
    }

    @Test
    void anAddressAloneIsUsed() throws Exception {
        assertThat(connect(embedded())).isEqualTo(new ConfigurationResult(false, true, SETTINGS_IGNORED, ""));
    }

    @Test
    void theAdditionalSettingsAreADesignator() throws Exception {
        assertThat(connect(createConfiguration().withAdditionalSettings("embedded;topology=relay")))
                .isEqualTo(new ConfigurationResult(false, false, SETTINGS_APPLIED, ""));
    }

    @Test
    void theNameIsThatOfASettingsFile() throws Exception {
        Path file = Files.writeString(folder.resolve("lab.properties"), "embedded=true\n");
        assertThat(connect(createConfiguration().withConfigurationName(file.toString())))
                .isEqualTo(new ConfigurationResult(true, false, SETTINGS_IGNORED, ""));
    }

    @Test
    void whatMeansNothingToOrdoIsIgnoredAndNamed() throws Exception {
        ConfigurationResult result =
                connect(embedded().withConfigurationName("Site7").withAdditionalSettings("colour=red"));

        assertThat(result.configurationUsed).isFalse();
        assertThat(result.additionalSettingsResultCode).isEqualTo(SETTINGS_IGNORED);
        assertThat(result.message).contains("Site7.properties", "colour");
    }

    @Test
    void unreadableSettingsAreLeftOutAndTheResultSaysWhy() throws Exception {
        ConfigurationResult result = connect(embedded().withAdditionalSettings("topology=sideways"));

        assertThat(result.additionalSettingsResultCode).isEqualTo(SETTINGS_FAILED_TO_PARSE);
        assertThat(result.message).contains("sideways");
        rti.listFederationExecutions();
    }

    @Test
    void unreadableSettingsThatAskForProtectionRefuseTheConnection() {
        assertThatThrownBy(() -> connect(embedded().withAdditionalSettings("tls=true;topology=sideways")))
                .isInstanceOf(ConnectionFailed.class)
                .hasMessageContaining("sideways");
    }

    @Test
    void aMalformedAddressOrFileRefusesTheConnection() throws Exception {
        assertThatThrownBy(() -> connect(createConfiguration().withRtiAddress("localhost:harbour")))
                .isInstanceOf(ConnectionFailed.class)
                .hasMessageContainingAll("RTI address", "harbour");
        Path file = Files.writeString(folder.resolve("bad.properties"), "port=harbour\n");
        assertThatThrownBy(() -> connect(embedded().withConfigurationName(file.toString())))
                .isInstanceOf(ConnectionFailed.class)
                .hasMessageContainingAll("bad.properties", "harbour");
    }

    @Test
    void aModuleIsAPathAUrlOrAResource() throws Exception {
        Path file = folder.resolve("the sea.xml");
        try (InputStream in = getClass().getResourceAsStream("/" + RESOURCE)) {
            Files.copy(in, file);
        }
        connect(embedded());
        for (String designator : List.of(file.toString(), file.toUri().toString(), "file:" + file, RESOURCE)) {
            rti.createFederationExecution(federation, designator);
            assertThat(rti.joinFederationExecution("type", federation))
                    .as(designator)
                    .isNotNull();
            rti.resignFederationExecution(ResignAction.NO_ACTION);
            rti.destroyFederationExecution(federation);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "nowhere.xml", "file:/no/such/module.xml", "nonsense:module", "."})
    void aModuleThatCannotBeOpenedIsNamed(String designator) throws Exception {
        connect(embedded());
        assertThatThrownBy(() -> rti.createFederationExecution(federation, designator))
                .isInstanceOf(CouldNotOpenFOM.class)
                .hasMessageContaining("Cannot read " + designator + ":");
    }

    private ConfigurationResult connect(RtiConfiguration configuration) throws Exception {
        return rti.connect(new NullFederateAmbassador(), CallbackModel.HLA_EVOKED, configuration);
    }

    private static RtiConfiguration embedded() {
        return createConfiguration().withRtiAddress("embedded");
    }
}
