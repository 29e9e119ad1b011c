package dev.colourful.report.runs;

import dev.colourful.analysis.Fit;
import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.Series;
import dev.colourful.analysis.Subject;
import dev.colourful.report.foreign.Labels;
import dev.colourful.solver.Algorithm;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * One series of this project's own benchmarks, by dimension, with the cells that gave no time.
 *
 * @param jvm the JVM's name in tables; empty where the run has only one
 * @param variant what else sets it apart from its like, such as threads or a seed
 * @param gaps the status of each cell that has no time
 */
public record Line(Series series, String jvm, String variant, NavigableMap<Double, String> gaps) {
    static final List<String> HEADINGS = List.of("algorithm", "generator", "backend", "JDK", "variant");

    public Subject subject() {
        return series.subject();
    }

    public NavigableMap<Double, Measurement> cells() {
        return series.bySize();
    }

    /** Empty for a benchmark with no algorithm, or with one that only another version knows. */
    Optional<Algorithm> algorithm() {
        return Algorithm.withId(name());
    }

    public String name() {
        return subject().param("algorithm");
    }

    public String generator() {
        return subject().param("generator");
    }

    public String backend() {
        return subject().param("backend");
    }

    /** The same algorithm on the same backend and JVM. */
    boolean sharesRowWith(Line other) {
        return name().equals(other.name()) && backend().equals(other.backend()) && jvm.equals(other.jvm);
    }

    public boolean isOnOneThread() {
        return List.of("", "1").contains(subject().param("threads"));
    }

    Optional<Fit> fit() {
        return cells().isEmpty() ? Optional.empty() : Optional.of(new Fit(series));
    }

    /** One cell for each of {@link #HEADINGS}. */
    List<String> labels() {
        return List.of(name(), generator(), backend(), jvm, variant);
    }

    /** What it ran on, for a legend. */
    String setting() {
        return Labels.joined(List.of(backend(), jvm.isEmpty() ? "" : "JDK " + jvm, variant));
    }

    /** A text for each dimension: what {@code format} makes of its measurement, or the status of its gap. */
    NavigableMap<Double, String> texts(Function<Map.Entry<Double, Measurement>, String> format) {
        NavigableMap<Double, String> texts = new TreeMap<>(gaps);
        cells().entrySet().forEach(cell -> texts.put(cell.getKey(), format.apply(cell)));
        return texts;
    }
}
