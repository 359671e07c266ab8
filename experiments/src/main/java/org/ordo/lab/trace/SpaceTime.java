package org.ordo.lab.trace;

import java.util.List;
import org.ordo.lab.report.Figure;
import org.ordo.lab.report.Plot;
import org.ordo.lab.report.Svg;
import org.ordo.lab.report.Text;

/** A space-time diagram of a short trace: a line for each federate, with causal violations dashed and red. */
public record SpaceTime(String title, Trace trace) implements Figure {
    private static final int LEFT = 110;
    private static final int WIDTH = 480;
    private static final int TOP = 30;
    private static final int ROW = 44;
    private static final int TICKS = 4;
    private static final String GREY = "#999";
    private static final String RED = "#d00";

    @Override
    public String html() {
        List<String> federates = trace.federates();
        List<Trace.Step> steps = trace.steps();
        long endNs =
                Math.max(1, steps.stream().mapToLong(Trace.Step::timeNs).max().orElse(0));
        int bottom = y(federates.size()) - ROW / 4;
        Svg svg = new Svg(LEFT + WIDTH + 50, bottom + 10, title);
        for (int i = 0; i < federates.size(); i++) {
            svg.text(LEFT - 12, y(i) + 4, "end", federates.get(i));
            svg.line(LEFT, y(i), LEFT + WIDTH, y(i), GREY, 1, "none");
        }
        for (int i = 0; i <= TICKS; i++) {
            long timeNs = endNs * i / TICKS;
            svg.text(x(timeNs, endNs), bottom, "middle", ms(timeNs));
        }
        Verdict verdict = new Verdict(trace);
        for (int i = 0; i < steps.size(); i++) {
            Trace.Step step = steps.get(i);
            Trace.Message message = step.message();
            boolean early = verdict.isCausalViolation(i);
            String colour = early ? RED : Plot.colour(message.id());
            double x = x(step.timeNs(), endNs);
            int y = y(step.federate());
            if (step.isSend()) {
                svg.text(x, y - 8, "start", message.label());
            } else {
                svg.line(x(message.sentNs(), endNs), y(message.sender()), x, y, colour, 1.5, early ? "5 3" : "none");
            }
            svg.dot(
                    x,
                    y,
                    colour,
                    message.label() + (step.isSend() ? " sent at " : " delivered at ") + ms(step.timeNs()));
        }
        return "<figure><figcaption>" + Text.html(title) + "</figcaption>\n" + svg.finish() + "</figure>\n";
    }

    private static double x(long timeNs, long endNs) {
        return LEFT + WIDTH * (double) timeNs / (double) endNs;
    }

    private static int y(int federate) {
        return TOP + ROW * federate;
    }

    private static String ms(long timeNs) {
        return Text.fixed((double) timeNs / 1e6, 1) + " ms";
    }
}
