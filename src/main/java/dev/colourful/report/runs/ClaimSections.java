package dev.colourful.report.runs;

import dev.colourful.analysis.Measurement;
import dev.colourful.document.Formats;
import dev.colourful.document.Section;
import dev.colourful.document.TextTable;
import dev.colourful.findings.ClaimFindings;
import dev.colourful.findings.SpeedFindings;
import dev.colourful.findings.StepSeries;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** The parts of a report that judge the claims, and that compare backends and JVMs on a step. */
public final class ClaimSections {
    private final ClaimFindings claims;
    private final SpeedFindings speeds;

    public ClaimSections(ClaimFindings claims, SpeedFindings speeds) {
        this.claims = claims;
        this.speeds = speeds;
    }

    public Section claims() {
        ClaimsTable table = new ClaimsTable(claims);
        Section section = new Section("Claims");
        RunSentences.claims(claims).forEach(section::text);
        section.table(table.brief(true)).text(table.key());
        RunSentences.newtonSystems(claims).forEach(section::text);
        return section.text(
                        "The raw timed slope is what a clock sees at these sizes, and the counted one is of textbook"
                                + " operations. A verdict rests on the paired exponent where there is one.")
                .table(table.full());
    }

    public Section costs() {
        DimensionTable table = new DimensionTable(List.of("algorithm", "generator", "backend", "JVM", "in"), "d");
        for (StepSeries step : claims.steps()) {
            addRow(
                    table,
                    step,
                    step.algorithm().yardstick().word(),
                    cell -> step.cost(cell).map(Formats::ratio).orElse(""));
            addRow(table, step, "Newton steps", cell -> Formats.rounded(step.newtonSteps(cell)));
        }
        return new Section("Cost of a step")
                .text(
                        "A step's time over that of its yardstick, with 95% intervals, and the Newton steps that it makes.")
                .table(table.table());
    }

    private static void addRow(DimensionTable table, StepSeries step, String unit, Function<Measurement, String> text) {
        Map<Double, String> cells = new TreeMap<>();
        step.cells().forEach((d, cell) -> cells.put(d, text.apply(cell)));
        table.row(List.of(step.algorithm().id(), step.generator(), step.backend(), step.jvm(), unit), cells);
    }

    public Section backends() {
        Section section = new Section("Which backend is fastest?");
        RunSentences.backends(speeds).forEach(section::text);
        TextTable table =
                new TextTable("algorithm", "generator", "JVM", "d", "backend", "time of a step", "over the fastest");
        for (SpeedFindings.Ranking ranking : speeds.rankings()) {
            SpeedFindings.Task task = ranking.task();
            ranking.places()
                    .forEach(place -> table.row(
                            task.algorithm().id(),
                            task.generator(),
                            ranking.jvm(),
                            String.valueOf(task.dimension()),
                            place.backend(),
                            Formats.time(place.seconds()),
                            Formats.ratio(place.ratio())));
        }
        TextTable controls = new TextTable("algorithm", "JVM", "d", "backend", "over itself");
        speeds.controls()
                .forEach(one -> controls.row(
                        one.task().algorithm().id(),
                        one.jvm(),
                        String.valueOf(one.task().dimension()),
                        one.backend(),
                        Formats.ratio(one.ratio())));
        return section.text(
                        speeds.paired()
                                ? "Each backend took turns with a common baseline, which also took turns with itself as a control. Intervals are 95%."
                                : "These are ratios of raw times from separate forks, with 95% intervals.")
                .table(table.withoutBlankColumns())
                .table(controls.withoutBlankColumns());
    }

    public Section jvms() {
        Section section = new Section("Which JVM is fastest?");
        RunSentences.jvms(speeds).forEach(section::text);
        TextTable table =
                new TextTable("algorithm", "generator", "d", "backend", "JVM", "against", "ratio of times", "from");
        for (SpeedFindings.JvmRatio one : speeds.jvmRatios()) {
            SpeedFindings.Task task = one.task();
            table.row(
                    task.algorithm().id(),
                    task.generator(),
                    String.valueOf(task.dimension()),
                    one.backend(),
                    one.jvm(),
                    one.baseline(),
                    Formats.ratio(one.ratio()),
                    one.throughKernel() ? "pairs with a native kernel" : "raw times");
        }
        return section.table(table);
    }
}
