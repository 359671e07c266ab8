package org.ordo.lrc.binding;

import com.google.protobuf.ByteString;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ordo.lrc.settings.ClassPath;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.ModuleFile;

/** Reads the modules that a federate names. A designator is a URL, or text. */
public final class ModuleFiles {
    /** Reads them on the federate's machine, where text is a URL, a path, or a resource on the class path. */
    public static final ModuleFiles LOCAL = new ModuleFiles();

    private static final int MAX_BYTES = 100 << 20;
    private static final String STANDARD_MIM = "HLAstandardMIM";

    /** A scheme has two letters or more, and a Windows drive one. */
    private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:.*");

    private final @Nullable ModuleReader reader;

    private ModuleFiles() {
        reader = null;
    }

    /** Takes every module from the reader, and opens nothing itself. */
    public ModuleFiles(ModuleReader reader) {
        this.reader = reader;
    }

    public List<ModuleFile> foms(@Nullable Object @Nullable [] designators) {
        List<ModuleFile> files = new ArrayList<>();
        for (Object designator : designators == null ? new Object[0] : designators) {
            files.add(read(designator, Fault.COULD_NOT_OPEN_FDD));
        }
        return files;
    }

    public ModuleFile mim(Object designator) {
        String path = designator instanceof URL url ? url.getPath() : designator.toString();
        if (path.matches("(.*[/:])?" + STANDARD_MIM)) {
            throw Fault.DESIGNATOR_IS_HLA_STANDARD_MIM.because(
                    STANDARD_MIM + " names the RTI's own MIM; to use it, supply none.");
        }
        return read(designator, Fault.COULD_NOT_OPEN_MIM);
    }

    private ModuleFile read(@Nullable Object designator, Fault cannotOpen) {
        if (designator == null) {
            throw cannotOpen.because(
                    "A module's URL is null; getResource gives that for a name that it does not find.");
        }
        try (InputStream in = open(designator)) {
            byte[] content = in.readNBytes(MAX_BYTES + 1);
            if (content.length > MAX_BYTES) {
                throw cannotOpen.because(
                        designator + " is larger than " + MAX_BYTES + " bytes, the limit for a module.");
            }
            return ModuleFile.newBuilder()
                    .setDesignator(designator.toString())
                    .setContent(ByteString.copyFrom(content))
                    .build();
        } catch (IOException | IllegalArgumentException e) {
            throw cannotOpen.because("Cannot read " + designator + ": " + e.getMessage());
        }
    }

    private InputStream open(Object designator) throws IOException {
        String text = designator.toString();
        if (reader != null) {
            return new ByteArrayInputStream(reader.read(text));
        } else if (designator instanceof URL url) {
            return url.openStream();
        }
        File file = new File(text);
        if (file.exists()) {
            return new FileInputStream(file);
        } else if (SCHEME.matcher(text).matches()) {
            return URI.create(text.replace(" ", "%20")).toURL().openStream();
        }
        InputStream resource = text.isBlank() ? null : ClassPath.resource(text);
        if (resource == null) {
            throw new FileNotFoundException(
                    "there is no file " + file.getAbsolutePath() + ", and no such resource on the class path");
        }
        return resource;
    }
}
