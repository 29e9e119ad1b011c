package dev.colourful.solver.applications;

import dev.colourful.solver.exact.Integers;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tries every choice of one point from each colour in exact arithmetic; choices that begin alike share the work. */
final class Enumeration {
    /** Below this many choices a subtree is not worth sharing between threads. */
    private static final long PARALLEL_FROM = 1000;

    /** The colours in the order of choosing: small ones first, so that the most choices share the longest beginnings. */
    private final int[] order;

    private final int[][] allowed;
    private final BigInteger[][][] columns;

    /** The number of choices from a level on. */
    private final long[] choicesFrom;

    /** The hull of the first levels, which have no choice. */
    private final ExactHull start;

    private final int firstLevel;
    private final Deadline deadline;

    /** Takes the indices of each colour's allowed points. */
    Enumeration(double[][][] points, int[][] allowed, double[] target, Deadline deadline) {
        this.deadline = deadline;
        this.allowed = allowed;
        order = IntStream.range(0, points.length)
                .boxed()
                .sorted(Comparator.comparingInt(c -> allowed[c].length))
                .mapToInt(c -> c)
                .toArray();
        BigInteger[][] all = Integers.columns(
                Arrays.stream(order)
                        .boxed()
                        .flatMap(c -> Arrays.stream(allowed[c]).mapToObj(i -> points[c][i]))
                        .toArray(double[][]::new),
                target,
                operations -> deadline.check());
        columns = new BigInteger[order.length][][];
        choicesFrom = new long[order.length + 1];
        choicesFrom[order.length] = 1;
        int end = all.length;
        for (int level = order.length - 1; level >= 0; level--) {
            int size = allowed[order[level]].length;
            columns[level] = Arrays.copyOfRange(all, end - size, end);
            end -= size;
            choicesFrom[level] = choicesFrom[level + 1] * size;
        }
        firstLevel = (int) Arrays.stream(columns, 0, order.length - 1)
                .filter(colour -> colour.length == 1)
                .count();
        BigInteger[][] fixed = Arrays.copyOf(all, firstLevel);
        // Sorted points could each take a pivot of Bland's rule, and each pivot a pass over them.
        Collections.shuffle(Arrays.asList(fixed), new Random(0));
        start = new ExactHull(target.length, deadline).with(fixed);
    }

    long count() {
        return count(start, firstLevel);
    }

    private long count(ExactHull hull, int level) {
        if (hull.holdsTarget()) {
            return choicesFrom[level];
        }
        Stream<BigInteger[]> points = Arrays.stream(columns[level]);
        if (choicesFrom[level] >= PARALLEL_FROM) {
            points = points.parallel();
        }
        return level == order.length - 1
                ? points.filter(hull::holdsTargetWith).count()
                : points.mapToLong(point -> count(hull.with(point), level + 1)).sum();
    }

    long list(Consumer<int[]> solutions) {
        int[] chosen = Arrays.stream(allowed).mapToInt(points -> points[0]).toArray();
        return list(start, firstLevel, chosen, solutions);
    }

    private long list(ExactHull hull, int level, int[] chosen, Consumer<int[]> solutions) {
        long count = 0;
        for (int i = 0; i < columns[level].length; i++) {
            deadline.check();
            chosen[order[level]] = allowed[order[level]][i];
            if (level < order.length - 1) {
                count += list(hull.with(columns[level][i]), level + 1, chosen, solutions);
            } else if (hull.holdsTarget() || hull.holdsTargetWith(columns[level][i])) {
                solutions.accept(chosen.clone());
                count++;
            }
        }
        return count;
    }
}
