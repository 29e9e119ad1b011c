package dev.colourful.benchmark.findings;

import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.Series;
import dev.colourful.benchmark.store.Entry;
import dev.colourful.benchmark.store.JvmNames;
import dev.colourful.benchmark.store.RunRecord;
import dev.colourful.benchmark.store.Workload;
import dev.colourful.solver.Algorithm;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One series of this project's own benchmarks, by dimension.
 *
 * @param jvm its name; empty where the run has only one
 * @param gaps the status of each cell that did not finish
 */
public record OwnSeries(Series series, String jvm, NavigableMap<Double, Entry.Status> gaps) {
    public static final String DIMENSION = "dimension";

    private static final Comparator<OwnSeries> ORDER = Comparator.comparing(OwnSeries::generator)
            .thenComparing(one -> one.algorithm().orElse(Algorithm.AUTO))
            .thenComparing(OwnSeries::backend)
            .thenComparing(OwnSeries::jvm);

    public static boolean owns(BenchmarkKey subject) {
        return subject.benchmark().startsWith("dev.colourful.benchmark.");
    }

    /** The series of one benchmark, with those that the run planned and of which no cell has a time. */
    static List<OwnSeries> of(Workload benchmark, Results results, @Nullable RunRecord run) {
        JvmNames jvms = new JvmNames(results, run);
        List<OwnSeries> all = new ArrayList<>();
        Results own = results.where(subject -> subject.benchmark().equals(benchmark.jmhName()));
        Series.group(own.measurements(), DIMENSION)
                .forEach(series -> all.add(new OwnSeries(series, jvms.of(series.subject()), new TreeMap<>())));
        if (run != null) {
            run.cells().stream()
                    .filter(entry -> entry.cell().benchmark() == benchmark && entry.status() != Entry.Status.DONE)
                    .forEach(entry ->
                            addGap(all, entry, run.resultsName(entry.cell().jvm()), jvms));
        }
        all.sort(ORDER);
        return all;
    }

    private static void addGap(List<OwnSeries> all, Entry entry, String jvm, JvmNames jvms) {
        Map<String, String> params = entry.cell().params();
        params.remove(DIMENSION);
        BenchmarkKey subject =
                new BenchmarkKey("", jvm, "", entry.cell().benchmark().jmhName(), "", 1, params);
        OwnSeries empty =
                new OwnSeries(new Series(subject, DIMENSION, new TreeMap<>()), jvms.of(subject), new TreeMap<>());
        if (all.stream().noneMatch(empty::isLike)) {
            all.add(empty);
        }
        all.stream()
                .filter(empty::isLike)
                .forEach(one -> one.gaps.put((double) entry.cell().dimension(), entry.status()));
    }

    /** Whether the two differ at most in what no preset varies, such as the seed. */
    public boolean isLike(OwnSeries other) {
        return jvm.equals(other.jvm)
                && subject().benchmark().equals(other.subject().benchmark())
                && Stream.of("algorithm", "generator", "backend")
                        .allMatch(param ->
                                subject().param(param).equals(other.subject().param(param)));
    }

    public BenchmarkKey subject() {
        return series.subject();
    }

    public NavigableMap<Double, Measurement> cells() {
        return series.bySize();
    }

    /** Empty for a benchmark with no algorithm, or with one that only another version knows. */
    public Optional<Algorithm> algorithm() {
        return Algorithm.withId(subject().param("algorithm"));
    }

    public String generator() {
        return subject().param("generator");
    }

    public String backend() {
        return subject().param("backend");
    }

    /** The solver's own threads. */
    public int threads() {
        return threadsOf(subject());
    }

    static int threadsOf(BenchmarkKey subject) {
        String threads = subject.param("threads");
        return threads.matches("\\d{1,9}") ? Integer.parseInt(threads) : 1;
    }
}
