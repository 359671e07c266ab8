package org.ordo.conformance.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.ordo.conformance.Api;
import org.ordo.conformance.Case;
import org.ordo.conformance.Group;
import org.ordo.conformance.Outcome;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class ReportTest {
    private static final String HOSTILE = "<script>\"a\" & 'b'\\\n\0</script>";

    private final Report report = new Report(
            HOSTILE,
            Api.HLA_2010,
            List.of(
                    result(
                            "works",
                            Outcome.Status.PASSED,
                            "",
                            "queryGALT()",
                            "queryLITS()",
                            "queryGALT() NotConnected"),
                    result("breaks", Outcome.Status.FAILED, "queryLITS()", "queryLookahead()"),
                    result("waits", Outcome.Status.FAILED, "timeAdvanceGrant"),
                    result("cannot run", Outcome.Status.SKIPPED, "")));

    private static Result result(String name, Outcome.Status status, String service, String... exercised) {
        return new Result(
                new Case(Group.TIME, name, stage -> {}),
                new Outcome(status, HOSTILE, service, HOSTILE, 1500, Set.of(exercised)));
    }

    private String row(String service) {
        return report.html()
                .lines()
                .filter(line -> line.startsWith("<tr><td>" + service))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theJunitXmlParsesAndKeepsTextAsText() throws Exception {
        Document xml = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(report.junitXml().getBytes(UTF_8)));
        Element suite = (Element) xml.getElementsByTagName("testsuite").item(0);
        assertThat(Stream.of("name", "tests", "failures", "skipped", "time").map(suite::getAttribute))
                .containsExactly("time", "4", "2", "1", "6.000");
        assertThat(((Element) xml.getElementsByTagName("failure").item(0)).getAttribute("message"))
                .isEqualTo(HOSTILE.replace('\0', '\ufffd'));
    }

    @Test
    void theTableJudgesEachServiceByThePassingScenariosAndTheFailuresThatStoppedAtIt() {
        assertThat(row("queryGALT")).contains(">passed<", "1 of 4");
        assertThat(row("queryLITS")).contains(">failed<", "#s1");
        assertThat(row("timeAdvanceGrant")).contains(">failed<", "#s2");
        assertThat(row("queryLookahead")).contains("not reached");
    }

    @Test
    void thePageKeepsTextAsText() {
        assertThat(report.html()).doesNotContain("<script").contains("&#60;script&#62;", "1 passed, 2 failed");
    }

    @Test
    void theJsonKeepsTextAsText() {
        assertThat(report.json())
                .startsWith("{\"rti\":\"<script>\\u0022a\\u0022 & 'b'\\u005c\\u000a\\u0000</script>\","
                        + "\"passed\":1,\"failed\":2,\"skipped\":1,");
    }
}
