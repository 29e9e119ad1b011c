package dev.colourful.report;

import dev.colourful.analysis.LineGrowth;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.analysis.document.TextTable.Mark;
import dev.colourful.analysis.statistics.Verdict;
import dev.colourful.run.claims.ClaimFinding;
import dev.colourful.run.claims.ClaimFindings;
import dev.colourful.run.claims.Exponent.Basis;
import dev.colourful.run.claims.Step;
import dev.colourful.run.claims.StepCounts;
import dev.colourful.run.claims.StepTimes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Do the claimed exponents hold? */
public final class ExponentsView {
    /** So many claims are named one by one, and more are only counted. */
    private static final int MOST_NAMED = 4;

    /** More slopes than this are left to the table. */
    private static final int MOST_SLOPES = 12;

    private final RunFindings run;
    private final ClaimFindings claims;
    private final List<ClaimFinding> counted;
    private final List<ClaimFinding> timed;

    public ExponentsView(RunFindings run) {
        this.run = run;
        claims = run.claims();
        counted = claims.rows().stream().filter(one -> one.counts().isPresent()).toList();
        timed = claims.all().stream().filter(one -> one.counts().isEmpty()).toList();
    }

    /** The answer, its tables and its figures. */
    public Section summary() {
        Section section = new Section("Do the claimed exponents hold?");
        if (claims.rows().isEmpty()) {
            return section;
        }
        List<ClaimFinding> sample = claims.sample();
        return section.answer(answer())
                .trend("counts", ExponentFigures.counts(sample))
                .trend("claims", ExponentFigures.times(sample))
                .table(countsTable())
                .table(timesTable())
                .table(clockTable())
                .text(remarks())
                .text(key());
    }

    private String answer() {
        return Stream.of(claims.all().isEmpty() ? "" : verdicts(), unclaimed())
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** The exponents of a user's own rules are named. The other steps with no claim have only their rows, unless they are all. */
    private String unclaimed() {
        List<String> parts = claims.sample().stream()
                .filter(one -> one.claim().isEmpty()
                        && Double.isFinite(one.exponent().value().value()))
                .filter(one -> claims.all().isEmpty() || one.step().algorithm().isFromClassPath())
                .map(ExponentsView::growth)
                .toList();
        if (parts.isEmpty()) {
            return claims.all().isEmpty() ? "No step that was counted has a claim." : "";
        }
        return "With no claim to judge, the work of a step grows for " + Formats.listed(parts) + ".";
    }

    private static String growth(ClaimFinding finding) {
        return finding.step().algorithm().id() + " as d^"
                + Formats.decimal(finding.exponent().value().value(), 2);
    }

    private String verdicts() {
        List<ClaimFinding> open = claims.with(Verdict.Kind.INCONCLUSIVE);
        List<ClaimFinding> held = claims.with(Verdict.Kind.CONSISTENT);
        List<String> reasons =
                open.stream().map(one -> one.verdict().reason()).distinct().toList();
        String why = reasons.size() == 1 ? " (" + reasons.get(0) + ")" : "";
        if (open.size() == claims.all().size()) {
            return "No claim is decided" + why + "." + slopes();
        }
        String assumed = uses(Basis.ASSUMED) ? ", on an assumed yardstick" : "";
        if (held.size() == claims.all().size()) {
            return "Yes" + assumed + ". " + examples();
        }
        Stream<String> sentences = Stream.of(
                refutation(Verdict.Kind.ABOVE, "faster"),
                refutation(Verdict.Kind.BELOW, "more slowly"),
                open.isEmpty() ? "" : "The verdict is open for " + names(open) + why + ".",
                held.isEmpty() ? "" : "The other claims hold" + assumed + ".");
        return sentences.filter(sentence -> !sentence.isEmpty()).collect(Collectors.joining(" "));
    }

    /** Each measured exponent beside its claim. */
    private String slopes() {
        List<String> parts = claims.all().stream()
                .filter(one -> Double.isFinite(one.exponent().value().value()))
                .map(one -> Formats.decimal(one.exponent().value().value(), 2) + " for " + names(List.of(one))
                        + " (claim: " + Names.claim(one) + ")")
                .toList();
        return parts.isEmpty() || parts.size() > MOST_SLOPES
                ? ""
                : (parts.size() == 1 ? " The slope is " : " The slopes are ") + Formats.listed(parts) + ".";
    }

    /** One step of each claimed power, the paper's own first. */
    private String examples() {
        Map<Double, ClaimFinding> byPower = new TreeMap<>();
        claims.all().stream()
                .sorted(Comparator.comparing(one -> one.claim().orElseThrow().atLeast()))
                .forEach(one -> byPower.putIfAbsent(one.claim().orElseThrow().exponent(), one));
        List<String> parts = byPower.values().stream()
                .sorted(Comparator.comparing(ClaimFinding::step))
                .map(ExponentsView::growth)
                .toList();
        return "The " + (timed.isEmpty() ? "work" : "cost") + " of a step grows as claimed: for "
                + Formats.listed(parts) + ".";
    }

    private String refutation(Verdict.Kind kind, String how) {
        List<ClaimFinding> found = claims.with(kind);
        return found.isEmpty() ? "" : "A step grows " + how + " than claimed for " + names(found) + ".";
    }

    private String names(List<ClaimFinding> findings) {
        List<String> names = findings.stream()
                .map(one ->
                        name(one) + (varies(Step::backend) ? " on " + one.step().backend() : ""))
                .distinct()
                .toList();
        return names.size() > MOST_NAMED ? findings.size() + " rows of the table" : Formats.listed(names);
    }

    private boolean uses(Basis basis) {
        return claims.all().stream().anyMatch(one -> one.exponent().basis() == basis);
    }

    private boolean varies(Function<Step, String> trait) {
        return claims.rows().stream()
                        .map(one -> trait.apply(one.step()))
                        .distinct()
                        .count()
                > 1;
    }

    /** With its generator, where the run has several. */
    private String name(ClaimFinding finding) {
        return finding.step().algorithm().id()
                + (varies(Step::generator) ? " " + finding.step().generator() : "");
    }

    /** A table that starts with the columns which tell its steps apart. */
    private static TextTable byStep(String... columns) {
        return new TextTable(Stream.concat(Stream.of("algorithm", "backend", "JVM"), Stream.of(columns))
                .toList());
    }

    private List<String> row(ClaimFinding finding, String... cells) {
        Step step = finding.step();
        return Stream.concat(
                        Stream.of(
                                name(finding),
                                varies(Step::backend) ? step.backend() : "",
                                varies(Step::jvm) ? step.jvm() : ""),
                        Stream.of(cells))
                .toList();
    }

    private TextTable countsTable() {
        TextTable table = byStep("claim", "counted", "line that grows fastest", "floating-point operations", "verdict");
        for (ClaimFinding one : counted) {
            table.row(row(
                            one,
                            Names.claim(one),
                            Formats.decimal(one.exponent().value().value(), 2),
                            one.line().map(LineGrowth.Line::shortPlace).orElse(""),
                            one.counts()
                                    .flatMap(StepCounts::flops)
                                    .map(Names::formula)
                                    .orElse(""),
                            Names.verdict(one)))
                    .mark(table.header().size() - 1, mark(one));
        }
        return table;
    }

    private TextTable timesTable() {
        TextTable table = byStep("name", "counted", "slope of the time", "at d", "time in ms");
        for (ClaimFinding one : counted) {
            one.times()
                    .ifPresent(times -> table.row(row(
                            one,
                            one.step().algorithm().title(),
                            Formats.decimal(one.exponent().value().value(), 2),
                            Formats.slope(one.timeSlope()) + Names.jitMark(run.jitWasBusy(times)),
                            Formats.exact(times.cells().lastKey()),
                            Formats.rounded(1e3 * times.largest().value()))));
        }
        return table;
    }

    /** The verdicts that rest on times. */
    private TextTable clockTable() {
        TextTable table = byStep("claim", "basis", "exponent", "at d", "time in ms", "verdict");
        for (ClaimFinding one : timed) {
            StepTimes times = one.times().orElseThrow();
            table.row(row(
                            one,
                            Names.claim(one),
                            one.exponent().basis().toString(),
                            Formats.slope(one.exponent().value()) + Names.jitMark(run.jitWasBusy(times)),
                            Formats.exact(times.cells().lastKey()),
                            Formats.rounded(1e3 * times.largest().value()),
                            Names.verdict(one)))
                    .mark(table.header().size() - 1, mark(one));
        }
        return table;
    }

    /** A time that grows more slowly than the count is usual, and one that grows faster is not. */
    private String remarks() {
        List<ClaimFinding> steeper = counted.stream()
                .filter(one -> one.timeSlope().low() > one.exponent().value().high())
                .toList();
        return steeper.isEmpty()
                ? ""
                : "The time grows faster than the count for " + names(steeper)
                        + ". Data that outgrows a cache has that effect.";
    }

    private String key() {
        List<String> sentences = new ArrayList<>();
        if (!counted.isEmpty()) {
            sentences.add("The counted exponent is that of the source line whose work grows fastest, from d = "
                    + Formats.span(
                            counted.stream()
                                    .flatMapToDouble(one -> DoubleStream.of(
                                            one.fittedFrom(), one.series().largestSize())),
                            Formats::exact)
                    + (varies(Step::backend)
                            ? ""
                            : " on " + counted.get(0).step().backend()) + ".");
        }
        if (!claims.all().isEmpty()) {
            sentences.add("A claim is consistent if the exponent's whole " + Formats.rounded(100 * claims.level())
                    + "% interval is within " + Verdict.MARGIN + " of it.");
        }
        claims.unclaimed().stream()
                .filter(one -> !one.verdict().reason().isEmpty())
                .collect(Collectors.groupingBy(one -> one.verdict().reason(), TreeMap::new, Collectors.toList()))
                .forEach((reason, steps) ->
                        sentences.add("The exponent is in doubt for " + names(steps) + " (" + reason + ")."));
        if (counted.stream().anyMatch(one -> one.times().isPresent())) {
            sentences.add("Lower-order work flattens the slope of a time at these sizes.");
        }
        if (uses(Basis.PAIRED)) {
            sentences.add("A paired exponent is the sum of two measured slopes: that of a step's main call, such as one"
                    + " LU, at large d, and that of its cost in such calls. The margin applies to each slope.");
        }
        if (uses(Basis.ASSUMED)) {
            sentences.add(
                    "These results timed each step beside a yardstick, such as one LU, but not the yardstick's own"
                            + " growth. Its power is assumed, and is most of each exponent.");
        }
        if (uses(Basis.RAW)) {
            sentences.add("A raw exponent is the slope of JMH's scores, which a library's growing efficiency flattens"
                    + " at small d.");
        }
        if (claims.rows().stream().flatMap(one -> one.times().stream()).anyMatch(run::jitWasBusy)) {
            sentences.add(Names.JIT_KEY);
        }
        return String.join(" ", sentences);
    }

    static Mark mark(ClaimFinding finding) {
        if (finding.verdict().contradicts()) {
            return Mark.BAD;
        }
        return finding.verdict().isDecided() ? Mark.GOOD : Mark.OPEN;
    }
}
