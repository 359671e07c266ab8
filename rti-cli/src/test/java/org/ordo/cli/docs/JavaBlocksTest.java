package org.ordo.cli.docs;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.ordo.cli.docs.Page.Block;

/** Compiles the manual's Java. A fragment gets the usual imports, an ambassador, and what its comment gives. */
class JavaBlocksTest {
    private static final Pattern IMPORT = Pattern.compile("import [\\w.* ]+;");
    private static final Pattern TOP_CLASS =
            Pattern.compile("(?m)^public (?:final )?(?:class|record|interface) (\\w+)");
    private static final String USUAL =
            "import API.*; import API.encoding.*; import API.exceptions.*; import API.time.*;"
                    + " import java.net.*; import java.nio.file.*; import java.util.*; import org.ordo.api.*;";

    @Test
    void everyBlockCompiles() throws IOException {
        List<Block> blocks = Page.allBlocks("java").stream()
                .filter(block -> block.whole() == null)
                .toList();
        assertThat(blocks).isNotEmpty();
        assertThat(errors(blocks)).isEmpty();
    }

    @Test
    void aWrongFragmentIsFound() throws IOException {
        assertThat(errors(List.of(new Block("page.md", 7, "java", "String label", "rti.resign(label);"))))
                .singleElement()
                .asString()
                .contains("page.md:7", "resign(java.lang.String)");
    }

    private static List<String> errors(List<Block> blocks) throws IOException {
        List<JavaFileObject> sources = new ArrayList<>();
        for (Block block : blocks) {
            sources.add(source(block, "package block" + sources.size() + "; "));
        }
        DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
        task(sources, found).analyze();
        return found.getDiagnostics().stream()
                .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
                .map(each -> each.getSource() + ": " + each.getMessage(Locale.ROOT))
                .toList();
    }

    private static JavaFileObject source(Block block, String ownPackage) throws IOException {
        String text = block.text().replaceFirst("(?m)^package .*;", "");
        Matcher whole = TOP_CLASS.matcher(text);
        boolean hasClass = whole.find();
        String name = hasClass ? whole.group(1) : "Fragment";
        if (hasClass && IMPORT.matcher(text).find()) {
            return source(block, name, ownPackage + text);
        }
        String api = block.page().endsWith("hla4.md") || block.given().contains("import hla.rti1516_2025.*")
                ? "hla.rti1516_2025"
                : "hla.rti1516e";
        String head = ownPackage
                + USUAL.replace("API", api)
                + IMPORT.matcher(block.given() + ";" + text)
                        .results()
                        .map(each -> each.group())
                        .collect(Collectors.joining());
        if (hasClass) {
            return source(block, name, head + text);
        }
        String given = IMPORT.matcher(block.given() + ";").replaceAll("");
        String start = head
                + " class Usual { RTIambassador rti; FederateAmbassador ambassador; } class Fragment extends Usual { "
                + given;
        String body = IMPORT.matcher(text).replaceAll("");
        JavaFileObject statements = source(block, name, start + " void run() throws Exception {" + body + "\n}}");
        DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
        task(List.of(statements), found).parse();
        return found.getDiagnostics().isEmpty() ? statements : source(block, name, start + body + "\n}");
    }

    private static JavaFileObject source(Block block, String className, String text) {
        return new SimpleJavaFileObject(
                URI.create("string:///" + block.page() + block.line() + "/" + className + ".java"),
                JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }

            @Override
            public String toString() {
                return block.toString();
            }
        };
    }

    private static JavacTask task(List<JavaFileObject> sources, DiagnosticCollector<JavaFileObject> found) {
        List<String> options = List.of("-proc:none", "-cp", System.getProperty("java.class.path"));
        return (JavacTask) ToolProvider.getSystemJavaCompiler().getTask(null, null, found, options, null, sources);
    }
}
