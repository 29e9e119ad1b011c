package dev.colourful.benchmark.report;

import dev.colourful.analysis.document.Formats;
import dev.colourful.benchmark.claims.StepSeries;
import dev.colourful.benchmark.study.Paper;
import dev.colourful.problem.generator.Generator;
import dev.colourful.solver.Algorithm;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** What a report calls things. */
public final class Names {
    private static final Map<Double, String> SUPERSCRIPTS = Map.of(2.0, "²", 3.0, "³", 4.0, "⁴");

    static final String JIT_KEY = "A ! marks code that the JIT had not finished compiling in some fork.";

    private Names() {}

    static String jitMark(boolean busy) {
        return busy ? "!" : "";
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

    static String setting(StepSeries step) {
        return step.backend() + (step.jvm().isEmpty() ? "" : " with " + step.jvm());
    }

    /** Such as " on generator G1 and ejml", for steps that share it; empty for none. */
    static String setting(List<StepSeries> steps) {
        return steps.isEmpty() ? "" : " on generator " + steps.get(0).generator() + " and " + setting(steps.get(0));
    }

    /** A fast variant has its original's; the rest share the one after the paper's. */
    static int colour(Algorithm algorithm) {
        Algorithm original = algorithm.original();
        return original.isInPaper() && (algorithm == original || algorithm == original.fast())
                ? Paper.ALGORITHMS.indexOf(original.id())
                : Paper.ALGORITHMS.size();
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
