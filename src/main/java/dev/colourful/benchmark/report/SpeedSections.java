package dev.colourful.benchmark.report;

import dev.colourful.analysis.Results;
import dev.colourful.analysis.document.Figure;
import dev.colourful.analysis.document.Figure.Axis;
import dev.colourful.analysis.document.Figure.Point;
import dev.colourful.analysis.document.Figure.Style;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.analysis.report.Plots;
import dev.colourful.benchmark.findings.OwnSeries;
import dev.colourful.benchmark.findings.RunFindings;
import dev.colourful.benchmark.findings.SpeedFindings;
import dev.colourful.benchmark.findings.SpeedFindings.Ranking;
import dev.colourful.benchmark.store.Workload;
import dev.colourful.linalg.Backends;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The parts of a report that compare backends and JVMs. */
final class SpeedSections {
    private final SpeedFindings speeds;

    /** The cells of a paired ratio mean nothing apart from their baseline. */
    private final Results rawTimes;

    SpeedSections(RunFindings run) {
        speeds = run.speeds();
        rawTimes = run.results()
                .where(subject ->
                        OwnSeries.owns(subject) && !subject.benchmark().equals(Workload.RATIO.jmhName()));
    }

    Section backends() {
        if (speeds.rankings().isEmpty()) {
            return RatioSections.backends(rawTimes);
        }
        DimensionTable table = new DimensionTable(List.of("algorithm", "generator", "JVM", "backend"), "d");
        Map<List<String>, Map<Double, String>> rows = new LinkedHashMap<>();
        for (Ranking ranking : speeds.rankings()) {
            SpeedFindings.Task task = ranking.task();
            ranking.places()
                    .forEach(place -> rows.computeIfAbsent(
                                    List.of(task.algorithm().id(), task.generator(), ranking.jvm(), place.backend()),
                                    key -> new TreeMap<>())
                            .put(
                                    (double) task.dimension(),
                                    Formats.time(place.seconds()) + ": " + Formats.ratio(place.ratio())));
        }
        rows.forEach(table::row);
        TextTable controls = new TextTable("algorithm", "JVM", "d", "backend", "over itself");
        speeds.controls()
                .forEach(one -> controls.row(
                        one.task().algorithm().id(),
                        one.jvm(),
                        String.valueOf(one.task().dimension()),
                        one.backend(),
                        Formats.ratio(one.ratio())));
        return new Section("Which backend is fastest?")
                .answer(String.join(" ", SpeedSentences.backends(speeds)))
                .text(
                        speeds.paired()
                                ? "Each backend took turns with a common baseline, and ratios come from those turns. Intervals are 95%."
                                : "These are ratios of raw times from separate forks, with 95% intervals.")
                .trend("backends", backendFigure())
                .folded("Each backend's raw time, and its ratio to the fastest", table.table())
                .folded(
                        "The control: the baseline against itself, whose intervals should hold 1",
                        controls.withoutBlankColumns())
                .folded(new Section("Ratios of raw times, in every benchmark")
                        .append(RatioSections.backends(rawTimes)));
    }

    private Figure backendFigure() {
        List<Ranking> rankings = speeds.headline();
        Ranking first = rankings.get(0);
        Figure figure = new Figure(
                "A step of " + first.task().algorithm().id() + (first.jvm().isEmpty() ? "" : " with " + first.jvm()),
                Plots.DIMENSION,
                Axis.log("time over the fastest's"));
        Map<String, List<Point>> byBackend = new LinkedHashMap<>();
        rankings.forEach(ranking -> ranking.places()
                .forEach(place -> byBackend
                        .computeIfAbsent(place.backend(), key -> new ArrayList<>())
                        .add(Plots.point(ranking.task().dimension(), place.ratio()))));
        byBackend.forEach((backend, points) -> figure.add(backend, Style.LINE_AND_POINTS, colour(backend), points));
        return figure;
    }

    Section jvms() {
        if (speeds.jvmRatios().isEmpty()) {
            return RatioSections.jvms(rawTimes);
        }
        Section section = new Section("Which JVM is fastest?")
                .answer(String.join(" ", SpeedSentences.jvms(speeds)))
                .text(
                        "Two JVMs cannot share a fork. Where the table says so, each was timed in turns with one native kernel,"
                                + " which does not depend on the JVM. Intervals are 95%.");
        SpeedFindings.Task shown = speeds.headlineJvmRatios().get(0).task();
        Map<String, Map<String, List<Point>>> drawn = new LinkedHashMap<>();
        Map<List<String>, Map<Double, String>> rows = new LinkedHashMap<>();
        for (SpeedFindings.JvmRatio one : speeds.jvmRatios()) {
            SpeedFindings.Task task = one.task();
            String pair = one.jvm() + " / " + one.baseline();
            String basis = one.throughKernel() ? "turns with a native kernel" : "raw times";
            rows.computeIfAbsent(
                            List.of(task.algorithm().id(), task.generator(), one.backend(), pair, basis),
                            key -> new TreeMap<>())
                    .put((double) task.dimension(), Formats.ratio(one.ratio()));
            if (task.isSameStep(shown)) {
                drawn.computeIfAbsent(pair, key -> new LinkedHashMap<>())
                        .computeIfAbsent(one.backend(), key -> new ArrayList<>())
                        .add(Plots.point(task.dimension(), one.ratio()));
            }
        }
        drawn.forEach((pair, byBackend) -> {
            Figure figure = new Figure(
                    pair + " on a step of " + shown.algorithm().id(), Plots.DIMENSION, Axis.log("ratio of times"));
            byBackend.forEach((backend, points) -> figure.add(backend, Style.LINE_AND_POINTS, colour(backend), points));
            section.trend("jvms-" + pair, figure.level("equal", 1));
        });
        DimensionTable table = new DimensionTable(List.of("algorithm", "generator", "backend", "ratio", "from"), "d");
        rows.forEach(table::row);
        return section.folded("Ratios on a step", table.table())
                .folded(new Section("Ratios of raw times, in every benchmark").append(RatioSections.jvms(rawTimes)));
    }

    /** One that this version does not know comes after those that it does. */
    private static int colour(String backend) {
        return Backends.ids().contains(backend)
                ? Backends.ids().indexOf(backend)
                : Backends.ids().size();
    }
}
