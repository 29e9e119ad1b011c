package dev.colourful.solver.applications;

import dev.colourful.input.BadInputException;
import dev.colourful.problem.Check;
import dev.colourful.problem.Heap;
import dev.colourful.problem.Points;
import dev.colourful.problem.ProofNode;
import dev.colourful.problem.Residual;
import dev.colourful.problem.Rounding;
import dev.colourful.solver.exact.Combination;
import dev.colourful.solver.exact.HullProof;
import dev.colourful.solver.exact.Integers;
import dev.colourful.solver.search.Region;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks a claimed answer against its instance, in floating point and, if asked, in exact arithmetic too. */
public final class Verification {
    /** Whether every check passed, and a line about each. */
    public record Verdict(boolean passed, List<String> lines) {
        /** The verdict on two claims of one answer. */
        public Verdict and(Verdict other) {
            return new Verdict(
                    passed && other.passed,
                    Stream.concat(lines.stream(), other.lines.stream())
                            .distinct()
                            .toList());
        }
    }

    private record Finding(boolean passed, String text) {}

    private final Points points;
    private final double[] target;
    private final boolean exact;
    private final Deadline deadline;

    public Verification(Points points, double[] target, boolean exact) {
        this(points, target, exact, Deadline.none());
    }

    public Verification(Points points, double[] target, boolean exact, Deadline deadline) {
        this.deadline = deadline;
        this.points = points;
        this.target = target;
        this.exact = exact;
    }

    /** One point of each colour, and its weight. */
    public Verdict solution(double[][] chosen, double[] weights) {
        Optional<String> fault = Check.fault(chosen, target, weights);
        Residual found = Check.residual(chosen, target, weights);
        String success = String.format(
                Locale.ROOT, "the weights give the target, with a relative residual of %.1e", found.residual());
        Finding rounded = new Finding(fault.isEmpty(), fault.orElse(success + found.exception()));
        if (!exact && !(rounded.passed && missesOnExactData(chosen, weights))) {
            return verdict(rounded);
        }
        boolean holds = exact && isProved(chosen, weights);
        String miss = rounded.passed
                ? "the target is outside the hull of the chosen points, though within the floating-point tolerance"
                : "the target is outside the hull of the chosen points";
        return verdict(rounded, new Finding(holds, holds ? "the hull of the chosen points holds the target" : miss));
    }

    private boolean isProved(double[][] chosen, double[] weights) {
        HullProof proof = proof(chosen, weights);
        if (!proof.holds() && !proof.misses()) {
            throw new BadInputException(
                    "--exact cannot decide: the simplex is flat or the target too near its boundary for the bound on rounding, and the proof in integers does not fit the heap; give java a larger -Xmx");
        }
        return proof.holds();
    }

    /** As in a solve, no miss is excused where the data holds no rounding. */
    private boolean missesOnExactData(double[][] chosen, double[] weights) {
        Stream<double[]> weighted =
                IntStream.range(0, chosen.length).filter(c -> weights[c] > 0).mapToObj(c -> chosen[c]);
        return Rounding.isAbsent(Stream.concat(Stream.of(target), weighted), points, deadline::check)
                && proof(chosen, weights).misses();
    }

    /** The weights only say which points to try first; the proof finds its own. */
    private HullProof proof(double[][] chosen, double[] weights) {
        int[] order = HullProof.heaviestFirst(weights);
        long tried = order.length > 1 && weights[order[1]] == 0 ? 1 : target.length + 1L;
        double[][] offsets = Arrays.stream(order)
                .limit(tried)
                .mapToObj(c -> Check.offset(chosen[c], target, new double[target.length]))
                .toArray(double[][]::new);
        return HullProof.of(offsets, order.length, k -> chosen[order[k]], target, operations -> deadline.check());
    }

    /** A colour, from 0, and a direction along which all its points are said to lie beyond the target. */
    public Verdict separation(int colour, double[] direction) {
        Finding rounded = separated(colour, Check.separates(points, colour, target, direction));
        if (!exact) {
            return verdict(rounded);
        }
        Stream<double[]> all = IntStream.range(0, points.size(colour)).mapToObj(i -> points.point(colour, i));
        return verdict(rounded, separated(colour, lieBeyondExactly(all, direction)));
    }

    private boolean lieBeyondExactly(Stream<double[]> some, double[] direction) {
        BigInteger[] along = Integers.ray(direction, new double[direction.length]);
        return some.allMatch(point -> {
            deadline.check();
            return Integers.dot(along, Integers.ray(point, target)).signum() > 0;
        });
    }

    /** A tree, as {@link ProofNode} describes it, that is said to rule out every choice. */
    public Verdict infeasibility(List<ProofNode> proof) {
        Finding rounded = walk(proof, (region, direction) -> region.liesBeyond(points, target, direction));
        return exact
                ? verdict(rounded, walk(proof, (region, direction) -> lieBeyondExactly(allowed(region), direction)))
                : verdict(rounded);
    }

    private Finding walk(List<ProofNode> proof, BiPredicate<Region, double[]> separates) {
        Region region = new Region(points);
        boolean open = true;
        for (int i = 0; i < proof.size(); i++) {
            deadline.check();
            ProofNode node = proof.get(i);
            String place = "proof[" + i + "] ";
            if (!open) {
                return new Finding(false, place + "comes after the end of the tree");
            }
            if (!node.isLeaf()) {
                if (!split(region, node)) {
                    return new Finding(false, place + "does not split its colour's allowed points in two");
                }
            } else if (rulesOut(region, node.direction(), separates)) {
                open = region.next();
            } else {
                return new Finding(false, place + "does not separate the target from the points allowed there");
            }
        }
        return open
                ? new Finding(false, "the proof ends before it has ruled out every choice")
                : new Finding(true, "no solution exists: the proof rules out every choice");
    }

    private static boolean split(Region region, ProofNode node) {
        int[] first = node.points();
        Arrays.sort(first);
        return region.split(node.colour(), point -> Arrays.binarySearch(first, point) >= 0)
                && region.size(node.colour()) == first.length;
    }

    /** A leaf without a direction leaves it to exact arithmetic. */
    private boolean rulesOut(Region region, double[] direction, BiPredicate<Region, double[]> separates) {
        if (direction.length > 0) {
            return separates.test(region, direction);
        }
        double[][] some = allowed(region).toArray(double[][]::new);
        Heap.require(Combination.bytes(some, target), "the proof in integers");
        return Combination.find(some, target, operations -> deadline.check()).isEmpty();
    }

    private Stream<double[]> allowed(Region region) {
        return IntStream.range(0, points.colours())
                .boxed()
                .flatMap(c -> Arrays.stream(region.points(c)).mapToObj(i -> points.point(c, i)));
    }

    private static Finding separated(int colour, boolean passed) {
        String claim = " the target from colour " + (colour + 1) + " (counting from 1)";
        return new Finding(
                passed,
                passed
                        ? "the direction separates" + claim + ", which alone does not rule out a solution"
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
