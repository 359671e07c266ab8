package org.ordo.fedpro.service;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.DynamicMessage;
import hla.rti1516_2025.FederateAmbassador;
import hla.rti1516_2025.FederateHandleSaveStatusPair;
import hla.rti1516_2025.FederateRestoreStatus;
import hla.rti1516_2025.FederationExecutionInformation;
import hla.rti1516_2025.FederationExecutionMemberInformation;
import hla.rti1516_2025.RTIambassador;
import hla.rti1516_2025.RestoreStatus;
import hla.rti1516_2025.SaveStatus;
import hla.rti1516_2025.time.LogicalTimeFactoryFactory;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ordo.fedpro.wire.Schema;
import org.ordo.lrc.binding.Dialers;
import org.ordo.lrc.core.Lrc;
import org.ordo.lrc.value.OrdoFederateHandle;

class BindingsTest {
    private static final String DONE_IN_THE_CLIENT = "connect|evoke.*|(en|dis)ableCallbacks|get.*Factory|getHLAversion";

    @Test
    void everyServiceOfTheApiHasExactlyOneCall() {
        List<Method> bound = Bindings.CALLS.values().stream()
                .flatMap(call -> Stream.of(call.method(), call.passive()).distinct())
                .toList();
        assertThat(RTIambassador.class.getMethods())
                .hasSize(206)
                .allSatisfy(method -> assertThat(Collections.frequency(bound, method))
                        .as(method.getName())
                        .isEqualTo(isDoneInTheClient(method) ? 0 : 1));
    }

    @Test
    void everyCallbackIsEncodedWithAllOfItsArguments() {
        ToWire out = new ToWire(new Membership(new Lrc(Dialers::of), false));
        assertThat(Bindings.CALLBACKS.values())
                .hasSize(62)
                .containsExactlyInAnyOrderElementsOf(Schema.CALLBACK_REQUEST.getFields());
        for (Method method : FederateAmbassador.class.getMethods()) {
            FieldDescriptor callback = Bindings.CALLBACKS.get(method);
            DynamicMessage message = out.message(
                    callback.getMessageType(),
                    Arrays.stream(method.getParameterTypes())
                            .map(type -> sample(type, type.getSimpleName()))
                            .toArray());
            assertThat(message.getAllFields()).as(callback.getName()).hasSize(method.getParameterCount());
            assertThat(message.getAllFields().values())
                    .as(callback.getName())
                    .noneMatch(value -> value.toString().isEmpty());
        }
    }

    private static boolean isDoneInTheClient(Method method) {
        return method.getName().matches(DONE_IN_THE_CLIENT)
                || (method.getName().equals("synchronizationPointAchieved") && method.getParameterCount() == 1);
    }

    private static Object sample(Class<?> type, String name) {
        for (Handles.Kind<?> kind : Handles.KINDS) {
            Object handle = kind.decode(ByteBuffer.wrap("a handle of 16 B".getBytes(StandardCharsets.US_ASCII)));
            if (name.equals(kind.name())) {
                return handle;
            } else if (name.equals(kind.name() + "Set")) {
                return Set.of(handle);
            } else if (name.equals(kind.name() + "ValueMap")) {
                return Map.of(handle, new byte[] {1});
            }
        }
        OrdoFederateHandle federate = new OrdoFederateHandle(1);
        return switch (name) {
            case "String" -> "text";
            case "Set" -> Set.of("name");
            case "byte[]" -> new byte[] {1};
            case "LogicalTime" ->
                LogicalTimeFactoryFactory.getLogicalTimeFactory("").makeFinal();
            case "FederationExecutionInformationSet" -> List.of(new FederationExecutionInformation("f", "t"));
            case "FederationExecutionMemberInformationSet" ->
                List.of(new FederationExecutionMemberInformation("n", "t"));
            case "FederateHandleSaveStatusPair[]" ->
                new Object[] {new FederateHandleSaveStatusPair(federate, SaveStatus.FEDERATE_SAVING)};
            case "FederateRestoreStatus[]" ->
                new Object[] {new FederateRestoreStatus(federate, federate, RestoreStatus.FEDERATE_RESTORING)};
            default -> type.getEnumConstants()[1];
        };
    }
}
