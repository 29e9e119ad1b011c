package dev.colourful.analysis;

import dev.colourful.analysis.document.Formats;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.hipparchus.stat.StatUtils;

/**
 * The calls in one operation to a method whose work the profiler could not count, in two cells. Where they differ, the
 * counts do not show how the work did.
 */
public record UncountedCalls(String method, double before, double after) {
    /** Calls differ by this share, and by as many in one operation, with the place at which an iteration happens to end. */
    private static final double TOLERANCE = 0.01;

    /** For each method that either cell calls; none unless the cells' values are the profiler's counts. */
    public static List<UncountedCalls> between(Measurement before, Measurement after) {
        SortedSet<String> names = new TreeSet<>(before.metrics().keySet());
        names.addAll(after.metrics().keySet());
        return names.stream()
                .filter(name -> name.startsWith(LineGrowth.UNCOUNTED)
                        && after.key().quantity().metric().startsWith(Measurements.WORK))
                .map(name -> new UncountedCalls(
                        name.substring(LineGrowth.UNCOUNTED.length()),
                        StatUtils.mean(LineGrowth.ofEachFork(before, name)),
                        StatUtils.mean(LineGrowth.ofEachFork(after, name))))
                .filter(calls -> calls.before > 0 || calls.after > 0)
                .toList();
    }

    public boolean differ() {
        return Math.abs(after - before) > TOLERANCE * Math.max(1, before);
    }

    public boolean grew() {
        return differ() && after > before;
    }

    /** Such as "the uncounted calls in an operation go from 1.00 to 20.0 for a.B.deflate". */
    public static String changes(List<UncountedCalls> calls) {
        return "the uncounted calls in an operation go "
                + Formats.listed(calls.stream()
                        .map(one -> "from " + Formats.rounded(one.before) + " to " + Formats.rounded(one.after)
                                + " for " + one.method)
                        .toList());
    }

    /** What a gate's pass does not cover, if anything. */
    public static Optional<String> leftOut(List<UncountedCalls> calls) {
        List<String> methods =
                calls.stream().map(UncountedCalls::method).distinct().toList();
        return methods.isEmpty()
                ? Optional.empty()
                : Optional.of("the work inside " + Formats.listed(methods) + " was not counted, and is not judged");
    }
}
