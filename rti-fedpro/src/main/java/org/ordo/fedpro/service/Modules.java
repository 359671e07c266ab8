package org.ordo.fedpro.service;

import com.google.protobuf.ByteString;
import com.google.protobuf.DynamicMessage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.ordo.fedpro.wire.BadMessageException;
import org.ordo.fedpro.wire.Schema;

/** The FOM modules of the running call, under the designators by which the LRC asks for them. */
final class Modules {
    private static final int MAX_COUNT = 1024;
    /** Pitch's Java client compresses any larger file. */
    private static final int JAVA_PLAIN_BYTES = 1024;

    private static final int FILE = 0;
    private static final int COMPRESSED = 1;
    private static final int URL = 2;

    private final FomFolders folders;
    private final int limitBytes;
    private final BooleanSupplier connected;
    private final Map<String, Source> sources = new HashMap<>();
    private int usedBytes;
    private boolean fromCpp;

    /** A module that cannot be read fails only when the LRC asks, so that the service's preconditions come first. */
    private interface Source {
        byte[] read() throws IOException;
    }

    Modules(FomFolders folders, int limitBytes, BooleanSupplier connected) {
        this.connected = connected;
        this.folders = folders;
        this.limitBytes = limitBytes;
    }

    /** Takes a {@code FomModule}, and gives its designator. */
    String add(DynamicMessage module) throws BadMessageException {
        if (sources.size() >= MAX_COUNT) {
            throw new BadMessageException("a call has more than " + MAX_COUNT + " modules");
        }
        if (has(module, FILE)) {
            DynamicMessage file = (DynamicMessage) Schema.field(module, FILE);
            String name = (String) Schema.field(file, 0);
            ByteString content = (ByteString) Schema.field(file, 1);
            fromCpp |= content.size() > JAVA_PLAIN_BYTES || name.contains("/") || name.contains("\\");
            return keep(name, content);
        }
        if (has(module, COMPRESSED)) {
            // A stranger's call is refused whatever it holds, and must not cost a thousand times its size.
            return connected.getAsBoolean() ? unpack((ByteString) Schema.field(module, COMPRESSED)) : "";
        }
        String name = (String) Schema.field(module, URL);
        fromCpp |= !FomFolders.isUrl(name);
        return put(name, () -> lookUp(name));
    }

    byte[] read(String designator) throws IOException {
        Source source = sources.get(designator);
        if (source == null) {
            throw new IOException("the call has no such module");
        }
        return source.read();
    }

    /** Whether a module has come in a form that Pitch's Evolved client for Java never uses. */
    boolean cameFromCpp() {
        return fromCpp;
    }

    void clear() {
        sources.clear();
        usedBytes = 0;
    }

    private static boolean has(DynamicMessage module, int alternative) {
        return module.hasField(module.getDescriptorForType().getFields().get(alternative));
    }

    private String unpack(ByteString archive) throws BadMessageException {
        try {
            Archives.Entry entry = Archives.unpack(archive.toByteArray(), Math.max(0, limitBytes - usedBytes));
            return keep(entry.name(), entry.content());
        } catch (IOException damaged) {
            // What it unpacked before it failed is unknown, and must not be had for free a thousand times.
            usedBytes += (int) Math.min(Math.max(0, limitBytes - usedBytes), archive.size() * 1032L);
            return put("a compressed module", () -> {
                throw damaged;
            });
        }
    }

    private String keep(String name, ByteString content) {
        usedBytes += content.size();
        return put(name, content::toByteArray);
    }

    /** Modules from different folders may arrive under one name. */
    private String put(String name, Source source) {
        String base = name.isEmpty() ? "an unnamed module" : name;
        String designator = base;
        for (int count = sources.size() + 1; sources.containsKey(designator); count++) {
            designator = base + " (" + count + ")";
        }
        sources.put(designator, source);
        return designator;
    }

    private byte[] lookUp(String name) throws IOException {
        try (InputStream in = Files.newInputStream(folders.find(name))) {
            byte[] content = in.readNBytes(Math.max(0, limitBytes - usedBytes));
            if (in.read() >= 0) {
                throw new IOException("the modules of one call may have " + limitBytes + " bytes in all");
            }
            usedBytes += content.length;
            return content;
        }
    }
}
