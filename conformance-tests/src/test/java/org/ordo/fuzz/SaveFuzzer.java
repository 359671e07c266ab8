package org.ordo.fuzz;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.exceptions.RTIexception;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;
import org.ordo.net.wire.Frames;
import org.ordo.net.wire.Request;
import org.ordo.net.wire.SavedFederation;

/**
 * Fuzzes the save reader: with any file, with any content behind a right checksum, and with a real save whose fields
 * are changed. The executive refuses it, or restores it and runs on; it never throws.
 */
public final class SaveFuzzer {
    static final int HEADER_BYTES = 16;
    static final byte[] VOYAGE = Harbour.read(Harbour.class.getResource(
            "/org/ordo/system/saves/version-1/voyage-at_ten-e897be5dd511152efe58fc3b.ordosave"));

    private SaveFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws RTIexception, InvalidProtocolBufferException {
        restores(input);
    }

    /** Tells whether the executive took the save. */
    static boolean restores(byte[] input) throws RTIexception, InvalidProtocolBufferException {
        Harbour harbour = new Harbour();
        harbour.saves.write("voyage", "at ten", file(new Draws(input)));
        harbour.found("voyage", new NullFederateAmbassador(), "");
        boolean[] refused = {false};
        Harbour.Hand helm = harbour.new Hand(reply -> refused[0] |= reply.getWarningsCount() > 0);
        Harbour.Hand pilot = harbour.new Hand(reply -> {});
        helm.join("voyage", "HELM");
        pilot.join("voyage", "PILOT");
        helm.ask(Request.newBuilder().setRequestRestore("at ten").build());
        harbour.network.sleep(1);
        List<Harbour.Hand> both = List.of(helm, pilot);
        both.forEach(hand -> hand.ask(Request.newBuilder().setRestoreComplete(1).build()));
        ByteString twenty = ByteString.copyFrom(new byte[] {0, 0, 0, 0, 0, 0, 0, 20});
        both.forEach(hand -> hand.send(Frames.advance(1, twenty.toByteArray())));
        harbour.network.sleep(120_000_000);
        harbour.clear();
        return !refused[0];
    }

    static SavedFederation.Builder voyage() throws InvalidProtocolBufferException {
        return SavedFederation.parseFrom(Arrays.copyOfRange(VOYAGE, HEADER_BYTES, VOYAGE.length)).toBuilder();
    }

    private static byte[] file(Draws draws) throws InvalidProtocolBufferException {
        return switch (draws.below(4)) {
            case 0 -> draws.rest();
            case 1 -> sealed(draws.rest());
            default -> sealed(altered(draws));
        };
    }

    private static byte[] altered(Draws draws) throws InvalidProtocolBufferException {
        SavedFederation.Builder saved = voyage();
        Forger forger = new Forger(draws, Harbour.MODEL);
        saved.getObjectsList().forEach(object -> forger.learn(object.getHandle()));
        saved.getRegionsList()
                .forEach(region -> forger.learn(region.getRegion().getRanges().getRegion()));
        while (draws.hasMore()) {
            forger.alter(saved);
        }
        return saved.build().toByteArray();
    }

    private static byte[] sealed(byte[] content) {
        CRC32C crc = new CRC32C();
        crc.update(content);
        return ByteBuffer.allocate(HEADER_BYTES + content.length)
                .put(VOYAGE, 0, HEADER_BYTES - Integer.BYTES)
                .putInt((int) crc.getValue())
                .put(content)
                .array();
    }
}
