package dev.colourful.cli;

import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.BenchmarkKey.Difference;
import dev.colourful.analysis.Comparison.Ratio;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.UncountedCalls;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Page;
import dev.colourful.analysis.report.Bounds;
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
import java.util.Map;
import java.util.Optional;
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
final class CompareCommand extends ResultsCommand {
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
            names = "--at-most",
            paramLabel = "[WHICH=]RATIO",
            description =
                    "Exit 0 only if every B/A is shown to be at most RATIO, 1 if one is above, and 2 if that cannot be told. Repeat it as in parallelSum=1.5 to give a method, class or NAME=VALUE a ratio of its own.")
    List<String> atMost = new ArrayList<>();

    @Option(
            names = "--fail-above",
            paramLabel = "RATIO",
            description = "Exit 1 if an interval of B/A lies wholly above RATIO, and 2 if a cell cannot be judged.")
    @Nullable
    String failAbove;

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    @Option(names = "--markdown", description = "Print the summary alone, as Markdown for a pull request.")
    boolean markdown;

    @Override
    public Integer call() throws IOException {
        if (!atMost.isEmpty() && failAbove != null) {
            throw new BadInputException("give --at-most or --fail-above, not both");
        }
        Bounds<Double> limits = failAbove == null
                ? Bounds.parse(atMost, this::ratio)
                : new Bounds<>(Optional.of(ratio(failAbove)), Map.of());
        if (json && markdown) {
            throw new BadInputException("give --json or --markdown, not both");
        }
        Results a = read(baseline);
        Results b = other == null ? a : read(other);
        CompareReport report = report(a, b, limits.general().orElse(Double.POSITIVE_INFINITY));
        Matching matching = report.matching;
        requirePairs(matching, a, b);
        limits.requireMatches(
                b, matching.ratios().stream().map(ratio -> ratio.b().key()).toList(), "pair of cells");
        Stream.concat(a.notes().stream(), b.notes().stream()).distinct().forEach(this::note);
        out().print(json ? report.json() : markdown ? Page.markdown(report.section(false)) : report.text());
        return atMost.isEmpty() && failAbove == null
                ? ExitCode.DONE
                : judge(matching, limits, Stream.concat(a.losses().stream(), b.losses().stream()));
    }

    private double ratio(String text) {
        try {
            double ratio = Double.parseDouble(text);
            if (ratio > 0 && Double.isFinite(ratio)) {
                return ratio;
            }
        } catch (NumberFormatException e) {
            // It gets the same message as a number that is no ratio.
        }
        throw new BadInputException(gateOption() + " needs a positive ratio, such as 1.1, not " + text);
    }

    private Results read(Path path) throws IOException {
        Stream<String> choices =
                Stream.of(Stream.ofNullable(param).toList(), ofA, ofB, atMost).flatMap(List::stream);
        return OwnResults.measuring(OwnResults.read(List.of(path), choices), metric);
    }

    private String gateOption() {
        return failAbove == null ? "--at-most" : "--fail-above";
    }

    private CompareReport report(Results a, Results b, double limit) {
        if (other != null || (!ofA.isEmpty() && !ofB.isEmpty() && !ofA.equals(ofB))) {
            return new CompareReport(Matching.of(a, new Selection(ofA), b, new Selection(ofB), param), "A", "B", limit);
        }
        if (ofA.isEmpty() && ofB.isEmpty()) {
            List<CompareReport> within = CompareReport.among(a, param, limit);
            if (within.size() == 1) {
                return within.get(0);
            }
            if (within.isEmpty() && areCounted(a.subjects()).size() > 1) {
                throw new BadInputException(a.origin() + " holds counted and timed results, and " + NO_TIMES
                        + "; give a second run B, or choose two parts of one kind with --a and --b");
            }
        }
        throw new BadInputException("give a second run B, or choose two different parts of A with --a and --b");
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
                            .map(cell -> ": in A, " + Labels.name(cell.cell()) + " differs from the nearest cell in "
                                    + cell.nearest().stream()
                                            .map(Difference::describe)
                                            .collect(Collectors.joining(" and "))
                                    + choice(cell.nearest()))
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

    /** The options that would pair two cells which differ in so much; none if a value would need quoting in a shell. */
    private static String choice(List<Difference> differences) {
        List<String> options = new ArrayList<>();
        for (Difference one : differences) {
            if (one.field().equals("metric")
                    || !Stream.of(one.field(), one.mine(), one.theirs())
                            .allMatch(text -> text.matches("\\w[\\w.+-]*"))) {
                return "";
            }
            String name = one.field().equals("benchmark") ? "" : one.field() + "=";
            options.add("--a " + name + one.mine() + " --b " + name + one.theirs());
        }
        return "; " + String.join(" ", options) + " would compare them";
    }

    private static Set<Boolean> areCounted(Stream<BenchmarkKey> cells) {
        return cells.map(cell -> cell.quantity().counted()).collect(Collectors.toSet());
    }

    /** One cell above its limit settles it; a pass needs every pair to have been judged. */
    private int judge(Matching matching, Bounds<Double> limits, Stream<String> losses) {
        List<String> above = new ArrayList<>();
        List<String> undecided = new ArrayList<>();
        List<String> obstacles = new ArrayList<>(losses.toList());
        List<UncountedCalls> uncounted = new ArrayList<>();
        for (Ratio ratio : matching.ratios()) {
            Double most = limits.of(ratio.b().key()).orElse(null);
            if (most == null) {
                note("--at-most gives no ratio for " + Labels.name(ratio.b().key()) + ", which is not judged");
                continue;
            }
            Verdict.Kind kind = ratio.atMost(most);
            if (kind == Verdict.Kind.ABOVE) {
                above.add("above " + most + ": " + describe(ratio));
            } else if (kind == Verdict.Kind.INCONCLUSIVE && !ratio.estimate().hasInterval()) {
                obstacles.add(describe(ratio) + "; it has no interval, so measure "
                        + (ratio.isCounted() ? "several forks, with -rf json" : "more iterations or forks"));
            } else if (kind == Verdict.Kind.INCONCLUSIVE) {
                undecided.add("cannot tell whether it is at most " + most + ": " + describe(ratio)
                        + (ratio.isCounted() ? "; its count varies, so give it more forks or a ratio of its own" : ""));
            }
            uncounted.addAll(ratio.uncounted());
            List<UncountedCalls> differing =
                    ratio.uncounted().stream().filter(UncountedCalls::differ).toList();
            if (!differing.isEmpty()) {
                obstacles.add(Labels.name(ratio.b().key()) + ": " + UncountedCalls.changes(differing));
            }
        }
        above.forEach(this::tell);
        obstacles.forEach(cause -> tell(gateOption() + " cannot judge these results: " + cause));
        if (failAbove == null) {
            // JMH leaves a benchmark that failed out of its results.
            matching.onlyInA().stream()
                    .filter(cell -> limits.of(cell.cell()).isPresent())
                    .forEach(cell -> undecided.add("cannot tell, as B lacks it: " + Labels.name(cell.cell())));
            undecided.forEach(this::tell);
        }
        if (!above.isEmpty()) {
            return ExitCode.NO;
        }
        if (!obstacles.isEmpty() || (failAbove == null && !undecided.isEmpty())) {
            return ExitCode.BAD_INPUT;
        }
        UncountedCalls.leftOut(uncounted).ifPresent(this::note);
        if (failAbove == null) {
            tell(
                    limits.chosen().isEmpty()
                            ? "Every ratio is at most " + limits.general().orElseThrow() + "."
                            : "Every ratio that was judged is within its limit.");
        } else if (!undecided.isEmpty()) {
            warn(Formats.count(undecided.size(), "cell") + " may be above " + failAbove
                    + ", which exit code 0 does not rule out; --at-most would exit 2");
        }
        return ExitCode.DONE;
    }

    private static String describe(Ratio ratio) {
        String lines = CompareReport.grownLines(ratio);
        return Labels.name(ratio.b().key()) + ": " + CompareReport.ratio(ratio)
                + (lines.isEmpty() ? "" : "; the work grew at " + lines);
    }
}
