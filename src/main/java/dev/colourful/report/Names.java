package dev.colourful.report;

import dev.colourful.analysis.Fit;
import dev.colourful.analysis.document.Figure;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.report.Plots;
import dev.colourful.generator.Generator;
import dev.colourful.run.claims.ClaimFinding;
import dev.colourful.run.claims.Step;
import dev.colourful.run.claims.StepCounts;
import dev.colourful.solver.Algorithm;
import dev.colourful.study.Paper;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What a report calls things. */
public final class Names {
    private static final Map<Double, String> SUPERSCRIPTS = Map.of(2.0, "²", 3.0, "³", 4.0, "⁴");

    static final String JIT_KEY = "A ! marks code that the JIT had not finished compiling in some fork.";

    /** A figure's colours repeat after so many, with other markers. */
    private static final int COLOURS = 9;

    private Names() {}

    static String jitMark(boolean busy) {
        return busy ? "!" : "";
    }

    static String jitKey(boolean anyBusy) {
        return anyBusy ? JIT_KEY : "";
    }

    /** Joins those that are not empty. */
    static String sentences(String... sentences) {
        return Stream.of(sentences).filter(sentence -> !sentence.isEmpty()).collect(Collectors.joining(" "));
    }

    /** Whether the rows differ in this trait, so that a table has to show it. */
    static <T> boolean varies(List<T> rows, Function<T, ?> trait) {
        return rows.stream().map(trait).distinct().count() > 1;
    }

    /** The dimensions that a slope was fitted to. */
    static String tail(Fit fit) {
        return span(fit.tailFrom(), fit.series().largestSize());
    }

    static String span(double from, double to) {
        return Formats.span(DoubleStream.of(from, to), Formats::exact);
    }

    /** An algorithm's times and the line fitted to their tail, with the exponent in the legend. */
    static void addFit(Figure figure, Algorithm algorithm, Fit fit) {
        String exponent = fit.points() > 1 ? " d^" + Formats.decimal(fit.tail().value(), 2) : "";
        Plots.addFit(figure, algorithm.id() + exponent, algorithm.id(), colour(algorithm), fit);
    }

    static String power(double exponent) {
        return "d" + SUPERSCRIPTS.getOrDefault(exponent, "^" + Formats.exact(exponent));
    }

    /** Without superscripts and accents, which a console's code page may lack. */
    static String inAscii(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
        for (Map.Entry<Double, String> power : SUPERSCRIPTS.entrySet()) {
            plain = plain.replace(power.getValue(), "^" + Formats.exact(power.getKey()));
        }
        return plain;
    }

    static String claim(ClaimFinding finding) {
        return finding.claim()
                .map(claim -> (claim.atLeast() ? ">=" : "") + Formats.exact(claim.exponent()))
                .orElse("none");
    }

    /** Blank where there is no claim. */
    static String verdict(ClaimFinding finding) {
        return finding.claim().isPresent() ? finding.verdict().kind().toString() : "";
    }

    /** Such as "0.67 d^3 + 5 d^2". In ASCII, so that a table is as wide in every console. */
    static String formula(StepCounts.Formula flops) {
        String leading = term(flops.leading(), flops.power());
        return inAscii(flops.next() > 0 ? leading + " + " + term(flops.next(), flops.power() - 1) : leading);
    }

    static String term(double coefficient, double exponent) {
        String digits = BigDecimal.valueOf(coefficient)
                .round(new MathContext(2))
                .stripTrailingZeros()
                .toPlainString();
        return exponent == 0 ? digits : digits + " " + (exponent == 1 ? "d" : power(exponent));
    }

    /** Such as " on G1 and ejml". */
    static String onSetting(Step step) {
        return " on " + step.generator() + " and " + step.backend()
                + (step.jvm().isEmpty() ? "" : " with " + step.jvm());
    }

    /**
     * The same in every figure. The paper's seven, auto and A2-quartic have a colour each. A cold or fast variant has its
     * original's with another marker, and a user's rule one that follows from its name.
     */
    static int colour(Algorithm algorithm) {
        if (algorithm.isFromClassPath()) {
            return 3 * COLOURS + Math.floorMod(algorithm.id().hashCode(), 2 * COLOURS);
        }
        int own = Stream.concat(Paper.ALGORITHMS.stream(), Stream.of(Algorithm.AUTO.id(), Algorithm.A2_QUARTIC.id()))
                .toList()
                .indexOf(algorithm.id());
        return own >= 0 ? own : (algorithm.isCold() ? 1 : 2) * COLOURS + colour(algorithm.original());
    }

    /** Whether it is a cold or fast variant. */
    static boolean sharesItsColour(Algorithm algorithm) {
        return colour(algorithm) >= COLOURS && !algorithm.isFromClassPath();
    }

    /** Such as "G1 (random)"; the id alone for one that only another version knows. */
    public static String generator(String id) {
        return Arrays.stream(Generator.values())
                .filter(known -> known.id().equals(id))
                .map(known -> id + " (" + known.word() + ")")
                .findFirst()
                .orElse(id);
    }
}
