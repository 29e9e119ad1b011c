package dev.colourful.benchmark.findings.paper;

import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.SampleMean;
import dev.colourful.benchmark.findings.RunFindings;
import dev.colourful.benchmark.study.Paper;
import dev.colourful.problem.generator.Generator;
import dev.colourful.solver.Algorithm;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** One algorithm's seconds per iteration on the generator that the paper timed, by rising dimension. */
public record IterationTimes(Algorithm algorithm, Measure measure, String backend, List<SampleMean> means) {
    public static final String GENERATOR = Generator.G1.id();

    /** Whose time it is, and of what. */
    public enum Measure {
        PAPERS,
        /** The paper's measure, on our solves. */
        SOLVE_OVER_ITERATIONS,
        GENERAL_STEP
    }

    public static IterationTimes papers(Algorithm algorithm) {
        return new IterationTimes(
                algorithm,
                Measure.PAPERS,
                "",
                Paper.times().stream()
                        .filter(time -> time.algorithm().equals(algorithm.id()))
                        .map(time -> SampleMean.bare(time.dimension(), time.seconds()))
                        .toList());
    }

    /** All from one machine, JVM and backend: the one with most cells. The paper's measure comes first. */
    public static List<IterationTimes> ours(List<RunFindings> runs) {
        Map<String, List<IterationTimes>> bySetting = new TreeMap<>();
        for (RunFindings run : runs) {
            run.solves().growth().stream()
                    .filter(one -> one.solve().generator().equals(GENERATOR)
                            && one.solve().threads() == 1)
                    .forEach(one -> add(
                            bySetting,
                            run.source() + " " + one.solve().jvm(),
                            new IterationTimes(
                                    one.algorithm(),
                                    Measure.SOLVE_OVER_ITERATIONS,
                                    one.solve().backend(),
                                    means(
                                            one.solve().cells(),
                                            cell -> cell.seconds() / cell.per("iterations", "solves")))));
            run.claims().steps().stream()
                    .filter(step -> step.generator().equals(GENERATOR))
                    .forEach(step -> add(
                            bySetting,
                            run.source() + " " + step.jvm(),
                            new IterationTimes(
                                    step.algorithm(),
                                    Measure.GENERAL_STEP,
                                    step.backend(),
                                    means(step.cells(), Measurement::seconds))));
        }
        return bySetting.values().stream()
                .max(Comparator.comparingInt(group ->
                        group.stream().mapToInt(times -> times.means.size()).sum()))
                .orElse(List.of());
    }

    private static void add(Map<String, List<IterationTimes>> bySetting, String place, IterationTimes times) {
        if (times.algorithm.isInPaper() && times.means.size() > 1) {
            bySetting
                    .computeIfAbsent(place + " " + times.backend, key -> new ArrayList<>())
                    .add(times);
        }
    }

    private static List<SampleMean> means(Map<Double, Measurement> cells, ToDoubleFunction<Measurement> seconds) {
        return cells.entrySet().stream()
                .map(cell -> SampleMean.bare(cell.getKey(), seconds.applyAsDouble(cell.getValue())))
                .filter(mean -> mean.value() > 0)
                .toList();
    }

    public List<SampleMean> lastTwo() {
        return means.subList(means.size() - 2, means.size());
    }
}
