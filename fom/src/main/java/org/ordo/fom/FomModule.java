package org.ordo.fom;

import java.util.List;

/** One file of an object model, read and checked by itself. */
public final class FomModule {
    /** How deep a module may nest, unless the reader is told otherwise. */
    private static final int MAX_DEPTH = 128;

    private final ModuleSource source;
    private final Declarations declarations;

    FomModule(ModuleSource source, Declarations declarations) {
        this.source = source;
        this.declarations = declarations;
    }

    /** Reads IEEE 1516-2000, -2010 or -2025 XML, or an HLA 1.3 FED file, whichever the content is. */
    public static FomModule read(ModuleSource source) throws FomException {
        return read(source, MAX_DEPTH);
    }

    /** Allows elements or parentheses to nest that deep, and classes half as deep. */
    public static FomModule read(ModuleSource source, int maxDepth) throws FomException {
        Declarations declarations = new Declarations();
        declarations.maxClassDepth = Math.min(maxDepth / 2, Declarations.MAX_CLASS_DEPTH);
        String designator = source.designator();
        String text = TextDecoder.decode(source, declarations.warnings);
        int start = 0;
        int line = 1;
        while (start < text.length() && Keywords.isSpace(text.charAt(start))) {
            line += text.charAt(start++) == '\n' ? 1 : 0;
        }
        if (start == text.length()) {
            throw new Origin(designator, 1).unreadable("the file is empty");
        }
        switch (text.charAt(start)) {
            case '<' -> readXml(XmlParser.parse(designator, text, maxDepth), declarations);
            case '(', ';' -> FedReader.read(designator, text, maxDepth, declarations);
            default ->
                throw new Origin(designator, line)
                        .unreadable("this is neither an XML object model, which starts with '<', nor an HLA 1.3"
                                + " FED file, which starts with '(FED'");
        }
        return new FomModule(source, declarations);
    }

    private static void readXml(Element root, Declarations into) throws FomException {
        try {
            DifReader.read(root, into);
        } catch (FomException invalid) {
            throw invalid.inWellFormedXml();
        }
    }

    public ModuleSource source() {
        return source;
    }

    /** What was odd about the file, each with file and line. */
    public List<String> warnings() {
        return List.copyOf(declarations.warnings);
    }

    Declarations declarations() {
        return declarations;
    }

    @Override
    public String toString() {
        return source.designator();
    }
}
