package dev.colourful.report;

import dev.colourful.analysis.document.Figure;
import dev.colourful.analysis.document.Figure.Axis;
import dev.colourful.analysis.document.Figure.Point;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.document.SizeTable;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.analysis.report.Plots;
import dev.colourful.report.SpeedFindings.Ranking;
import dev.colourful.report.SpeedFindings.Relative;
import dev.colourful.run.store.BackendName;
import dev.colourful.run.store.RunRecord;
import dev.colourful.run.store.Workload;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Which backend should I use, on how many threads, and on which JVM? */
final class BackendsView {
    private static final String TIES =
            "A difference under " + Formats.decimal(100 * (SpeedFindings.LEAST_DIFFERENCE - 1), 1)
                    + "%, or within its 95% interval, is a tie.";

    /** So that a backend has one colour in both figures. */
    private static final Comparator<Relative> BY_BACKEND =
            Comparator.comparing(one -> one.timed().backend(), BackendName.ORDER);

    private final RunFindings run;
    private final SpeedFindings speeds;

    BackendsView(RunFindings run) {
        this.run = run;
        speeds = run.speeds();
    }

    Section summary() {
        List<Relative> places =
                speeds.rankings().stream().flatMap(one -> one.places().stream()).toList();
        List<Relative> rows =
                Stream.concat(places.stream(), speeds.threadRatios().stream()).toList();
        RunRecord record = run.run();
        return new Section("Which backend is fastest?")
                .answer(leaders(speeds.headline(), TimedStep::backend))
                .table(table("times slower than the fastest", rows))
                .text(Names.sentences(
                        speeds.paired()
                                ? "Each backend's steps took turns with a baseline's."
                                : "Each backend had forks of its own.",
                        record != null && record.usesWallClock(Workload.RATIO)
                                ? "They were timed on the wall clock."
                                : "",
                        speeds.threadRatios().isEmpty()
                                ? ""
                                : "A row with @N is a backend on N threads, over the same on one.",
                        key(rows)))
                .trend("backends", figure(speeds.headline()))
                .folded("The baseline against itself, which should be a tie", table("control", speeds.controls()));
    }

    Section jvms() {
        List<Relative> rows = speeds.jvmRatios();
        Section section = new Section("Which JVM is fastest?");
        if (rows.isEmpty()) {
            return section;
        }
        return section.answer("With each JVM on its best backend: " + leaders(speeds.jvmRankings(), TimedStep::jvm))
                .table(table("times slower than " + rows.get(0).base().jvm(), rows))
                .text(Names.sentences(
                        rows.stream().allMatch(one -> one.timed().hasKernel())
                                ? "Each JVM took turns with one native LU, and its time includes the garbage collector's."
                                : "Some JVMs had no native LU in common, and are compared by JMH's scores.",
                        key(rows)))
                .figure("jvms", jvmFigure(rows));
    }

    /** Neighbouring sizes with the same leaders are named together. */
    private static String leaders(List<Ranking> rankings, Function<TimedStep, String> name) {
        List<List<String>> fronts = rankings.stream()
                .map(one -> one.front().stream().map(name).sorted().toList())
                .toList();
        List<String> parts = new ArrayList<>();
        for (int from = 0, to = 1; from < fronts.size(); from = to++) {
            while (to < fronts.size() && fronts.get(to).equals(fronts.get(from))) {
                to++;
            }
            DoubleStream sizes = rankings.subList(from, to).stream()
                    .mapToDouble(one -> one.fastest().task().dimension());
            parts.add(Formats.listed(fronts.get(from)) + (fronts.get(from).size() > 1 ? " tie" : " is fastest")
                    + " at d = " + Formats.span(sizes, Formats::exact));
        }
        return parts.isEmpty() ? "" : String.join("; ", parts) + ".";
    }

    private TextTable table(String heading, List<Relative> rows) {
        SizeTable table = new SizeTable("d", "step", "JVM", heading.replace(" than", "\nthan"));
        boolean severalSteps = Names.varies(rows, one -> one.timed().task().step());
        for (Relative one : rows) {
            TimedStep timed = one.timed();
            table.put(
                    List.of(severalSteps ? timed.task().step() : "", timed.jvm(), timed.backend()),
                    timed.task().dimension(),
                    Formats.ratio(one.ratio()) + Names.jitMark(jitWasBusy(one)));
        }
        return table.table();
    }

    private boolean jitWasBusy(Relative one) {
        return run.jitWasBusy(one.timed().cell())
                || (!one.timed().jvm().equals(one.base().jvm())
                        && run.jitWasBusy(one.base().cell()));
    }

    private String key(List<Relative> rows) {
        List<String> steps =
                rows.stream().map(one -> one.timed().task().step()).distinct().toList();
        return Names.sentences(
                steps.size() == 1 ? "The step is that of " + steps.get(0) + "." : "",
                TIES,
                Names.jitKey(rows.stream().anyMatch(this::jitWasBusy)));
    }

    /** A rate comes from the ratio to the fastest, so that the figure agrees with the table whatever the machine did between cells. */
    private static Figure figure(List<Ranking> rankings) {
        List<Relative> places = rankings.stream()
                .flatMap(one -> one.places().stream())
                .sorted(BY_BACKEND)
                .toList();
        boolean rates = places.stream().allMatch(place -> place.base().gigaflopsPerSecond() > 0);
        Function<Relative, Point> point = place -> rates
                ? new Point(
                        place.timed().task().dimension(),
                        place.base().gigaflopsPerSecond() / place.ratio().value())
                : Plots.point(place.timed().task().dimension(), place.ratio());
        return new Figure(
                        "A step on each backend",
                        Plots.DIMENSION,
                        Axis.log(rates ? "GFLOP/s" : "times slower than the fastest"))
                .lines(places, place -> place.timed().backend(), point);
    }

    private static Figure jvmFigure(List<Relative> all) {
        Relative first = all.get(0);
        List<Relative> rows = all.stream()
                .filter(one ->
                        one.timed().task().step().equals(first.timed().task().step()))
                .sorted(BY_BACKEND)
                .toList();
        boolean several = Names.varies(rows, one -> one.timed().jvm());
        String title = (several ? "Each JVM" : first.timed().jvm()) + " against "
                + first.base().jvm();
        return new Figure(title, Plots.DIMENSION, Axis.log("times slower"))
                .lines(
                        rows,
                        one -> Names.sentences(
                                one.timed().backend(), several ? one.timed().jvm() : ""),
                        one -> Plots.point(one.timed().task().dimension(), one.ratio()));
    }
}
