package dev.colourful.report.runs;

import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.Series;
import dev.colourful.analysis.Subject;
import dev.colourful.report.foreign.Labels;
import dev.colourful.report.runs.RunFacts.Gap;
import dev.colourful.run.store.Workload;
import dev.colourful.solver.Algorithm;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The results of this project's own benchmarks from one source, as lines in the order of the algorithms' table. */
public final class OwnRun {
    public static final String STEP = Workload.ITERATION.shortName();
    public static final String SOLVE = Workload.SOLVE.shortName();
    public static final String PASS = Workload.FLOOR.shortName();
    static final String GENERATE = Workload.GENERATE.shortName();
    static final String CONFIGURE = Workload.CONFIGURE.shortName();
    public static final String DIMENSION = "dimension";
    static final String BASELINE = "ejml";

    static final Comparator<Line> ORDER = Comparator.<Line, Algorithm>comparing(
                    line -> line.algorithm().orElse(Algorithm.AUTO))
            .thenComparing(line -> String.join(" ", line.labels()));

    private final List<Line> lines = new ArrayList<>();

    public OwnRun(Results results, List<Gap> gaps) {
        List<Measurement> cells = results.where(OwnRun::owns).measurements();
        List<Series> all = new ArrayList<>(Series.group(cells, DIMENSION));
        for (Gap gap : gaps) {
            if (all.stream().noneMatch(series -> alike(series.subject(), gap.series()))) {
                all.add(new Series(gap.series(), DIMENSION, new TreeMap<>()));
            }
        }
        List<Subject> subjects = all.stream().map(Series::subject).toList();
        List<String> jvms = subjects.stream().map(Subject::jvm).distinct().toList();
        for (Series series : all) {
            Subject subject = series.subject();
            NavigableMap<Double, String> missing = new TreeMap<>();
            gaps.stream()
                    .filter(gap -> alike(subject, gap.series()))
                    .forEach(gap -> missing.put((double) gap.dimension(), gap.status()));
            Labels variants = new Labels(
                    subjects.stream().filter(other -> alike(subject, other)).toList());
            lines.add(new Line(series, shortName(subject.jvm(), jvms), variants.of(subject), missing));
        }
        lines.sort(ORDER);
    }

    public static boolean owns(Subject subject) {
        return subject.benchmark().startsWith("dev.colourful.benchmark.");
    }

    /** Counted operations for each step; NaN where the count would leave out the nearest-point method. */
    static double flops(Line step, Measurement cell) {
        return step.algorithm().filter(Algorithm::usesNearestPoint).isPresent()
                        && !(cell.per("newtonSteps", "steps") > 0)
                ? Double.NaN
                : cell.per("flops", "steps");
    }

    static double gigaflops(Line step, Measurement cell) {
        return flops(step, cell) / cell.seconds() / 1e9;
    }

    /** A paired step's score is that of the step alone, and so stands for {@link #STEP} where a run lacks that. */
    public List<Line> lines(String benchmark) {
        List<Line> own = lines.stream()
                .filter(line -> line.subject().shortName().equals(benchmark))
                .toList();
        return own.isEmpty() && benchmark.equals(STEP) ? lines(Workload.PAIRED.shortName()) : own;
    }

    /** The one-thread cell of a benchmark that has no algorithm, from the same JVM as {@code solve}. */
    Optional<Measurement> yardstick(String benchmark, Line solve, double dimension) {
        return lines(benchmark).stream()
                .filter(line -> line.jvm().equals(solve.jvm()) && line.isOnOneThread())
                .flatMap(line -> Stream.ofNullable(line.cells().get(dimension)))
                .findFirst();
    }

    private static boolean alike(Subject a, Subject b) {
        return a.shortName().equals(b.shortName())
                && a.jvm().equals(b.jvm())
                && Stream.of("algorithm", "generator", "backend")
                        .allMatch(param -> a.param(param).equals(b.param(param)));
    }

    /** The feature release alone where that tells the JVMs apart. */
    private static String shortName(String jvm, List<String> jvms) {
        if (jvms.size() == 1) {
            return "";
        }
        return jvms.stream().map(OwnRun::release).distinct().count() == jvms.size() ? release(jvm) : jvm;
    }

    private static String release(String version) {
        return version.replaceFirst("\\..*", "");
    }
}
