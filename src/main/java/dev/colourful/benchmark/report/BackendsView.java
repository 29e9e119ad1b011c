package dev.colourful.benchmark.report;

import dev.colourful.analysis.document.Figure;
import dev.colourful.analysis.document.Figure.Axis;
import dev.colourful.analysis.document.Figure.Point;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.document.SizeTable;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.analysis.report.Plots;
import dev.colourful.benchmark.findings.RunFindings;
import dev.colourful.benchmark.findings.SpeedFindings;
import dev.colourful.benchmark.findings.SpeedFindings.Ranking;
import dev.colourful.benchmark.findings.SpeedFindings.Relative;
import dev.colourful.benchmark.findings.SpeedFindings.Timed;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Which backend, and which JVM, should I use? */
final class BackendsView {
    private final RunFindings run;
    private final SpeedFindings speeds;

    BackendsView(RunFindings run) {
        this.run = run;
        speeds = run.speeds();
    }

    Section summary() {
        Section section = new Section("Which backend should I use?");
        List<Ranking> rankings = speeds.headline();
        if (rankings.isEmpty()) {
            return section;
        }
        Timed first = rankings.get(0).fastest();
        List<Ranking> onFirstJvm = rankings.stream()
                .filter(one -> one.fastest().jvm().equals(first.jvm()))
                .toList();
        SizeTable table = new SizeTable("d", "JVM", "backend");
        for (Ranking ranking : rankings) {
            // The order of the rows is that at the largest size which each JVM has.
            rankings.stream()
                    .filter(other ->
                            other.fastest().jvm().equals(ranking.fastest().jvm()))
                    .sorted(Comparator.comparing(
                            other -> -other.fastest().task().dimension()))
                    .flatMap(other -> other.places().stream())
                    .forEach(place -> table.put(
                            List.of(place.timed().jvm(), place.timed().backend()),
                            place.timed().task().dimension(),
                            cell(place)));
        }
        return section.answer(choices(onFirstJvm) + (first.jvm().isEmpty() ? "." : " with " + first.jvm() + "."))
                .table(table.table())
                .text("The table has the time of a step of "
                        + first.task().algorithm().id() + " on the fastest backend, and each other's time over that"
                        + (speeds.paired() ? ", from steps timed in turns." : ", from separate forks.")
                        + jitKey(rankings.stream().flatMap(one -> one.places().stream())))
                .trend(
                        "backends",
                        new Figure(
                                        "A step of " + first.task().algorithm().id(),
                                        Plots.DIMENSION,
                                        Axis.log("time over the fastest's"))
                                .lines(Plots.byName(
                                        onFirstJvm.stream().flatMap(one -> one.places().stream()),
                                        place -> place.timed().backend(),
                                        BackendsView::point)));
    }

    /** Neighbouring sizes that have the same fastest backend are named together. */
    private static String choices(List<Ranking> rankings) {
        List<String> parts = new ArrayList<>();
        for (int from = 0, to = 0; from < rankings.size(); from = ++to) {
            List<String> front = new ArrayList<>(rankings.get(from).front());
            while (to + 1 < rankings.size()
                    && front.contains(rankings.get(to + 1).fastest().backend())) {
                front.retainAll(rankings.get(++to).front());
            }
            parts.add(Formats.either(front) + " at d = "
                    + Formats.span(
                            rankings.subList(from, to + 1).stream()
                                    .mapToDouble(one -> one.fastest().task().dimension()),
                            Formats::exact));
        }
        return "Use " + String.join("; ", parts);
    }

    private String cell(Relative place) {
        return (place.timed().equals(place.base())
                ? Formats.time(place.timed().seconds()) + mark(place)
                : ratio(place));
    }

    private String ratio(Relative one) {
        return Formats.ratio(one.ratio()) + mark(one);
    }

    private String mark(Relative one) {
        return Names.jitMark(run.jitWasBusy(one.timed().cell())
                || (!one.timed().jvm().equals(one.base().jvm())
                        && run.jitWasBusy(one.base().cell())));
    }

    private String jitKey(Stream<Relative> shown) {
        return shown.anyMatch(one -> !mark(one).isEmpty()) ? " " + Names.JIT_KEY : "";
    }

    private static Point point(Relative one) {
        return Plots.point(one.timed().task().dimension(), one.ratio());
    }

    Section jvms() {
        Section section = new Section("Which JVM should I use?");
        List<Relative> all = speeds.jvmRatios();
        if (all.isEmpty()) {
            return section;
        }
        long faster = all.stream().filter(one -> one.ratio().high() < 1).count();
        long slower = all.stream().filter(one -> one.ratio().low() > 1).count();
        SizeTable table = new SizeTable("d", "algorithm", "generator", "backend", "ratio");
        for (Relative one : all) {
            Timed timed = one.timed();
            table.put(
                    List.of(
                            timed.task().algorithm().id(),
                            timed.task().generator(),
                            timed.backend(),
                            timed.jvm() + " / " + one.base().jvm()),
                    timed.task().dimension(),
                    ratio(one) + (SpeedFindings.hasKernel(timed) ? "" : " raw"));
        }
        return section.answer("Against " + all.get(0).base().jvm() + ", another JVM is faster in " + faster + " of "
                        + Formats.count(all.size(), "comparison") + " and slower in " + slower + ".")
                .table(table.table())
                .text(
                        "Each JVM took turns with one native LU, and its time includes the garbage collector's. A raw ratio is of JMH's scores."
                                + jitKey(all.stream()));
    }

    Section details() {
        return new Section("How do the backends compare on every step?")
                .text("The control is the baseline against itself, and its intervals should hold 1.")
                .data(
                        "Every backend over the fastest",
                        bySize(speeds.rankings().stream().flatMap(one -> one.places().stream()), this::cell))
                .data("The control of the backends", bySize(speeds.controls().stream(), this::ratio));
    }

    private static TextTable bySize(Stream<Relative> all, Function<Relative, String> text) {
        SizeTable table = new SizeTable("d", "algorithm", "generator", "JVM", "backend");
        all.forEach(one -> {
            Timed timed = one.timed();
            table.put(
                    List.of(timed.task().algorithm().id(), timed.task().generator(), timed.jvm(), timed.backend()),
                    timed.task().dimension(),
                    text.apply(one));
        });
        return table.table();
    }
}
