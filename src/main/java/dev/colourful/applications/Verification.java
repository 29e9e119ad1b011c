package dev.colourful.applications;

import dev.colourful.exact.ExactHull;
import dev.colourful.exact.Integers;
import dev.colourful.problem.Check;
import dev.colourful.problem.Points;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Checks a claimed answer against its instance, in floating point and, if asked, in exact arithmetic too. */
public final class Verification {
    public static final int EXACT_DIMENSION_LIMIT = 64;

    /** Whether every check passed, and a line about each. */
    public record Verdict(boolean passed, List<String> lines) {}

    private record Finding(boolean passed, String text) {}

    private final Points points;
    private final double[] target;
    private final boolean exact;

    public Verification(Points points, double[] target, boolean exact) {
        this.points = points;
        this.target = target;
        this.exact = exact;
    }

    /** One point of each colour, and its weight. */
    public Verdict solution(double[][] chosen, double[] weights) {
        if (exact && target.length > EXACT_DIMENSION_LIMIT) {
            throw new IllegalArgumentException("the exact check goes up to dimension " + EXACT_DIMENSION_LIMIT
                    + ", and this instance has " + target.length);
        }
        Optional<String> fault = Check.fault(chosen, target, weights);
        String residual = String.format(Locale.ROOT, "%.1e", Check.residual(chosen, target, weights));
        Finding rounded = new Finding(
                fault.isEmpty(), fault.orElse("the weights give the target, with a relative residual of " + residual));
        if (!exact) {
            return verdict(rounded);
        }
        boolean holds = holdsExactly(chosen, weights);
        String miss = rounded.passed
                ? "the target is outside the hull of the chosen points, though within the floating-point tolerance"
                : "the target is outside the hull of the chosen points";
        return verdict(rounded, new Finding(holds, holds ? "the hull of the chosen points holds the target" : miss));
    }

    /** The weights only say which points to try first; the proof finds its own. */
    private boolean holdsExactly(double[][] chosen, double[] weights) {
        double[][] heaviestFirst = IntStream.range(0, chosen.length)
                .boxed()
                .sorted(Comparator.comparingDouble(c -> -weights[c]))
                .map(c -> chosen[c])
                .toArray(double[][]::new);
        ExactHull hull = new ExactHull(target.length);
        for (BigInteger[] column : Integers.columns(heaviestFirst, target)) {
            hull = hull.with(column);
        }
        return hull.holdsTarget();
    }

    /** A colour, from 0, and a direction along which all its points are said to lie beyond the target. */
    public Verdict separation(int colour, double[] direction) {
        Finding rounded = separated(colour, Check.separates(points, colour, target, direction));
        if (!exact) {
            return verdict(rounded);
        }
        BigInteger[] along = Integers.offset(direction, new double[direction.length]);
        boolean beyond = IntStream.range(0, points.size(colour))
                .mapToObj(i -> points.point(colour, i))
                .allMatch(point ->
                        Integers.dot(along, Integers.offset(point, target)).signum() > 0);
        return verdict(rounded, separated(colour, beyond));
    }

    private static Finding separated(int colour, boolean passed) {
        String claim = " the target from colour " + (colour + 1) + " (counting from 1)";
        return new Finding(
                passed,
                passed
                        ? "the direction separates" + claim + "; a solution may still exist"
                        : "the direction does not separate" + claim);
    }

    /** The floating-point finding, then the exact one if there is one. */
    private Verdict verdict(Finding... findings) {
        List<String> lines = new ArrayList<>();
        if (Arrays.stream(target).anyMatch(coordinate -> coordinate != 0)) {
            lines.add("target: " + Arrays.toString(target));
        }
        for (int i = 0; i < findings.length; i++) {
            lines.add((findings[i].passed ? "passed" : "failed")
                    + (i == 0 ? " in floating point: " : " in exact arithmetic: ")
                    + findings[i].text);
        }
        return new Verdict(Arrays.stream(findings).allMatch(Finding::passed), lines);
    }
}
