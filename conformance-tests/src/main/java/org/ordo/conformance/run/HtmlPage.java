package org.ordo.conformance.run;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ordo.conformance.Coverage;
import org.ordo.conformance.Group;
import org.ordo.conformance.Outcome;
import org.ordo.conformance.Service;

/** The table of services, as one page that needs no other file. */
final class HtmlPage {
    private static final String STYLE = """
            body { font: 15px/1.45 system-ui, sans-serif; margin: 2rem auto; max-width: 76rem; padding: 0 1rem }
            table { border-collapse: collapse; width: 100%; margin-bottom: 2rem; table-layout: fixed }
            th, td { border-bottom: 1px solid #ccc; padding: .3rem .6rem; text-align: left; vertical-align: top }
            td, dd { overflow-wrap: anywhere }
            th:first-child { width: 40% }
            th:nth-child(2), th:nth-child(3) { width: 6rem }
            small { color: #555 }
            dt { font-weight: 600; margin-top: .6rem }
            dt:target { background: #ffeb99 }
            .passed { color: #11632b }
            .failed { color: #b00020; font-weight: 600 }
            """;

    private final Report report;
    private final Coverage coverage;
    private final List<Result> unpassed;
    private final StringBuilder page = new StringBuilder();

    HtmlPage(Report report) {
        this.report = report;
        this.coverage = report.coverage();
        this.unpassed = report.results().stream()
                .filter(result -> !result.is(Outcome.Status.PASSED))
                .toList();
    }

    String render() {
        String title = "IEEE 1516.1-" + report.api().year() + " conformance of " + Report.markup(report.rti());
        page.append("<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n")
                .append("<meta name=\"viewport\" content=\"width=device-width\">\n")
                .append("<title>%s</title>\n<style>\n%s</style>\n<h1>%s</h1>\n<p>%s.</p>\n"
                        .formatted(title, STYLE, title, report.summary()));
        header("Group", "Passed", "Failed", "Skipped");
        report.byGroup()
                .forEach((group, part) -> row(
                        group.title(),
                        Long.toString(part.count(Outcome.Status.PASSED)),
                        Long.toString(part.count(Outcome.Status.FAILED)),
                        Long.toString(part.count(Outcome.Status.SKIPPED))));
        page.append("</table>\n<p>A service has failed if a scenario stopped at it.")
                .append(" Otherwise it has passed if a scenario")
                .append(" that passed used it with success. A dagger marks a callback.</p>\n");
        for (Group group : report.byGroup().keySet()) {
            List<Service> services = Service.all(report.api()).stream()
                    .filter(service -> service.group() == group)
                    .toList();
            if (!services.isEmpty()) {
                page.append("<h2>").append(group.title()).append("</h2>\n");
                header("Service", "Result", "Passing scenarios", "Exceptions provoked, and failures");
                services.forEach(this::service);
                page.append("</table>\n");
            }
        }
        page.append(unpassed.isEmpty() ? "" : "<h2>Scenarios that did not pass</h2>\n")
                .append("<dl>\n");
        for (int i = 0; i < unpassed.size(); i++) {
            Result result = unpassed.get(i);
            page.append("<dt id=\"s%s\">%s. %s: %s%s</dt><dd>%s</dd>\n"
                    .formatted(
                            i + 1,
                            i + 1,
                            result.scenario().group().id(),
                            Report.markup(result.scenario().name()),
                            result.is(Outcome.Status.SKIPPED) ? " (skipped)" : "",
                            Report.markup(result.outcome().message())));
        }
        return page.append("</dl>\n</html>\n").toString();
    }

    private void service(Service service) {
        String failures = IntStream.range(0, unpassed.size())
                .filter(i -> List.of(service.signature(), service.name())
                        .contains(unpassed.get(i).outcome().service()))
                .mapToObj(i -> "<a href=\"#s%s\">%s</a>".formatted(i + 1, i + 1))
                .collect(Collectors.joining(" "));
        String verdict = !failures.isEmpty()
                ? "<span class=\"failed\">failed</span>"
                : coverage.scenarios(service) > 0 ? "<span class=\"passed\">passed</span>" : "not reached";
        List<String> declared = service.exceptions();
        List<String> missed = declared.stream()
                .filter(exception -> !coverage.provoked(service, exception))
                .toList();
        String exceptions = declared.isEmpty() ? "" : (declared.size() - missed.size()) + " of " + declared.size();
        String parameters =
                service.signature().substring(service.name().length()).replace(",", ", ");
        row(
                service.name() + (service.isCallback() ? "&dagger;" : "") + " <small>" + parameters + "</small>",
                verdict,
                Integer.toString(coverage.scenarios(service)),
                exceptions
                        + (missed.isEmpty() ? "" : " <small>not " + String.join(", ", missed) + "</small>")
                        + (failures.isEmpty() ? "" : "<div>Failures: " + failures + "</div>"));
    }

    private void header(String... cells) {
        page.append("<table>\n<tr><th>").append(String.join("</th><th>", cells)).append("</th></tr>\n");
    }

    private void row(String... cells) {
        page.append("<tr><td>").append(String.join("</td><td>", cells)).append("</td></tr>\n");
    }
}
