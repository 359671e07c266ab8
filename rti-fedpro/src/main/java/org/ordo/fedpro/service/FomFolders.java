package org.ordo.fedpro.service;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The folders in which a module that a client only names is looked up. Nothing outside them is read or fetched. */
public record FomFolders(List<Path> folders) {
    private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:");
    private static final int MAX_NAME_LENGTH = 4096;
    private static final int MAX_DEPTH = 16;

    public FomFolders {
        folders = List.copyOf(folders);
    }

    static boolean isUrl(String name) {
        return SCHEME.matcher(name).lookingAt();
    }

    /** Finds the file whose path within a folder is the longest ending of the name. */
    Path find(String name) throws IOException {
        List<String> parts = name.length() > MAX_NAME_LENGTH ? List.of() : parts(name);
        for (int first = Math.max(0, parts.size() - MAX_DEPTH); first < parts.size(); first++) {
            for (Path folder : folders) {
                Path file = within(folder, String.join("/", parts.subList(first, parts.size())));
                if (file != null) {
                    return file;
                }
            }
        }
        throw new IOException("the gateway fetches nothing, and "
                + (folders.isEmpty() ? "was started without --fom-dir" : "no folder of its --fom-dir has that file"));
    }

    private static List<String> parts(String name) {
        List<String> parts = new ArrayList<>();
        for (String part : (isUrl(name) ? path(name) : name).split("[/\\\\]", -1)) {
            if (part.equals("..")) {
                parts.clear();
            } else if (!part.isEmpty() && !part.equals(".")) {
                parts.add(part);
            }
        }
        return parts;
    }

    private static String path(String url) {
        String path = SCHEME.matcher(url).replaceFirst("").replaceFirst("(?s)[?#].*", "");
        try {
            return URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notEscaped) {
            return path;
        }
    }

    private static @Nullable Path within(Path folder, String relative) {
        try {
            Path file = folder.resolve(relative).toRealPath();
            return file.startsWith(folder.toRealPath()) && Files.isRegularFile(file) ? file : null;
        } catch (IOException | InvalidPathException absent) {
            return null;
        }
    }
}
