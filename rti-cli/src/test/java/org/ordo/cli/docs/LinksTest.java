package org.ordo.cli.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LinksTest {
    private static boolean leadsSomewhere(Page from, String link) throws IOException {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? from.file() : from.file().resolveSibling(parts[0]);
        return Files.exists(target)
                && (parts.length == 1 || Page.read(target.toString()).anchors().contains(parts[1]));
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Page page : Page.all()) {
            for (String link : page.links()) {
                if (!link.matches("https?://.*") && !leadsSomewhere(page, link)) {
                    broken.add(page + ": " + link);
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void aWrongPageOrAnchorLeadsNowhere() throws IOException {
        Page readme = Page.read("README.md");
        assertThat(leadsSomewhere(readme, "docs/settings.md#keys")).isTrue();
        assertThat(leadsSomewhere(readme, "docs/settings.md#locks")).isFalse();
        assertThat(leadsSomewhere(readme, "docs/setting.md")).isFalse();
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        Page readme = Page.read("README.md");
        Page table = new Page(
                readme.file(),
                List.of(),
                readme.prose().stream().filter(line -> line.startsWith("|")).toList());
        assertThat(table.links())
                .containsAll(Page.all().stream()
                        .skip(1)
                        .map(page -> "docs/" + page.file().getFileName())
                        .toList());
    }
}
