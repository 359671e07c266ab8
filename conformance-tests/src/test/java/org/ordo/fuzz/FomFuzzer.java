package org.ordo.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.ordo.fom.FomException;
import org.ordo.fom.FomModule;
import org.ordo.fom.ModuleSource;
import org.ordo.fom.ObjectModel;

/** Fuzzes the FOM readers. A module is refused with a FomException, or its model survives the wire and the writer. */
public final class FomFuzzer {
    private FomFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws FomException {
        ObjectModel model;
        try {
            List<FomModule> module = List.of(FomModule.read(new ModuleSource("input", input)));
            model = switch (input.length % 8) {
                case 0 -> ObjectModel.create(module.get(0), List.of(), false);
                case 1, 2 -> Harbour.MODEL.extend(module, input.length % 2 == 0);
                default -> ObjectModel.create(null, module, input.length % 2 == 0);
            };
        } catch (FomException refused) {
            return;
        }
        byte[] encoded = model.encode();
        if (!Arrays.equals(ObjectModel.decode(encoded).encode(), encoded)) {
            throw new AssertionError("The model has changed on the wire");
        }
        if (input.length % 4 == 3) {
            FomModule.read(new ModuleSource("written", model.toXml().getBytes(StandardCharsets.UTF_8)));
        }
    }
}
