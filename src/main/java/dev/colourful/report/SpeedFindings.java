package dev.colourful.report;

import dev.colourful.analysis.Results;
import dev.colourful.analysis.statistics.Estimate;
import dev.colourful.analysis.statistics.LogVariance;
import dev.colourful.analysis.statistics.Statistic;
import dev.colourful.run.store.JvmNames;
import dev.colourful.run.store.Workload;
import dev.colourful.solver.Algorithm;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How the backends, their threads and the JVMs of one run compare on a step.
 *
 * @param paired whether the ratios come from steps timed in turns; otherwise they are of raw times in separate forks
 * @param threadRatios each backend on several threads, over the same on one
 * @param controls the baseline backend against itself, which should be ties
 */
public record SpeedFindings(
        boolean paired,
        List<Ranking> rankings,
        List<Relative> threadRatios,
        List<Relative> jvmRatios,
        List<Relative> controls) {
    /**
     * A smaller difference is a tie, whatever its interval says. Where its data happen to lie in memory moves the time of
     * identical code about this much.
     */
    public static final double LEAST_DIFFERENCE = 1.025;

    /** The time of one cell over another's. */
    public record Relative(TimedStep timed, TimedStep base, Statistic log) {
        public Estimate ratio() {
            return log.exp();
        }

        public boolean isTie() {
            return !ratio().excludes(1) || Math.abs(log.value()) < Math.log(LEAST_DIFFERENCE);
        }
    }

    /** Some cells, fastest first, each over the fastest. */
    public record Ranking(List<Relative> places) {
        static Ranking of(List<TimedStep> cells, Function<TimedStep, Statistic> cost) {
            List<TimedStep> order = cells.stream()
                    .sorted(Comparator.comparingDouble(one -> cost.apply(one).value()))
                    .toList();
            TimedStep first = order.get(0);
            return new Ranking(order.stream()
                    .map(one -> new Relative(
                            one,
                            first,
                            one.equals(first)
                                    ? Statistic.logOf(1, LogVariance.UNKNOWN)
                                    : cost.apply(one).minus(cost.apply(first))))
                    .toList());
        }

        public TimedStep fastest() {
            return places.get(0).timed;
        }

        /** The fastest, and those that tie with it. */
        public List<TimedStep> front() {
            return places.stream().filter(Relative::isTie).map(Relative::timed).toList();
        }
    }

    static SpeedFindings of(Results results, JvmNames jvms) {
        List<TimedStep> pairs = TimedStep.of(results, jvms, Workload.RATIO).stream()
                .filter(TimedStep::tookTurns)
                .toList();
        boolean paired = !pairs.isEmpty();
        List<TimedStep> steps = TimedStep.of(results, jvms, Workload.CLOCK, Workload.PAIRED);
        List<TimedStep> all =
                paired ? pairs : steps.isEmpty() ? TimedStep.of(results, jvms, Workload.ITERATION) : steps;
        Function<TimedStep, Statistic> cost = paired ? TimedStep::inBaselineSteps : TimedStep::inSeconds;
        List<Relative> threads = all.stream()
                .flatMap(many -> all.stream()
                        .filter(many::isWithMoreThreadsThan)
                        .map(one -> new Relative(many, one, cost.apply(many).minus(cost.apply(one)))))
                .toList();
        List<TimedStep> ranked = all.stream()
                .filter(one -> threads.stream().noneMatch(many -> many.timed.equals(one)))
                .toList();
        return new SpeedFindings(
                paired,
                groups(ranked, one -> one.jvm() + " " + one.cell().key().param("baseline"))
                        .map(group -> paired && group.size() == 1
                                ? List.of(group.get(0), group.get(0).baseline())
                                : group)
                        .filter(group -> group.stream()
                                        .map(TimedStep::backend)
                                        .distinct()
                                        .count()
                                > 1)
                        .map(group -> Ranking.of(group, cost))
                        .toList(),
                threads,
                groups(ranked, TimedStep::backend)
                        .flatMap(SpeedFindings::overFirstJvm)
                        .toList(),
                pairs.stream()
                        .filter(TimedStep::isBaseline)
                        .map(one -> new Relative(one, one, one.overBaseline()))
                        .toList());
    }

    private static Stream<List<TimedStep>> groups(List<TimedStep> all, Function<TimedStep, String> besidesTask) {
        return all.stream()
                .collect(Collectors.groupingBy(
                        one -> Map.entry(one.task(), besidesTask.apply(one)), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream();
    }

    private static Stream<Relative> overFirstJvm(List<TimedStep> group) {
        Function<TimedStep, Statistic> cost =
                group.stream().allMatch(TimedStep::hasKernel) ? TimedStep::inKernels : TimedStep::inSeconds;
        TimedStep first = group.get(0);
        return group.stream()
                .filter(one -> !one.jvm().equals(first.jvm()))
                .map(one -> new Relative(one, first, cost.apply(one).minus(cost.apply(first))));
    }

    /** The rankings that stand for the run, on its first JVM by rising dimension: A2's if it is there, as its step is one LU. */
    public List<Ranking> headline() {
        List<Ranking> ofStep = ofOneStep(rankings, Ranking::fastest);
        return ofStep.stream()
                .filter(one ->
                        one.fastest().jvm().equals(ofStep.get(0).fastest().jvm()))
                .toList();
    }

    private static <T> List<T> ofOneStep(List<T> all, Function<T, TimedStep> cell) {
        return all.stream()
                .map(one -> cell.apply(one).task())
                .min(Comparator.comparing(task -> task.algorithm() != Algorithm.A2))
                .map(task -> all.stream()
                        .filter(other -> cell.apply(other).task().step().equals(task.step()))
                        .toList())
                .orElse(List.of());
    }

    /** At each dimension of that step, the JVMs in order, each with the backend that is its fastest. */
    public List<Ranking> jvmRankings() {
        Map<Integer, Map<TimedStep, Statistic>> costs = new TreeMap<>();
        for (Relative other : ofOneStep(jvmRatios, Relative::timed)) {
            // All are taken over the first JVM's fastest backend.
            Statistic onFirstJvm = rankings.stream()
                    .flatMap(ranking -> ranking.places.stream().skip(1))
                    .filter(place -> place.timed.equals(other.base))
                    .map(place -> place.log.unpaired())
                    .findFirst()
                    .orElse(Statistic.logOf(1, LogVariance.NONE));
            Map<TimedStep, Statistic> atSize =
                    costs.computeIfAbsent(other.timed.task().dimension(), d -> new LinkedHashMap<>());
            atSize.put(other.base, onFirstJvm);
            atSize.put(other.timed, onFirstJvm.plus(other.log));
        }
        return costs.values().stream().map(SpeedFindings::bestOfEachJvm).toList();
    }

    private static Ranking bestOfEachJvm(Map<TimedStep, Statistic> costs) {
        Function<TimedStep, Statistic> cost = one -> Objects.requireNonNull(costs.get(one));
        Map<String, TimedStep> best = new LinkedHashMap<>();
        costs.keySet()
                .forEach(one -> best.merge(
                        one.jvm(),
                        one,
                        BinaryOperator.minBy(Comparator.comparingDouble(
                                step -> cost.apply(step).value()))));
        return Ranking.of(List.copyOf(best.values()), cost);
    }
}
