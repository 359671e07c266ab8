package org.ordo.lrc.binding;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.ModuleFile;

/** Reads the modules that a federate names, on the federate's machine. */
public final class ModuleFiles {
    private static final int MAX_BYTES = 100 << 20;
    private static final String STANDARD_MIM = "HLAstandardMIM";

    private ModuleFiles() {}

    public static List<ModuleFile> foms(@Nullable URL @Nullable [] urls) {
        List<ModuleFile> files = new ArrayList<>();
        for (URL url : urls == null ? new URL[0] : urls) {
            files.add(read(url, Fault.COULD_NOT_OPEN_FDD));
        }
        return files;
    }

    public static ModuleFile mim(URL url) {
        if (url.getPath().equals(STANDARD_MIM) || url.getPath().endsWith("/" + STANDARD_MIM)) {
            throw Fault.DESIGNATOR_IS_HLA_STANDARD_MIM.because(
                    STANDARD_MIM + " names the RTI's own MIM; to use it, supply none.");
        }
        return read(url, Fault.COULD_NOT_OPEN_MIM);
    }

    private static ModuleFile read(@Nullable URL url, Fault cannotOpen) {
        if (url == null) {
            throw cannotOpen.because(
                    "A module's URL is null; getResource gives that for a name that it does not find.");
        }
        try (InputStream in = url.openStream()) {
            byte[] content = in.readNBytes(MAX_BYTES + 1);
            if (content.length > MAX_BYTES) {
                throw cannotOpen.because(url + " is larger than " + MAX_BYTES + " bytes, the limit for a module.");
            }
            return ModuleFile.newBuilder()
                    .setDesignator(url.toString())
                    .setContent(ByteString.copyFrom(content))
                    .build();
        } catch (IOException | IllegalArgumentException e) {
            throw cannotOpen.because("Cannot read " + url + ": " + e.getMessage());
        }
    }
}
