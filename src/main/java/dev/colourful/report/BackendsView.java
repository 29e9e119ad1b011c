package dev.colourful.report;

import dev.colourful.analysis.document.Figure;
import dev.colourful.analysis.document.Figure.Axis;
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
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which backend should I use, on how many threads, and on which JVM? */
final class BackendsView {
    private static final String TIES =
            " A difference under " + Formats.decimal(100 * (SpeedFindings.LEAST_DIFFERENCE - 1), 1)
                    + "%, or within its 95% interval, is a tie.";

    private final RunFindings run;
    private final SpeedFindings speeds;

    BackendsView(RunFindings run) {
        this.run = run;
        speeds = run.speeds();
    }

    Section summary() {
        Section section = new Section("Which backend should I use?");
        if (speeds.headline().isEmpty()) {
            return section;
        }
        TimedStep first = speeds.headline().get(0).fastest();
        List<Ranking> rankings = speeds.headline().stream()
                .filter(one -> one.fastest().jvm().equals(first.jvm()))
                .toList();
        // The rows are in the order of the largest size.
        List<Relative> places = rankings.stream()
                .sorted(Comparator.comparing(one -> -dimension(one)))
                .flatMap(one -> one.places().stream())
                .toList();
        boolean rates = places.stream().allMatch(place -> gigaflops(place) > 0);
        SizeTable table = new SizeTable("d", rates ? "GFLOP/s of" : "time over the fastest's");
        places.forEach(place -> table.put(
                List.of(place.timed().backend()),
                place.timed().task().dimension(),
                Formats.rounded(rates ? gigaflops(place) : place.ratio().value()) + mark(place)));
        return section.answer("Use " + choices(rankings, TimedStep::backend)
                        + (first.jvm().isEmpty() ? "" : ", with " + first.jvm()) + "." + lead(rankings))
                .table(decisions(rankings, TimedStep::backend))
                .table(table.table())
                .text("These are steps of " + first.task().algorithm().id() + method() + TIES + jitKey(places.stream()))
                .trend(
                        "backends",
                        new Figure(
                                        "A step of " + first.task().algorithm().id(),
                                        Plots.DIMENSION,
                                        Axis.log(rates ? "GFLOP/s" : "time over the fastest's"))
                                .lines(Plots.byName(
                                        rankings.stream().flatMap(one -> one.places().stream()),
                                        place -> place.timed().backend(),
                                        place -> rates
                                                ? new Figure.Point(
                                                        place.timed().task().dimension(), gigaflops(place))
                                                : Plots.point(
                                                        place.timed().task().dimension(), place.ratio()))));
    }

    private String method() {
        if (!speeds.paired()) {
            return ", from separate forks.";
        }
        RunRecord record = run.run();
        return ", timed in turns"
                + (record != null && record.usesWallClock(Workload.RATIO) ? " on the wall clock." : ".");
    }

    /** From the ratio to the fastest, so that the table agrees with the ranking whatever the machine did between cells. */
    private static double gigaflops(Relative place) {
        return place.base().gigaflopsPerSecond() / place.ratio().value();
    }

    private static int dimension(Ranking ranking) {
        return ranking.fastest().task().dimension();
    }

    /** Neighbouring sizes at which the same choice is best are named together. */
    private static String choices(List<Ranking> rankings, Function<TimedStep, String> name) {
        List<String> parts = new ArrayList<>();
        for (int from = 0, to = 0; from < rankings.size(); from = ++to) {
            List<String> front = new ArrayList<>(front(rankings.get(from), name));
            while (to + 1 < rankings.size() && !Collections.disjoint(front, front(rankings.get(to + 1), name))) {
                front.retainAll(front(rankings.get(++to), name));
            }
            parts.add(Formats.either(front) + " at d = "
                    + Formats.span(
                            rankings.subList(from, to + 1).stream().mapToDouble(BackendsView::dimension),
                            Formats::exact));
        }
        return String.join("; ", parts);
    }

    private static String lead(List<Ranking> rankings) {
        double[] leads = rankings.stream()
                .flatMap(one -> one.runnerUp().stream())
                .mapToDouble(next -> next.ratio().value())
                .toArray();
        return leads.length == 0
                ? ""
                : " The next takes " + Formats.span(Arrays.stream(leads), factor -> Formats.decimal(factor, 2))
                        + " times as long.";
    }

    private static List<String> front(Ranking ranking, Function<TimedStep, String> name) {
        return ranking.front().stream().map(name).toList();
    }

    private TextTable decisions(List<Ranking> rankings, Function<TimedStep, String> name) {
        TextTable table = new TextTable("d", "use", "ms a step", "next", "its time over that");
        for (Ranking ranking : rankings) {
            table.row(
                    String.valueOf(dimension(ranking)),
                    Formats.either(front(ranking, name)),
                    Formats.rounded(1e3 * ranking.fastest().seconds())
                            + mark(ranking.places().get(0)),
                    ranking.runnerUp().map(place -> name.apply(place.timed())).orElse("all tie"),
                    ranking.runnerUp().map(this::ratio).orElse(""));
        }
        return table;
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

    Section threads() {
        Section section = new Section("Do more threads help?");
        List<Relative> all = speeds.threadRatios();
        if (all.isEmpty()) {
            return section;
        }
        TextTable table = new TextTable(
                "backend", "JVM", "algorithm", "generator", "threads", "d", "time over one thread's", "verdict");
        Map<String, List<Relative>> bySetting = new LinkedHashMap<>();
        for (Relative one : all) {
            TimedStep timed = one.timed();
            int threads = BackendName.threads(timed.backend());
            table.row(
                    one.base().backend(),
                    timed.jvm(),
                    timed.task().algorithm().id(),
                    timed.task().generator(),
                    String.valueOf(threads),
                    String.valueOf(timed.task().dimension()),
                    ratio(one),
                    one.isTie() ? "tie" : one.log().value() < 0 ? "faster" : "slower");
            if (timed.jvm().equals(all.get(0).timed().jvm())
                    && timed.task().isSameStep(all.get(0).timed().task())) {
                bySetting
                        .computeIfAbsent(
                                "On " + threads + " threads, " + one.base().backend() + " is ",
                                key -> new ArrayList<>())
                        .add(one);
            }
        }
        return section.answer(bySetting.entrySet().stream()
                        .map(setting -> setting.getKey()
                                + Formats.listed(setting.getValue().stream()
                                        .map(BackendsView::gain)
                                        .toList()) + ".")
                        .collect(Collectors.joining(" ")))
                .table(table)
                .text("These are steps" + method() + TIES + jitKey(all.stream()));
    }

    private static String gain(Relative one) {
        double factor = Math.exp(Math.abs(one.log().value()));
        String how = one.isTie()
                ? "not shown to differ"
                : Formats.decimal(factor, 2) + " times as " + (one.log().value() < 0 ? "fast" : "slow");
        return how + " at d = " + one.timed().task().dimension();
    }

    Section jvms() {
        Section section = new Section("Which JVM should I use?");
        List<Ranking> rankings = speeds.jvmRankings();
        if (rankings.isEmpty()) {
            return section;
        }
        boolean ties = rankings.stream().allMatch(one -> one.runnerUp().isEmpty());
        boolean kernels =
                speeds.jvmRatios().stream().allMatch(one -> one.timed().hasKernel());
        return section.answer(
                        ties
                                ? "Use any of them: each on its fastest backend, the JVMs tie at every size."
                                : "Use " + choices(rankings, TimedStep::jvm) + "." + lead(rankings))
                .table(decisions(rankings, one -> one.jvm() + " on " + one.backend()))
                .text((kernels
                                ? "Each JVM took turns with one native LU, and its time includes the garbage collector's."
                                : "Some JVMs had no native LU in common, and are compared by JMH's scores.")
                        + TIES
                        + jitKey(rankings.stream().flatMap(one -> one.places().stream())));
    }

    Section details() {
        return new Section("How do the backends and JVMs compare on every step?")
                .text("The control is the baseline against itself, and should be a tie.")
                .data(
                        "Every backend over the fastest",
                        bySize(speeds.rankings().stream().flatMap(one -> one.places().stream()), this::ratio))
                .data(
                        "Every JVM over the first",
                        bySize(
                                speeds.jvmRatios().stream(),
                                one -> ratio(one) + (one.timed().hasKernel() ? "" : " raw")))
                .data(
                        "The control of the backends",
                        bySize(speeds.controls().stream(), one -> ratio(one) + (one.isTie() ? "" : " differs")));
    }

    private static TextTable bySize(Stream<Relative> all, Function<Relative, String> text) {
        SizeTable table = new SizeTable("d", "algorithm", "generator", "JVM", "backend");
        all.forEach(one -> {
            TimedStep timed = one.timed();
            table.put(
                    List.of(timed.task().algorithm().id(), timed.task().generator(), timed.jvm(), timed.backend()),
                    timed.task().dimension(),
                    text.apply(one));
        });
        return table.table();
    }
}
