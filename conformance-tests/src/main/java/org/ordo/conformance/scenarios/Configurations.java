package org.ordo.conformance.scenarios;

import static hla.rti1516_2025.CallbackModel.HLA_EVOKED;
import static hla.rti1516_2025.CallbackModel.HLA_IMMEDIATE;
import static org.ordo.conformance.Checks.check;
import static org.ordo.conformance.Checks.equal;
import static org.ordo.conformance.Checks.refuses;
import static org.ordo.conformance.Checks.refusesAny;

import hla.rti1516_2025.AdditionalSettingsResultCode;
import hla.rti1516_2025.CallbackModel;
import hla.rti1516_2025.ConfigurationResult;
import hla.rti1516_2025.RTIambassador;
import hla.rti1516_2025.RtiConfiguration;
import hla.rti1516_2025.auth.HLAnoCredentials;
import hla.rti1516_2025.exceptions.AlreadyConnected;
import hla.rti1516_2025.exceptions.CallNotAllowedFromWithinCallback;
import hla.rti1516_2025.exceptions.ConnectionFailed;
import hla.rti1516_2025.exceptions.CouldNotCreateLogicalTimeFactory;
import hla.rti1516_2025.exceptions.CouldNotOpenFOM;
import hla.rti1516_2025.exceptions.ErrorReadingFOM;
import hla.rti1516_2025.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516_2025.exceptions.InvalidFOM;
import hla.rti1516_2025.exceptions.UnsupportedCallbackModel;
import hla.rti1516_2025.time.HLAinteger64TimeFactory;
import java.util.List;
import org.ordo.conformance.Api;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Fom;
import org.ordo.conformance.Stage;
import org.ordo.conformance.bridge.Calls;

/** The ways to connect and to create that the 2025 API adds. */
final class Configurations {
    private Configurations() {}

    private interface Connect {
        ConfigurationResult with(Federate federate, CallbackModel model) throws Exception;
    }

    /** The forms of connect that show credentials, with and without a configuration. */
    private static List<Connect> withCredentials(RtiConfiguration configuration) {
        return List.of(
                (a, model) -> a.rti2025().connect(a.ambassador2025(), model, configuration, new HLAnoCredentials()),
                (a, model) -> a.rti2025().connect(a.ambassador2025(), model, new HLAnoCredentials()));
    }

    @Scenario(only = Api.HLA_2025)
    static void theResultOfConnectingSaysWhetherTheAddressWasUsed(Stage s) throws Exception {
        Federate a = s.unconnected("a");
        RtiConfiguration configuration = Calls.configuration(s.settings());
        ConfigurationResult result = a.rti2025().connect(a.ambassador2025(), HLA_IMMEDIATE, configuration);
        equal(!configuration.rtiAddress().isEmpty(), result.addressUsed, "whether the address was used");
        check(!result.configurationUsed, "no named configuration is used, since none was given");
        check(
                result.additionalSettingsResultCode != AdditionalSettingsResultCode.SETTINGS_FAILED_TO_PARSE,
                "the settings are understood");
    }

    @Scenario(only = Api.HLA_2025)
    static void aFederateMayShowThatItHasNoCredentials(Stage s) throws Exception {
        s.needDefaultSettings();
        s.create();
        int serial = 0;
        for (Connect connect : withCredentials(Calls.configuration(s.settings()))) {
            Federate a = s.unconnected("a" + serial++, hla.rti1516e.CallbackModel.HLA_IMMEDIATE);
            connect.with(a, HLA_IMMEDIATE);
            refuses(AlreadyConnected.class, () -> connect.with(a, HLA_IMMEDIATE));
            a.join();
            a.on(
                    "objectInstanceNameReservationSucceeded",
                    success -> refusesAny(
                            List.of(CallNotAllowedFromWithinCallback.class, AlreadyConnected.class),
                            () -> connect.with(a, HLA_IMMEDIATE)));
            a.reserve(a.name);
        }
    }

    @Scenario(only = Api.HLA_2025)
    static void aFederationIsCreatedFromOneModuleWithATimeType(Stage s) throws Exception {
        RTIambassador rti = s.connect("a").rti2025();
        String fom = s.path(Fom.kit());
        String time = HLAinteger64TimeFactory.NAME;
        refuses(
                CouldNotCreateLogicalTimeFactory.class,
                () -> rti.createFederationExecution(s.federation(), fom, "NoSuchTime"));
        refuses(CouldNotOpenFOM.class, () -> rti.createFederationExecution(s.federation(), fom + ".absent", time));
        String broken = s.path("<objectModel");
        refusesAny(
                List.of(ErrorReadingFOM.class, InvalidFOM.class),
                () -> rti.createFederationExecution(s.federation(), broken, time));
        rti.createFederationExecution(s.federation(), fom, time);
        refuses(FederationExecutionAlreadyExists.class, () -> rti.createFederationExecution(s.federation(), fom, time));
        rti.joinFederationExecution("type", s.federation());
        equal(time, rti.getTimeFactory().getName(), "the time type");
    }

    /** What Ordo promises beyond the standard. */
    static final class InOrdo {
        private InOrdo() {}

        @Scenario(only = Api.HLA_2025)
        @SuppressWarnings("NullAway") // The null is the test.
        static void aNullCallbackModelIsUnsupportedInEveryFormOfConnect(Stage s) throws Exception {
            Federate a = s.unconnected("a");
            RtiConfiguration configuration = Calls.configuration(s.settings());
            refuses(UnsupportedCallbackModel.class, () -> a.rti2025().connect(a.ambassador2025(), null));
            refuses(UnsupportedCallbackModel.class, () -> a.rti2025().connect(a.ambassador2025(), null, configuration));
            for (Connect connect : withCredentials(configuration)) {
                refuses(UnsupportedCallbackModel.class, () -> connect.with(a, null));
            }
        }

        @Scenario(only = Api.HLA_2025)
        static void aSenselessAddressFailsTheConnection(Stage s) throws Exception {
            Federate a = s.unconnected("a");
            RtiConfiguration senseless = RtiConfiguration.createConfiguration().withRtiAddress("127.0.0.1:not-a-port");
            refuses(ConnectionFailed.class, () -> a.rti2025().connect(a.ambassador2025(), HLA_EVOKED, senseless));
            refuses(
                    ConnectionFailed.class,
                    () -> withCredentials(senseless).get(0).with(a, HLA_EVOKED));
            a.connect(s.settings());
        }
    }
}
