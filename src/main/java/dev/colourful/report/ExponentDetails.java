package dev.colourful.report;

import dev.colourful.analysis.Comparison;
import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.document.SizeTable;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.analysis.report.CompareReport;
import dev.colourful.benchmark.steps.Yardstick;
import dev.colourful.run.claims.ClaimFinding;
import dev.colourful.run.claims.ClaimFindings;
import dev.colourful.run.claims.Step;
import dev.colourful.run.claims.StepTimes;
import dev.colourful.solver.Algorithm;
import dev.colourful.solver.claim.Claim;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;

/** The full tables behind the verdicts. */
final class ExponentDetails {
    private final RunFindings run;
    private final ClaimFindings claims;

    ExponentDetails(RunFindings run) {
        this.run = run;
        claims = run.claims();
    }

    Section section() {
        return new Section("What is each exponent made of?")
                .text("The intervals of exponents are at " + Formats.rounded(100 * claims.level())
                        + "%, and all others at 95%. A raw slope is that of JMH's scores, and a counted slope that of the"
                        + " floating-point operations.")
                .data("Every verdict", everyVerdict())
                .data("Lines with 1% of a step's work", everyLine())
                .data("Time of a step", bySize((times, cell) -> Formats.time(cell.value())))
                .data("Cost of a step in yardsticks", bySize(ExponentDetails::costInYardsticks))
                .data("Time of a step over that of its fast variant", bySize(this::gainOfFastVariant))
                .data(
                        "Counted GFLOP a second",
                        bySize((times, cell) -> Formats.rounded(times.flopsPerSecond(cell) / 1e9)))
                .data("Newton systems in a step", bySize((times, cell) -> Formats.rounded(times.newtonSteps(cell))))
                .data("Colours that a step of A6 weighs", bySize(ExponentDetails::candidatesOfA6));
    }

    private static String candidatesOfA6(StepTimes times, Measurement cell) {
        return times.step().algorithm().original() == Algorithm.A6 ? Formats.rounded(times.candidates(cell)) : "";
    }

    private static String costInYardsticks(StepTimes times, Measurement cell) {
        return times.cost(cell)
                .map(cost -> Formats.ratio(cost) + " "
                        + Yardstick.of(times.step().algorithm()).word())
                .orElse("");
    }

    private TextTable bySize(BiFunction<StepTimes, Measurement, String> text) {
        SizeTable table = new SizeTable("d", "algorithm", "generator", "backend", "JVM", "seed");
        boolean severalSeeds = claims.times().stream()
                        .map(times -> times.largest().key().param("seed"))
                        .distinct()
                        .count()
                > 1;
        for (StepTimes times : claims.times()) {
            Step step = times.step();
            List<String> labels = List.of(
                    step.algorithm().id(),
                    step.generator(),
                    step.backend(),
                    step.jvm(),
                    severalSeeds ? times.largest().key().param("seed") : "");
            times.cells().forEach((d, cell) -> {
                String value = text.apply(times, cell);
                table.put(labels, d, value.isEmpty() ? "" : value + Names.jitMark(run.jitWasBusy(cell)));
            });
        }
        return table.table();
    }

    private String gainOfFastVariant(StepTimes slow, Measurement cell) {
        Algorithm algorithm = slow.step().algorithm();
        return claims.times().stream()
                .filter(fast -> fast.step().algorithm() != algorithm
                        && fast.step().algorithm() == algorithm.fast()
                        && fast.step().sharesSettingWith(slow.step()))
                .flatMap(fast -> fast.cells().values().stream())
                .filter(quick ->
                        quick.key().param("dimension").equals(cell.key().param("dimension")))
                .map(quick -> CompareReport.ratio(new Comparison.Ratio(0, quick, cell)))
                .findFirst()
                .orElse("");
    }

    private TextTable everyLine() {
        TextTable table = new TextTable("algorithm", "generator", "backend", "JVM", "line", "share in %", "slope");
        for (ClaimFinding one : claims.rows()) {
            Step step = one.step();
            one.counts().stream()
                    .flatMap(counts -> counts.lines().lines().stream())
                    .sorted(Comparator.comparingDouble(line -> -line.share()))
                    .forEach(line -> table.row(
                            step.algorithm().id(),
                            step.generator(),
                            step.backend(),
                            step.jvm(),
                            line.place(),
                            Formats.decimal(100 * line.share(), 1),
                            Formats.slope(line.slope())));
        }
        return table;
    }

    private TextTable everyVerdict() {
        TextTable table = new TextTable(
                "algorithm",
                "generator",
                "backend",
                "JVM",
                "claim",
                "whose",
                "basis",
                "exponent",
                "yardstick's slope",
                "cost's slope",
                "raw slope",
                "counted slope",
                "fitted d",
                "forks",
                "time of a step",
                "verdict",
                "reason");
        for (ClaimFinding one : claims.rows()) {
            Step step = one.step();
            table.row(
                            step.algorithm().id(),
                            step.generator(),
                            step.backend(),
                            step.jvm(),
                            Names.claim(one),
                            one.claim().map(ExponentDetails::author).orElse(""),
                            one.exponent().basis().toString(),
                            Formats.slope(one.exponent().value()) + Names.jitMark(run.jitWasBusy(one)),
                            Formats.slope(one.exponent().yardstick()),
                            Formats.slope(one.exponent().cost()),
                            Formats.slope(one.timeSlope()),
                            Formats.decimal(one.flopsSlope(), 2),
                            Formats.exact(one.fittedFrom()) + ".."
                                    + Formats.exact(one.series().largestSize()),
                            String.valueOf(one.series().largest().forkValues().length),
                            one.times()
                                    .map(times -> Formats.time(times.largest().value()))
                                    .orElse(""),
                            Names.verdict(one),
                            one.verdict().reason())
                    .mark(table.header().indexOf("verdict"), ExponentsView.mark(one));
        }
        return table.withoutBlankColumns();
    }

    private static String author(Claim claim) {
        return switch (claim.author()) {
            case PAPER -> "paper's";
            case BARANY_AND_ONN -> "Bárány-Onn";
            case PROJECT -> "ours";
            case USER -> "yours";
        };
    }
}
