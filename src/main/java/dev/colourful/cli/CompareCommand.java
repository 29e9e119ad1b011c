package dev.colourful.cli;

import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.Comparison.Ratio;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.report.ChangesView;
import dev.colourful.analysis.report.CompareReport;
import dev.colourful.analysis.report.Labels;
import dev.colourful.analysis.report.Matching;
import dev.colourful.analysis.report.Selection;
import dev.colourful.analysis.statistics.Verdict;
import dev.colourful.input.BadInputException;
import dev.colourful.run.store.OwnResults;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        sortOptions = false,
        description = "Compare two runs, or two parts of one, as ratios with intervals.")
final class CompareCommand extends Subcommand {
    private static final String NO_TIMES = "the times of a counted run mean nothing";

    @Parameters(index = "0", paramLabel = "A", description = "The baseline: JMH's JSON, CSV or text, or a folder.")
    Path baseline;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "B",
            description =
                    "The run whose times or counts are divided by A's. Default: A itself, which then holds two runs or tables, or is split by --a and --b.")
    @Nullable
    Path other;

    @Option(
            names = "--a",
            paramLabel = "WHICH",
            description = "Take from A only a method, a class or NAME=VALUE; repeat it to narrow the choice.")
    List<String> ofA = new ArrayList<>();

    @Option(names = "--b", paramLabel = "WHICH", description = "The same for B.")
    List<String> ofB = new ArrayList<>();

    @Option(
            names = "--param",
            paramLabel = "NAME",
            description = "The size parameter, or threads. Default: found in the results.")
    @Nullable
    String param;

    @Option(
            names = "--metric",
            paramLabel = "NAME",
            description =
                    "Compare a secondary result, such as gc.alloc.rate.norm, and not the time. Default for a counted run: work.bytecodes.")
    @Nullable
    String metric;

    @Option(
            names = "--at-most",
            paramLabel = "RATIO",
            description =
                    "Exit 0 only if every B/A is shown to be at most RATIO, 1 if one is above, and 2 if that cannot be told.")
    @Nullable
    Double atMost;

    @Option(
            names = "--fail-above",
            paramLabel = "RATIO",
            description = "Exit 1 if an interval of B/A lies wholly above RATIO, and 2 if a cell cannot be judged.")
    @Nullable
    Double failAbove;

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    @Option(names = "--markdown", description = "Print the summary alone, as Markdown for a pull request.")
    boolean markdown;

    @Override
    public Integer call() throws IOException {
        if (atMost != null && failAbove != null) {
            throw new BadInputException("give --at-most or --fail-above, not both");
        }
        Double limit = atMost != null ? atMost : failAbove;
        if (limit != null && !(limit > 0 && Double.isFinite(limit))) {
            throw new BadInputException(gateOption() + " needs a positive ratio, such as 1.1, not " + limit);
        }
        if (json && markdown) {
            throw new BadInputException("give --json or --markdown, not both");
        }
        Results a = read(baseline);
        Results b = other == null ? a : read(other);
        ChangesView changes = limit == null ? changes(a, b) : changes(a, b).forLimit(limit);
        Matching matching = changes.matching();
        requirePairs(matching, a, b);
        Stream.concat(a.notes().stream(), b.notes().stream()).distinct().forEach(this::note);
        CompareReport report = new CompareReport(changes);
        out().print(json ? report.json() : markdown ? report.markdown() : report.text());
        return limit == null
                ? ExitCode.DONE
                : judge(matching, limit, Stream.concat(a.losses().stream(), b.losses().stream()));
    }

    private Results read(Path path) throws IOException {
        Stream<String> choices = Stream.concat(Stream.ofNullable(param), Stream.concat(ofA.stream(), ofB.stream()));
        return OwnResults.measuring(OwnResults.read(List.of(path), choices), metric);
    }

    private String gateOption() {
        return atMost != null ? "--at-most" : "--fail-above";
    }

    private ChangesView changes(Results a, Results b) {
        if (other != null || (!ofA.isEmpty() && !ofB.isEmpty() && !ofA.equals(ofB))) {
            return new ChangesView(Matching.of(a, new Selection(ofA), b, new Selection(ofB), param), "A", "B");
        }
        List<ChangesView> within = ofA.isEmpty() && ofB.isEmpty() ? ChangesView.among(a, param) : List.of();
        if (within.isEmpty()
                && ofA.isEmpty()
                && ofB.isEmpty()
                && areCounted(a.subjects()).size() > 1) {
            throw new BadInputException(a.origin() + " holds counted and timed results, and " + NO_TIMES
                    + "; give a second run B, or choose two parts of one kind with --a and --b");
        }
        if (within.size() != 1) {
            throw new BadInputException("give a second run B, or choose two different parts of A with --a and --b");
        }
        return within.get(0);
    }

    private void requirePairs(Matching matching, Results a, Results b) {
        if (matching.comparisons().isEmpty()) {
            Set<Boolean> inA = areCounted(matching.onlyInA().stream().map(Matching.Unmatched::cell));
            Set<Boolean> inB = areCounted(matching.onlyInB().stream().map(Matching.Unmatched::cell));
            if (inA.size() == 1 && inB.size() == 1 && !inA.equals(inB)) {
                throw new BadInputException(
                        (inA.contains(true) ? "A is counted and B is timed" : "A is timed and B is counted") + ", and "
                                + NO_TIMES + "; run both with the work profiler, or both without it");
            }
            throw new BadInputException((other == null ? "--a and --b" : a.origin() + " and " + b.origin())
                    + " have no cell in common"
                    + matching.onlyInA().stream()
                            .filter(cell -> !cell.nearest().isEmpty())
                            .min(Comparator.comparingInt(cell -> cell.nearest().size()))
                            .map(cell -> ": in A, " + CompareReport.describe(cell))
                            .orElse(""));
        }
        if (other == null
                && matching.ratios().stream()
                        .anyMatch(ratio -> ratio.a().key().equals(ratio.b().key()))) {
            throw new BadInputException(
                    "--a and --b choose some of the same cells; make them differ in a name or a value");
        }
        if (param != null
                && matching.comparisons().stream()
                        .allMatch(one -> one.sizeParam().isEmpty())) {
            throw new BadInputException("no positive number is given for the parameter '" + param + "'");
        }
    }

    private static Set<Boolean> areCounted(Stream<BenchmarkKey> cells) {
        return cells.map(cell -> cell.quantity().counted()).collect(Collectors.toSet());
    }

    /** One cell above the limit settles it; a pass needs every pair to have been judged. */
    private int judge(Matching matching, double most, Stream<String> losses) {
        List<Ratio> above = thatAre(Verdict.Kind.ABOVE, matching, most);
        above.forEach(ratio -> tell("above " + most + ": " + describe(ratio)));
        if (!above.isEmpty()) {
            return ExitCode.NO;
        }
        List<Ratio> undecided = thatAre(Verdict.Kind.INCONCLUSIVE, matching, most);
        Stream<String> bare = undecided.stream()
                .filter(ratio -> !ratio.estimate().hasInterval())
                .map(ratio -> Labels.name(ratio.b().key()) + " has no interval; measure more iterations or forks");
        Stream.concat(losses, bare).findFirst().ifPresent(cause -> {
            throw new BadInputException(gateOption() + " cannot judge these results: " + cause);
        });
        if (atMost == null) {
            if (!undecided.isEmpty()) {
                warn(Formats.count(undecided.size(), "cell") + " may be above " + most
                        + ", which exit code 0 does not rule out; --at-most would exit 2");
            }
            return ExitCode.DONE;
        }
        undecided.forEach(ratio -> tell("cannot tell whether it is at most " + most + ": " + describe(ratio)));
        // JMH leaves a benchmark that failed out of its results.
        matching.onlyInA().forEach(cell -> tell("cannot tell, as B lacks it: " + Labels.name(cell.cell())));
        if (!undecided.isEmpty() || !matching.onlyInA().isEmpty()) {
            return ExitCode.BAD_INPUT;
        }
        tell("Every ratio is at most " + most + ".");
        return ExitCode.DONE;
    }

    private static List<Ratio> thatAre(Verdict.Kind kind, Matching matching, double most) {
        return matching.ratios().stream()
                .filter(ratio -> ratio.atMost(most) == kind)
                .toList();
    }

    private static String describe(Ratio ratio) {
        String lines = CompareReport.grownLines(ratio);
        return Labels.name(ratio.b().key()) + ": " + CompareReport.ratio(ratio)
                + (lines.isEmpty() ? "" : "; the work grew at " + lines);
    }
}
