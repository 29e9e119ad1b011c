package dev.colourful.benchmark.findings;

import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.Estimate;
import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.Pairs;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.Series;
import dev.colourful.benchmark.store.JvmNames;
import dev.colourful.benchmark.store.RunRecord;
import dev.colourful.benchmark.store.Workload;
import dev.colourful.linalg.Backends;
import dev.colourful.solver.Algorithm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How the backends and the JVMs of one run compare on a general step.
 *
 * @param paired whether the ratios come from steps timed in turns; otherwise they are of raw times in separate forks
 * @param controls the baseline backend against itself, whose intervals should hold 1
 */
public record SpeedFindings(boolean paired, List<Ranking> rankings, List<JvmRatio> jvmRatios, List<Control> controls) {
    private static final Pairs.Counters STEPS = new Pairs.Counters("stepNanos", "steps");
    private static final Pairs IN_BASELINE_STEPS =
            new Pairs(STEPS, new Pairs.Counters("baselineNanos", "baselineSteps"));
    private static final Pairs IN_KERNELS = new Pairs(STEPS, new Pairs.Counters("kernelNanos", "kernels"));

    /** The step that is compared. */
    public record Task(Algorithm algorithm, String generator, int dimension) {
        /** Whether the two differ at most in their dimension. */
        public boolean isSameStep(Task other) {
            return algorithm == other.algorithm && generator.equals(other.generator);
        }
    }

    /** {@code ratio} is its time over the fastest's. */
    public record Place(String backend, double seconds, Estimate ratio) {}

    /** The backends on one JVM, fastest first. */
    public record Ranking(Task task, String jvm, List<Place> places) {
        /** The fastest, and those whose interval does not tell them from it. */
        List<String> front() {
            return places.stream()
                    .filter(place -> place.equals(places.get(0)) || place.ratio.low() <= 1)
                    .map(Place::backend)
                    .toList();
        }
    }

    /** The backends that are at the front at every dimension measured in a range. */
    public record Choice(List<String> backends, int from, int to) {}

    /** The time on {@code jvm} over that on {@code baseline}; through a native kernel's time, or else raw. */
    public record JvmRatio(
            Task task, String backend, String jvm, String baseline, Estimate ratio, boolean throughKernel) {}

    /** A backend's time over its own. */
    public record Control(Task task, String backend, String jvm, Estimate ratio) {}

    private record Timed(Task task, String backend, String jvm, Measurement cell, double seconds) {
        boolean isControl() {
            return backend.equals(cell.subject().param("baseline"));
        }

        /** The other side of this cell's turns. */
        Timed baseline() {
            double nanos = cell.per("baselineNanos", "baselineSteps");
            return new Timed(task, cell.subject().param("baseline"), jvm, cell, nanos / 1e9);
        }

        double[] rawTimes() {
            return cell.forks().isEmpty()
                    ? new double[] {cell.seconds()}
                    : cell.forks().stream().mapToDouble(Double::doubleValue).toArray();
        }

        double[] inBaselineSteps() {
            double[] ratios = IN_BASELINE_STEPS.medianRatios(cell);
            if (isControl()) {
                Arrays.fill(ratios, 1);
            }
            return ratios;
        }
    }

    /** The results of one source; {@code run} is its record, absent for results from plain JMH. */
    public static SpeedFindings of(Results results, @Nullable RunRecord run) {
        JvmNames jvms = new JvmNames(results, run);
        List<Timed> pairs = timed(results, Workload.RATIO, jvms).stream()
                .filter(one -> IN_BASELINE_STEPS.areIn(one.cell))
                .toList();
        boolean paired = !pairs.isEmpty();
        List<Timed> all = Stream.of(
                        pairs, timed(results, Workload.PAIRED, jvms), timed(results, Workload.ITERATION, jvms))
                .filter(cells -> !cells.isEmpty())
                .findFirst()
                .orElse(List.of());
        return new SpeedFindings(
                paired,
                groups(all, one -> one.jvm + " " + one.cell.subject().param("baseline"))
                        .map(group -> paired ? withRival(group) : group)
                        .filter(group ->
                                group.stream().map(Timed::backend).distinct().count() > 1)
                        .map(group -> ranking(group, paired))
                        .toList(),
                groups(all, Timed::backend)
                        .flatMap(group -> jvmRatios(group, jvms.all().get(0)))
                        .toList(),
                pairs.stream()
                        .filter(Timed::isControl)
                        .map(one -> new Control(
                                one.task, one.backend, one.jvm, Pairs.mean(IN_BASELINE_STEPS.medianRatios(one.cell))))
                        .toList());
    }

    private static List<Timed> timed(Results results, Workload workload, JvmNames jvms) {
        List<Timed> timed = new ArrayList<>();
        Results own = results.where(subject -> subject.benchmark().equals(workload.jmhName()));
        for (Series series : Series.group(own.measurements(), OwnSeries.DIMENSION)) {
            BenchmarkKey subject = series.subject();
            Algorithm.withId(subject.param("algorithm"))
                    .ifPresent(algorithm -> series.bySize()
                            .forEach((d, cell) -> timed.add(new Timed(
                                    new Task(algorithm, subject.param("generator"), d.intValue()),
                                    subject.param("backend"),
                                    jvms.of(subject),
                                    cell,
                                    cell.seconds()))));
        }
        timed.sort(Comparator.comparing((Timed one) -> one.task.algorithm)
                .thenComparing(one -> one.task.generator)
                .thenComparing(one -> jvms.all().indexOf(one.jvm))
                .thenComparing(one -> one.task.dimension)
                .thenComparing(one -> Backends.ids().indexOf(one.backend)));
        return timed;
    }

    private static Stream<List<Timed>> groups(List<Timed> all, Function<Timed, String> besidesTask) {
        return all.stream()
                .collect(Collectors.groupingBy(
                        one -> Map.entry(one.task, besidesTask.apply(one)), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream();
    }

    /** A backend that has no rival in the run is ranked against the baseline that it took turns with. */
    private static List<Timed> withRival(List<Timed> group) {
        return group.size() == 1 ? List.of(group.get(0), group.get(0).baseline()) : group;
    }

    private static Ranking ranking(List<Timed> group, boolean paired) {
        Function<Timed, double[]> costs = paired ? Timed::inBaselineSteps : Timed::rawTimes;
        List<Timed> order = group.stream()
                .sorted(Comparator.comparingDouble(
                        one -> Pairs.mean(costs.apply(one)).value()))
                .toList();
        Timed first = order.get(0);
        List<Place> places = new ArrayList<>(
                List.of(new Place(first.backend, first.seconds, new Estimate(1, Double.NaN, Double.NaN))));
        for (Timed one : order.subList(1, order.size())) {
            Estimate ratio = paired
                    ? Pairs.quotientWithinForks(costs.apply(one), costs.apply(first))
                    : Pairs.quotientAcrossForks(costs.apply(one), costs.apply(first));
            places.add(new Place(one.backend, one.seconds, ratio));
        }
        return new Ranking(first.task, first.jvm, places);
    }

    private static Stream<JvmRatio> jvmRatios(List<Timed> group, String baseline) {
        boolean throughKernel = group.stream().allMatch(one -> IN_KERNELS.areIn(one.cell));
        Function<Timed, double[]> costs = throughKernel ? one -> IN_KERNELS.medianRatios(one.cell) : Timed::rawTimes;
        return group.stream()
                .filter(one -> one.jvm.equals(baseline))
                .limit(1)
                .flatMap(first -> group.stream()
                        .filter(one -> !one.jvm.equals(baseline))
                        .map(one -> new JvmRatio(
                                one.task,
                                one.backend,
                                one.jvm,
                                baseline,
                                Pairs.quotientAcrossForks(costs.apply(one), costs.apply(first)),
                                throughKernel)));
    }

    /** The rankings that stand for the run, by rising dimension: A2's, which is one LU, on the first JVM. */
    public List<Ranking> headline() {
        return rankings.stream()
                .min(Comparator.comparing(ranking -> ranking.task.algorithm != Algorithm.A2))
                .map(first -> rankings.stream()
                        .filter(other -> other.jvm.equals(first.jvm) && other.task.isSameStep(first.task))
                        .toList())
                .orElse(List.of());
    }

    /** The JVM ratios that stand for the run: of A2's step if it is there, at the largest dimension compared. */
    public List<JvmRatio> headlineJvmRatios() {
        return jvmRatios.stream()
                .map(JvmRatio::task)
                .min(Comparator.comparing((Task task) -> task.algorithm != Algorithm.A2)
                        .thenComparing(task -> -task.dimension))
                .map(task -> jvmRatios.stream()
                        .filter(ratio -> ratio.task.equals(task))
                        .toList())
                .orElse(List.of());
    }

    /** By rising dimension. Each range reaches as far down as one of its backends stays at the front. */
    public List<Choice> choices() {
        List<Choice> choices = new ArrayList<>();
        List<Ranking> headline = headline();
        for (int i = headline.size() - 1; i >= 0; i--) {
            List<String> front = headline.get(i).front();
            int d = headline.get(i).task.dimension;
            List<String> staying = choices.isEmpty()
                    ? List.of()
                    : choices.get(0).backends.stream().filter(front::contains).toList();
            if (staying.isEmpty()) {
                choices.add(0, new Choice(front, d, d));
            } else {
                choices.set(0, new Choice(staying, d, choices.get(0).to));
            }
        }
        return choices;
    }
}
