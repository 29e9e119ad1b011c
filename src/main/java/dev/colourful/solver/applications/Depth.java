package dev.colourful.solver.applications;

import dev.colourful.input.BadInputException;
import dev.colourful.problem.Outcome;
import dev.colourful.problem.Points;
import dev.colourful.solver.Solver;
import dev.colourful.solver.search.RegionEnumerator;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The colourful simplicial depth: how many choices of one point from each colour hold the target, counted exactly. */
public final class Depth {
    /** Enumerating one simplex takes several seconds here, on doubles that use all their digits. */
    private static final int DIMENSION_LIMIT = 64;

    /** The most that choices × (d+1)² × max(colours, d+1) may be; d+1 colours of d+1 points fit up to d = 6. */
    private static final double WORK_LIMIT = 5e8;

    /** What pruning may spend on an instance past that limit. */
    private static final long PRUNING_OPERATIONS = 1_000_000_000;

    /** Up to this dimension, trying a few choices exactly costs less than pruning them. */
    private static final int CHEAP_DIMENSION = 8;

    private static final int FEW_CHOICES = 64;

    /** For the regions that pruning leaves, in ints: 32 MB. */
    private static final long ROOM = 1 << 23;

    private static final int ARRAY_OVERHEAD = 6;
    private static final Solver EXACT = Solver.create().withExactCheck().withThreads(1);

    private final double[][][] points;
    private final double[] target;
    private final Deadline deadline;

    /** Disjoint, and with all the solutions between them. */
    private final List<int[][]> regions = new ArrayList<>();

    private long choicesLeft;
    private long roomLeft = ROOM;

    private Depth(double[][][] points, double[] target, Deadline deadline) {
        this.deadline = deadline;
        this.points = points;
        this.target = target;
        int d = target.length;
        if (d > DIMENSION_LIMIT) {
            throw new BadInputException(
                    "depth goes up to dimension " + DIMENSION_LIMIT + ", and this instance has " + d);
        }
        int[][] whole = Arrays.stream(points)
                .map(colour -> IntStream.range(0, colour.length).toArray())
                .toArray(int[][]::new);
        long most = (long) (WORK_LIMIT / ((d + 1.0) * (d + 1) * Math.max(points.length, d + 1)));
        choicesLeft = most;
        long regionSize = d <= CHEAP_DIMENSION ? FEW_CHOICES : 1;
        if (choices(whole).doubleValue() <= most) {
            regions.add(whole);
        } else if (!RegionEnumerator.visit(
                Points.of(points, d), target, regionSize, PRUNING_OPERATIONS, deadline::check, this::keep)) {
            throw new BadInputException("there are " + choices(whole) + " colourful simplices; with "
                    + points.length + " colours in dimension " + d + " the limit of depth is " + most
                    + ", and pruning did not rule out enough of them");
        }
    }

    /** A choice with the target on its boundary counts, and so does a flat one. */
    public static long count(double[][][] points, double[] target, Deadline deadline) {
        Depth depth = new Depth(points, target, deadline);
        // A solve heeds only its own thread's interrupt.
        return (target.length <= CHEAP_DIMENSION ? depth.regions.parallelStream() : depth.regions.stream())
                .mapToLong(region -> depth.isBetterSolved(region)
                        ? depth.solveEach(region, chosen -> {})
                        : depth.enumeration(region).count())
                .sum();
    }

    /** Also hands over each solution: for each colour, the index of its point. The order is always the same. */
    public static long list(double[][][] points, double[] target, Deadline deadline, Consumer<int[]> solutions) {
        Depth depth = new Depth(points, target, deadline);
        return depth.regions.stream()
                .mapToLong(region -> depth.isBetterSolved(region)
                        ? depth.solveEach(region, solutions)
                        : depth.enumeration(region).list(solutions))
                .sum();
    }

    private Enumeration enumeration(int[][] region) {
        return new Enumeration(points, region, target, deadline);
    }

    /** An enumeration's first simplex takes d⁵ and an exact solve d³, so a few choices do not repay an enumeration. */
    private boolean isBetterSolved(int[][] region) {
        int d = target.length;
        return d > CHEAP_DIMENSION && choices(region).longValue() <= (long) d * d;
    }

    private long solveEach(int[][] region, Consumer<int[]> solutions) {
        long count = 0;
        long choices = choices(region).longValue();
        for (long choice = 0; choice < choices; choice++) {
            int[] chosen = new int[region.length];
            long rest = choice;
            for (int c = region.length - 1; c >= 0; c--) {
                chosen[c] = region[c][(int) (rest % region[c].length)];
                rest /= region[c].length;
            }
            if (holds(chosen)) {
                solutions.accept(chosen);
                count++;
            }
        }
        return count;
    }

    private boolean holds(int[] chosen) {
        deadline.check();
        double[][][] simplex = new double[chosen.length][][];
        Arrays.setAll(simplex, c -> new double[][] {points[c][chosen[c]]});
        try {
            Outcome outcome = deadline.limit(EXACT).withTarget(target).solve(simplex);
            if (outcome.solution().isPresent() || outcome.infeasible()) {
                return !outcome.infeasible();
            }
        } catch (BadInputException e) {
            // The solver limits a point's distance from the target, and an enumeration does not.
        }
        return enumeration(Arrays.stream(chosen).mapToObj(i -> new int[] {i}).toArray(int[][]::new))
                        .count()
                > 0;
    }

    private boolean keep(int[][] region) {
        regions.add(region);
        // A region shares no work with the others, and its first simplex costs about as much as 2(d+1) more.
        choicesLeft -= choices(region).longValue() + 2L * (target.length + 1);
        roomLeft -= Arrays.stream(region)
                .mapToLong(colour -> colour.length + ARRAY_OVERHEAD)
                .sum();
        return choicesLeft >= 0 && roomLeft >= 0;
    }

    private static BigDecimal choices(int[][] region) {
        BigDecimal choices = BigDecimal.ONE;
        for (int[] colour : region) {
            choices = choices.multiply(BigDecimal.valueOf(colour.length), MathContext.DECIMAL64);
        }
        return choices;
    }
}
