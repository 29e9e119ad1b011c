package dev.colourful.run.claims;

import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.Fit;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.Series;
import dev.colourful.analysis.jmh.Quantity;
import dev.colourful.analysis.statistics.Estimate;
import dev.colourful.analysis.statistics.Verdict;
import dev.colourful.benchmark.steps.Yardstick;
import dev.colourful.run.store.Entry.Status;
import dev.colourful.run.store.JvmNames;
import dev.colourful.run.store.OwnResults;
import dev.colourful.run.store.RunRecord;
import dev.colourful.run.store.StatedClaims;
import dev.colourful.run.store.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The steps that one run timed, and the verdict on each claim that it tested, in the order of the table of algorithms.
 *
 * @param all those with a claim
 * @param unclaimed the steps that were counted and have none
 */
public record ClaimFindings(List<StepTimes> times, List<ClaimFinding> all, List<ClaimFinding> unclaimed) {
    public static ClaimFindings read(Path runFolder) throws IOException {
        return of(OwnResults.read(List.of(runFolder)), RunRecord.read(runFolder));
    }

    /** Groups, fits and judges the results of one source; {@code run} is its record, absent for plain JMH. */
    public static ClaimFindings of(Results results, @Nullable RunRecord run) {
        double confidence = run == null ? Estimate.USUAL_LEVEL : run.plan().confidence();
        StatedClaims claims = run == null ? StatedClaims.NONE : run.statedClaims();
        JvmNames jvms = new JvmNames(results, run);
        List<Series> series = Series.group(results.measurements(), "dimension");
        List<StepTimes> times = times(series, jvms, run, confidence);
        List<StepCounts> counts = series.stream()
                .filter(one -> Workload.COUNT.gave(one.key()))
                .filter(one -> one.key().quantity().equals(Quantity.BYTECODES))
                .flatMap(one -> Step.of(one.key(), jvms).map(step -> StepCounts.of(step, one, confidence)).stream())
                .toList();

        List<ClaimFinding> all = new ArrayList<>();
        List<ClaimFinding> unclaimed = new ArrayList<>();
        for (StepCounts counted : counts) {
            Optional<StepTimes> timed = times.stream()
                    .filter(one -> one.step().equals(counted.step()))
                    .findFirst();
            claims.on(counted.step().algorithm())
                    .ifPresentOrElse(
                            claim -> all.add(ClaimFinding.ofCounts(counted, timed, claim)),
                            () -> unclaimed.add(ClaimFinding.unclaimed(counted, timed)));
        }
        // A run that counts times its steps only to say how long they take, unless counting failed.
        boolean judgesRawTimes = run == null
                || !run.plans(Workload.COUNT)
                || run.cells(Status.FAILED).stream().anyMatch(one -> one.cell().isCounted());
        for (StepTimes timed : times) {
            if (counts.stream().noneMatch(counted -> counted.step().equals(timed.step()))
                    && (timed.paired() || judgesRawTimes)) {
                claims.on(timed.step().algorithm()).ifPresent(claim -> all.add(ClaimFinding.ofTimes(timed, claim)));
            }
        }
        all.sort(Comparator.comparing(ClaimFinding::step));
        unclaimed.sort(Comparator.comparing(ClaimFinding::step));
        return new ClaimFindings(times, List.copyOf(all), List.copyOf(unclaimed));
    }

    /** Every step that has an exponent to show, with a claim or without. */
    public List<ClaimFinding> rows() {
        return Stream.concat(all.stream(), unclaimed.stream())
                .sorted(Comparator.comparing(ClaimFinding::step))
                .toList();
    }

    /** A step that several benchmarks timed is kept once, on the first basis in the list. */
    private static List<StepTimes> times(
            List<Series> series, JvmNames jvms, @Nullable RunRecord run, double confidence) {
        List<Fit> fits = series.stream().map(Fit::new).toList();
        List<StepTimes> all = new ArrayList<>();
        for (Fit fit : fits) {
            Step.of(fit.series().key(), jvms)
                    .ifPresent(step -> exponent(fit, Yardstick.of(step.algorithm()), fits, run, confidence)
                            .ifPresent(exponent -> all.add(new StepTimes(step, fit, exponent))));
        }
        return all.stream()
                .filter(one -> all.stream()
                        .noneMatch(other -> other.step().equals(one.step())
                                && other.exponent()
                                                .basis()
                                                .compareTo(one.exponent().basis())
                                        < 0))
                .sorted(Comparator.comparing(StepTimes::step))
                .toList();
    }

    /** Empty for a series that is not of timed steps. */
    private static Optional<Exponent> exponent(
            Fit steps, Yardstick yardstick, List<Fit> fits, @Nullable RunRecord run, double confidence) {
        BenchmarkKey key = steps.series().key();
        if (!key.quantity().isTime()) {
            return Optional.empty();
        }
        if (!steps.series().bySize().values().stream().allMatch(Exponent.STEP::areIn)) {
            return Workload.ITERATION.gave(key) ? Optional.of(Exponent.raw(steps)) : Optional.empty();
        }
        if (Workload.CLOCK.gave(key)) {
            return Optional.of(Exponent.onTheClock(steps, confidence));
        }
        Fit link = fits.stream()
                .filter(fit -> {
                    BenchmarkKey other = fit.series().key();
                    return Workload.of(yardstick).gave(other)
                            && other.param("backend").equals(key.param("backend"))
                            && other.jvm().equals(key.jvm());
                })
                .findFirst()
                .orElse(null);
        return Optional.of(
                link != null || (run != null && run.timesYardsticks())
                        ? Exponent.paired(steps, link, confidence)
                        : Exponent.assumed(steps, Exponent.STEP, yardstick, confidence));
    }

    public List<ClaimFinding> with(Verdict.Kind word) {
        return all.stream().filter(finding -> finding.verdict().kind() == word).toList();
    }

    /** The level of the exponents' intervals, which is the same for all that have one. */
    public double level() {
        return rows().stream()
                .mapToDouble(finding -> finding.exponent().value().level())
                .max()
                .orElse(Estimate.USUAL_LEVEL);
    }

    public List<ClaimFinding> refuted() {
        return all.stream().filter(finding -> finding.verdict().contradicts()).toList();
    }

    /** The findings that stand for the run in a figure: those on the first setting that has the most. */
    public List<ClaimFinding> sample() {
        List<ClaimFinding> rows = rows();
        return rows.stream()
                .map(first -> rows.stream()
                        .filter(other -> other.step().sharesSettingWith(first.step()))
                        .toList())
                .reduce(BinaryOperator.maxBy(Comparator.comparingInt(List::size)))
                .orElse(List.of());
    }
}
