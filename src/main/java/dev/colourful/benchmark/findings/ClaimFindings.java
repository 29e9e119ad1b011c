package dev.colourful.benchmark.findings;

import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.Estimate;
import dev.colourful.analysis.Fit;
import dev.colourful.analysis.InterimAnalyses;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.Series;
import dev.colourful.analysis.Verdict;
import dev.colourful.benchmark.run.StepExponent;
import dev.colourful.benchmark.run.store.RunRecord;
import dev.colourful.benchmark.run.store.StatedClaims;
import dev.colourful.benchmark.run.store.Workload;
import dev.colourful.linalg.Backends;
import dev.colourful.solver.Algorithm;
import dev.colourful.solver.claim.Claim;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The steps that one run timed, and the verdict on each that has a claim, in the order of the table of algorithms.
 *
 * @param confidence the level of the paired exponents' intervals
 */
public record ClaimFindings(List<StepSeries> steps, List<ClaimFinding> all, double confidence) {
    private static final Comparator<StepSeries> ORDER = Comparator.comparing(StepSeries::algorithm)
            .thenComparing(StepSeries::generator)
            .thenComparing(step -> Backends.ids().indexOf(step.backend()))
            .thenComparing(StepSeries::jvm);

    public static ClaimFindings read(Path runFolder) throws IOException {
        return of(Results.read(List.of(runFolder)), RunRecord.read(runFolder));
    }

    /** The results of one source; {@code run} is its record, absent for results from plain JMH. */
    public static ClaimFindings of(Results results, @Nullable RunRecord run) {
        double confidence =
                run == null ? InterimAnalyses.CONFIDENCE : run.plan().confidence();
        StatedClaims claims = run == null ? StatedClaims.NONE : run.statedClaims();
        JvmNames jvms = new JvmNames(results, run);
        List<StepSeries> timed = Series.group(results.measurements(), OwnSeries.DIMENSION).stream()
                .flatMap(series -> step(series, jvms, confidence).stream())
                .sorted(ORDER)
                .toList();
        List<StepSeries> steps = timed.stream()
                .filter(step -> step.paired()
                        || timed.stream().noneMatch(other -> other.paired() && ORDER.compare(step, other) == 0))
                .toList();
        List<ClaimFinding> judged = steps.stream()
                .flatMap(step -> claims.on(step.algorithm()).map(claim -> judge(step, claim, confidence)).stream())
                .toList();
        return new ClaimFindings(steps, judged, confidence);
    }

    /** A paired series is known by its counters, so that a subclass of the benchmark is judged like it. */
    private static Optional<StepSeries> step(Series series, JvmNames jvms, double confidence) {
        BenchmarkKey subject = series.subject();
        boolean paired = StepExponent.isPaired(series);
        return Algorithm.withId(subject.param("algorithm"))
                .filter(algorithm -> paired || subject.benchmark().equals(Workload.ITERATION.jmhName()))
                .map(algorithm -> {
                    Fit fit = new Fit(series);
                    Estimate exponent = paired ? StepExponent.of(fit, algorithm.yardstick(), confidence) : fit.tail();
                    return new StepSeries(
                            algorithm,
                            subject.param("generator"),
                            subject.param("backend"),
                            jvms.of(subject),
                            fit,
                            paired,
                            exponent);
                });
    }

    private static ClaimFinding judge(StepSeries step, Claim claim, double confidence) {
        if (!step.paired()) {
            return new ClaimFinding(
                    step,
                    claim,
                    ClaimFinding.Basis.RAW,
                    step.exponent(),
                    Verdict.of(step.times(), claim.exponent(), claim.atLeast()));
        }
        StepExponent judged = StepExponent.judge(step.times(), step.algorithm().yardstick(), claim, confidence);
        ClaimFinding.Basis basis =
                judged.ofNewtonSystems() ? ClaimFinding.Basis.NEWTON_SYSTEMS : ClaimFinding.Basis.PAIRED;
        return new ClaimFinding(step, claim, basis, judged.exponent(), judged.verdict());
    }

    public List<ClaimFinding> with(Verdict.Kind word) {
        return all.stream().filter(finding -> finding.verdict().word() == word).toList();
    }

    public List<ClaimFinding> refuted() {
        return all.stream().filter(finding -> finding.verdict().contradicts()).toList();
    }

    /** Whether no step was timed beside a yardstick. */
    public boolean isRaw() {
        return steps.stream().noneMatch(StepSeries::paired);
    }

    /** The steps that stand for the run in a figure: those with a claim, on the first setting that has the most. */
    public List<StepSeries> sample() {
        List<StepSeries> claimed =
                all.isEmpty() ? steps : all.stream().map(ClaimFinding::step).toList();
        return claimed.stream()
                .map(first -> claimed.stream().filter(first::sharesSettingWith).toList())
                .reduce(BinaryOperator.maxBy(Comparator.comparingInt(List::size)))
                .orElse(List.of());
    }

    /** The findings on each algorithm and generator, over all backends and JVMs. */
    public List<List<ClaimFinding>> byClaim() {
        return List.copyOf(all.stream()
                .collect(Collectors.groupingBy(
                        finding -> Map.entry(
                                finding.step().algorithm(), finding.step().generator()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    }

    /** The verdicts that were reached among these findings; none if all are inconclusive. */
    public static Set<Verdict.Kind> decided(List<ClaimFinding> findings) {
        return findings.stream()
                .map(ClaimFinding::verdict)
                .filter(Verdict::isDecided)
                .map(Verdict::word)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
