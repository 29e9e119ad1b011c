package dev.colourful.report.runs;

import static dev.colourful.document.Formats.exact;

import dev.colourful.analysis.Fit;
import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.Verdict;
import dev.colourful.document.Formats;
import dev.colourful.document.TextTable;
import dev.colourful.report.foreign.FitReport;
import dev.colourful.report.foreign.Labels;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each algorithm's claimed exponent beside what was counted and timed, one row for each backend and JVM. */
public final class ClaimsTable {
    /** A rate that grows faster than d to this power, 15% over a fourfold range, is still rising. */
    private static final double RISING = 0.1;

    private static final int STEP_COLUMNS = 7;

    private final List<Line> steps;
    private final List<Line> solves;
    private final List<String> reasons = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private final boolean severalGenerators;
    private final TextTable table = new TextTable(
            "algorithm",
            "generator",
            "backend",
            "JDK",
            "variant",
            "claim",
            "counted\nslope",
            "timed slope\n[95% interval]",
            "tail\nof d",
            "verdict",
            "time per\niteration",
            "GFLOP/s",
            "speed-up\nvs ejml",
            "time to\nsolution",
            "at d");
    private boolean anyRising;

    public ClaimsTable(OwnRun run) {
        steps = run.lines(OwnRun.STEP);
        solves = run.lines(OwnRun.SOLVE);
        List<Line> rows = new ArrayList<>(steps);
        for (Line solve : solves) {
            if (rows.stream().noneMatch(solve::sharesRowWith)) {
                rows.add(solve);
            }
        }
        rows.sort(OwnRun.ORDER);
        List<String> generators = rows.stream()
                .flatMap(row -> Stream.concat(Stream.of(row), solveOf(row).stream()))
                .map(Line::generator)
                .distinct()
                .toList();
        severalGenerators = generators.size() > 1;
        if (generators.size() == 1) {
            remarks.add("All rows are on generator " + generators.get(0) + ".");
        }
        rows.forEach(this::add);
    }

    public TextTable table() {
        return table.withoutBlankColumns();
    }

    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        notes.add("An iteration is one general step, timed at the tail's largest d. Slopes are exponents of d over the"
                + " tail; the counted one is of textbook operations, which leave out nearest-point methods. A verdict is"
                + " consistent when the timed interval lies within " + Verdict.MARGIN + " of the claim.");
        if (!reasons.isEmpty()) {
            notes.add(IntStream.range(0, reasons.size())
                    .mapToObj(i -> "(" + (i + 1) + ") " + reasons.get(i) + ".")
                    .collect(Collectors.joining(" ")));
        }
        if (anyRising) {
            notes.add("+ The backend is still gaining efficiency: its GFLOP/s rise over the tail, which holds the timed"
                    + " slope under the counted one.");
        }
        if (!steps.stream().flatMap(step -> step.fit().stream()).allMatch(Fit::restsOnForks)) {
            notes.add(FitReport.SCATTER);
        }
        notes.addAll(remarks);
        return notes;
    }

    private void add(Line line) {
        List<String> row = new ArrayList<>(line.labels());
        if (!severalGenerators) {
            row.set(Line.HEADINGS.indexOf("generator"), "");
        }
        row.add(Claims.of(line.name()).map(Formats::claim).orElse("-"));
        row.addAll(steps.contains(line) ? stepCells(line) : Collections.nCopies(STEP_COLUMNS, ""));
        Optional<Line> solve = solveOf(line);
        Optional<Map.Entry<Double, String>> largest = solve.map(ClaimsTable::largestTried);
        row.add(largest.map(Map.Entry::getValue).orElse(""));
        row.add(largest.map(cell -> exact(cell.getKey())).orElse("")
                + solve.map(Line::generator)
                        .filter(generator -> !generator.equals(line.generator()))
                        .map(generator -> " on " + generator)
                        .orElse(""));
        table.row(row);
    }

    private List<String> stepCells(Line step) {
        Map.Entry<Double, String> last = largestTried(step);
        if (step.cells().isEmpty()) {
            return List.of("", "", exact(last.getKey()), "", last.getValue(), "", "");
        }
        if (!step.cells().containsKey(last.getKey())) {
            remarks.add(Labels.joined(step.labels()) + ": the step at d = " + exact(last.getKey()) + " has no time ("
                    + last.getValue() + ").");
        }
        Fit fit = new Fit(step.series());
        Measurement largest = step.series().largest();
        double counted = fit.tailSlopeOf(cell -> OwnRun.flops(step, cell));
        boolean rising = counted - fit.tail().value() > RISING;
        anyRising |= rising;
        return List.of(
                orDash(Formats.decimal(counted, 2)),
                orDash(Formats.slope(fit.tail())),
                exact(fit.tailFrom()) + ".." + exact(step.series().largestSize()),
                Claims.verdict(fit).map(this::withReason).orElse("-"),
                Formats.time(largest.seconds()),
                orDash(Formats.rounded(OwnRun.gigaflops(step, largest))) + (rising ? "+" : ""),
                speedUp(step));
    }

    private String withReason(Verdict verdict) {
        if (verdict.reason().isEmpty()) {
            return verdict.word().toString();
        }
        if (!reasons.contains(verdict.reason())) {
            reasons.add(verdict.reason());
        }
        return verdict.word() + "(" + (reasons.indexOf(verdict.reason()) + 1) + ")";
    }

    /** At the largest dimension that both reached, which is named where it is not this row's largest. */
    private String speedUp(Line step) {
        for (Line baseline : steps) {
            if (baseline.backend().equals(OwnRun.BASELINE)
                    && !step.backend().equals(OwnRun.BASELINE)
                    && baseline.subject().differsOnlyIn("backend", step.subject())) {
                for (Map.Entry<Double, Measurement> cell :
                        step.cells().descendingMap().entrySet()) {
                    Measurement slower = baseline.cells().get(cell.getKey());
                    if (slower != null) {
                        return Formats.rounded(
                                        slower.seconds() / cell.getValue().seconds())
                                + (cell.getKey() < step.series().largestSize() ? " at " + exact(cell.getKey()) : "");
                    }
                }
            }
        }
        return "";
    }

    /** On the row's own generator, and on one thread, where there is a choice. */
    private Optional<Line> solveOf(Line row) {
        return solves.stream()
                .filter(row::sharesRowWith)
                .min(Comparator.<Line, Boolean>comparing(
                                solve -> !solve.generator().equals(row.generator()))
                        .thenComparing(solve -> !solve.isOnOneThread()));
    }

    /** The time or status of the largest cell that was started, or else of the first that was not. */
    private static Map.Entry<Double, String> largestTried(Line line) {
        NavigableMap<Double, String> texts =
                line.texts(cell -> Formats.time(cell.getValue().seconds()));
        return texts.descendingMap().entrySet().stream()
                .filter(cell -> !RunFacts.NEVER_STARTED.contains(cell.getValue()))
                .findFirst()
                .orElse(texts.firstEntry());
    }

    private static String orDash(String text) {
        return text.isEmpty() ? "-" : text;
    }
}
