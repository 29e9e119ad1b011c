package dev.colourful.cli.answers;

import dev.colourful.analysis.document.TextTable;
import dev.colourful.files.Instance;
import dev.colourful.files.WrittenNumbers;
import dev.colourful.problem.Outcome;
import dev.colourful.problem.Separation;
import dev.colourful.problem.Solution;
import dev.colourful.problem.Status;
import dev.colourful.solver.Listener;
import dev.colourful.solver.applications.Tverberg.Partition;
import dev.colourful.support.SafeText;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The answers of solve and tverberg for a terminal. Points count from 1. */
public final class AnswerText {
    private AnswerText() {}

    public static String of(Instance instance, Outcome outcome, WrittenNumbers written) {
        return outcome.status() + ": " + outcome.message()
                + outcome.solution()
                        .map(found -> found.proved() && written.admitProof()
                                ? " (proved)"
                                : " (to the tolerance of 1e-9; not proved)")
                        .orElse("")
                + written.caveat() + "\ndimension " + instance.dimension() + ", algorithm " + outcome.algorithm()
                + ", backend "
                + outcome.backend() + ", iterations " + outcome.iterations() + ", pivots " + outcome.steps()
                + (outcome.nodes() > 0 ? ", nodes " + outcome.nodes() : "")
                + outcome.solution().map(found -> selection(instance, found)).orElse("\n")
                + separation(instance, outcome);
    }

    private static String selection(Instance instance, Solution solution) {
        int[] points = solution.points();
        double[] weights = solution.weights();
        TextTable table = new TextTable("colour", "point", "weight");
        for (int c = 0; c < points.length; c++) {
            table.row(instance.names().get(c), Integer.toString(points[c] + 1), Double.toString(weights[c]));
        }
        return String.format(Locale.ROOT, ", residual %.1e\n\n", solution.residual()) + table.text();
    }

    private static String separation(Instance instance, Outcome outcome) {
        Separation separation = outcome.separation().orElse(null);
        if (separation == null || (outcome.infeasible() && instance.source().offersOneChoice())) {
            return "";
        }
        // The message above knows a colour only by its place, and a name may be another number.
        return "colour " + (separation.colour() + 1) + " is the one named '"
                + SafeText.printable(instance.names().get(separation.colour()))
                + "', and all its points lie beyond the target along " + Arrays.toString(separation.direction()) + "\n";
    }

    public static String of(Partition partition) {
        StringBuilder text = new StringBuilder(partition.status() + ": " + partition.message());
        if (partition.status() == Status.SOLVED) {
            text.append(' ').append(Arrays.toString(partition.point()));
        }
        for (int p = 0; p < partition.parts().size(); p++) {
            text.append("\npart " + (p + 1) + ": " + fromOne(partition.parts().get(p), ", "));
        }
        return text.append('\n').toString();
    }

    /** Prints each simplex as it is visited, under a heading. */
    public static Listener trace(PrintWriter out) {
        return (iteration, points, distance) -> {
            if (iteration == 0) {
                out.println("iteration      distance  simplex");
            }
            out.println(String.format(Locale.ROOT, "%9d  %12.6e  (%s)", iteration, distance, fromOne(points, ",")));
        };
    }

    public static String fromOne(int[] indices, String separator) {
        return Arrays.stream(indices).mapToObj(i -> Integer.toString(i + 1)).collect(Collectors.joining(separator));
    }
}
