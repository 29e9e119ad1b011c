package dev.colourful.analysis.report;

import dev.colourful.analysis.UncountedCalls;
import dev.colourful.analysis.document.Formats;
import java.util.List;
import java.util.Optional;

/** What a gate says of the calls whose work is missing from the counts. */
public final class UncountedText {
    private UncountedText() {}

    /** Such as "the uncounted calls in an operation go from 1.00 to 20.0 for a.B.deflate". */
    public static String changes(List<UncountedCalls> calls) {
        return "the uncounted calls in an operation go "
                + Formats.listed(calls.stream()
                        .map(one -> "from " + Formats.rounded(one.before()) + " to " + Formats.rounded(one.after())
                                + " for " + one.method())
                        .toList());
    }

    /** What a pass does not cover, if anything. */
    public static Optional<String> leftOut(List<UncountedCalls> calls) {
        List<String> methods =
                calls.stream().map(UncountedCalls::method).distinct().toList();
        return methods.isEmpty()
                ? Optional.empty()
                : Optional.of("the work inside " + Formats.listed(methods) + " was not counted, and is not judged");
    }
}
