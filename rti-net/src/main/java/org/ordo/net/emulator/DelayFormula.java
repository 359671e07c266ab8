package org.ordo.net.emulator;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ordo.net.virtual.Delay;
import org.ordo.net.wire.Quoted;

/** Reads a delay such as {@code 70ms + exp(50ms)}, {@code 10..20ms} or {@code 5ms | 1%: 500ms}. */
public final class DelayFormula {
    private static final String NUMBER = "((?:\\d+(?:[.,]\\d*)?|[.,]\\d+)(?:e[+-]?\\d{1,2})?)";
    private static final Pattern DURATION = Pattern.compile(NUMBER + " ?(ns|us|\u00b5s|\u03bcs|ms|s|)");
    private static final Pattern WEIGHTED = Pattern.compile(NUMBER + " ?% ?:?(.*)");
    private static final Pattern EXPONENTIAL = Pattern.compile("exp(?:onential)? ?\\((.*)\\)");
    private static final Pattern RANGE = Pattern.compile("(.*?) ?\\.\\.(.*)");
    private static final Pattern UNIFORM = Pattern.compile("uniform ?\\((.*?)(?: ?\\.\\.|, |(?<=s),)(.*)\\)");
    private static final Pattern PLUS = Pattern.compile("(?<!\\de)\\+");
    private static final double MAX_NS = 3600e9;
    private static final double ROUNDING_PERCENT = 1e-6;
    private static final int MAX_LENGTH = 500;

    /** The mark that cannot be told from a thousands separator when three digits follow it. */
    private final Pattern ambiguous;

    DelayFormula(String doubtfulMarks) {
        ambiguous = Pattern.compile("[1-9]\\d{0,2}[" + doubtfulMarks + "]\\d{3}");
    }

    /**
     * Reads a formula, in which a number without a unit is in milliseconds.
     *
     * @throws IllegalArgumentException with the cause
     */
    public static Delay parse(String text) {
        return new DelayFormula(",").read(text);
    }

    Delay read(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new IllegalArgumentException("a delay has " + MAX_LENGTH + " characters at most");
        }
        String[] alternatives =
                text.toLowerCase(Locale.ROOT).replaceAll("\\h+", " ").split("\\|", -1);
        Delay[] delays = new Delay[alternatives.length];
        double[] percents = new double[alternatives.length];
        int rest = -1;
        for (int i = 0; i < alternatives.length; i++) {
            Matcher weighted = WEIGHTED.matcher(alternatives[i].strip());
            if (weighted.matches()) {
                percents[i] = number(weighted.group(1));
                delays[i] = sum(weighted.group(2));
            } else if (rest >= 0) {
                throw new IllegalArgumentException("all alternatives but one need a share, as in 5ms | 1%: 500ms");
            } else {
                rest = i;
                delays[i] = sum(alternatives[i]);
            }
        }
        double total = Arrays.stream(percents).sum();
        if (total > 100 + ROUNDING_PERCENT || (rest < 0 && total < 100 - ROUNDING_PERCENT)) {
            throw new IllegalArgumentException("the shares add up to " + (float) total + "%, not 100%");
        }
        if (rest >= 0) {
            percents[rest] = 100 - total;
        }
        return delays.length == 1 ? delays[0] : random -> delays[choose(percents, random.nextDouble())].nextNs(random);
    }

    private static int choose(double[] percents, double chance) {
        int choice = 0;
        for (double left = 100 * chance; choice < percents.length - 1 && left >= percents[choice]; choice++) {
            left -= percents[choice];
        }
        return choice;
    }

    private Delay sum(String text) {
        return Stream.of(PLUS.split(text, -1))
                .map(part -> term(part.strip()))
                .reduce((one, other) -> random -> one.nextNs(random) + other.nextNs(random))
                .orElseThrow();
    }

    private Delay term(String text) {
        Matcher exponential = EXPONENTIAL.matcher(text);
        if (exponential.matches()) {
            return Delay.exponential(0, nanoseconds(exponential.group(1), ""));
        }
        Matcher range = (text.startsWith("uniform") ? UNIFORM : RANGE).matcher(text);
        if (!range.matches()) {
            return Delay.fixed(nanoseconds(text, ""));
        }
        long mostNs = nanoseconds(range.group(2), "");
        long leastNs = nanoseconds(range.group(1), duration(range.group(2)).group(2));
        if (leastNs > mostNs) {
            throw new IllegalArgumentException(Quoted.of(text) + " starts above its end");
        }
        return Delay.uniform(leastNs, mostNs);
    }

    private long nanoseconds(String text, String impliedUnit) {
        Matcher duration = duration(text);
        double unitNs = switch (duration.group(2).isEmpty() ? impliedUnit : duration.group(2)) {
            case "ns" -> 1;
            case "ms", "" -> 1e6;
            case "s" -> 1e9;
            default -> 1e3;
        };
        double ns = number(duration.group(1)) * unitNs;
        if (ns > MAX_NS) {
            throw new IllegalArgumentException(Quoted.of(text.strip()) + " is more than an hour");
        }
        return Math.round(ns);
    }

    private static Matcher duration(String text) {
        Matcher duration = DURATION.matcher(text.strip());
        if (!duration.matches()) {
            throw new IllegalArgumentException(Quoted.of(text.strip())
                    + " is no delay such as 20ms, 10..30ms or exp(50ms); the units are ns, us, ms and s");
        }
        return duration;
    }

    private double number(String digits) {
        if (ambiguous.matcher(digits).matches()) {
            throw new IllegalArgumentException("%s may have a decimal mark or a thousands separator; write %s0 or %s"
                    .formatted(Quoted.of(digits), digits, digits.replaceAll("[.,]", "")));
        }
        return Double.parseDouble(digits.replace(',', '.'));
    }
}
