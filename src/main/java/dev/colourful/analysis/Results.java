package dev.colourful.analysis;

import static java.util.Objects.requireNonNull;

import dev.colourful.analysis.Measurement.Metric;
import dev.colourful.analysis.jmh.JmhResult;
import dev.colourful.input.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * JMH results, from any number of files.
 *
 * @param origin the paths that were read, for messages
 * @param runs the run folders among them, by their measurements' source
 * @param notes what the reader should know of how the files were taken
 * @param losses those of the notes that tell of results which could not be used
 */
public record Results(
        String origin,
        List<Measurement> measurements,
        Map<String, Path> runs,
        List<String> notes,
        List<String> losses) {
    public Results(String origin, List<Measurement> measurements, Map<String, Path> runs, List<String> notes) {
        this(origin, measurements, runs, notes, List.of());
    }

    /** Reads JSON, CSV, SCSV and text files, and searches folders for them. */
    public static Results read(List<Path> paths) throws IOException {
        return ResultFiles.read(paths);
    }

    /** The name of the nth of several sources or JVMs that would share one. */
    public static String numbered(String name, long nth) {
        return nth == 1 ? name : (name + " #" + nth).strip();
    }

    public Stream<BenchmarkKey> subjects() {
        return measurements.stream().map(Measurement::key);
    }

    /** The same origin and notes, with other cells. */
    public Results with(List<Measurement> cells) {
        return new Results(origin, cells, runs, notes, losses);
    }

    public Results withNote(String note) {
        List<String> more = Stream.concat(notes.stream(), Stream.of(note)).toList();
        return new Results(origin, measurements, runs, more, losses);
    }

    public Results where(Predicate<BenchmarkKey> wanted) {
        return with(measurements.stream().filter(m -> wanted.test(m.key())).toList());
    }

    /** The same cells, each with a secondary result in place of its time. A benchmark that never has it is left out. */
    public Results ofMetric(String name) {
        List<Measurement> cells = new ArrayList<>();
        String meaningless = "";
        List<String> allLosses = new ArrayList<>(losses);
        List<String> allNotes = new ArrayList<>(notes);

        // A benchmark's timed cells lack the counts of its counted ones, and that is no loss.
        for (List<Measurement> ofOne :
                by(key -> Map.entry(key.benchmark(), key.quantity())).values()) {
            String benchmark = ofOne.get(0).key().shortName();
            String label = JmhResult.secondaryName(ofOne.get(0).key().benchmark(), name.replaceFirst("^:", ""));
            List<Measurement> having = ofOne.stream()
                    .filter(cell -> cell.metrics().containsKey(label))
                    .toList();
            Function<Measurement, Metric> metric =
                    cell -> requireNonNull(cell.metrics().get(label));
            if (having.stream().anyMatch(cell -> Measurements.isTimeOfCountedRun(cell, metric.apply(cell)))) {
                meaningless = benchmark + ": its " + name + " rests on the times of a counted run, which mean nothing";
                allNotes.add(meaningless + ", and is left out");
                continue;
            }
            if (having.stream().map(metric).anyMatch(Measurements::isTotal)) {
                throw new BadInputException(
                        origin + ": the " + label + " of " + benchmark
                                + " is a total over all the operations that fitted in the run, so it follows the run's length and not"
                                + " the cost of one; take a result for each operation, such as gc.alloc.rate.norm or work.bytecodes");
            }
            List<Measurement> usable = Measurements.usable(having.stream()
                    .map(cell -> Measurements.ofMetric(cell, label, metric.apply(cell)))
                    .toList());
            cells.addAll(usable);
            if (usable.size() < ofOne.size()) {
                String note = benchmark + ": left out " + (ofOne.size() - usable.size()) + " of " + ofOne.size()
                        + " results, whose " + name + " is missing or not above 0";
                allNotes.add(note);
                if (!having.isEmpty()) {
                    allLosses.add(note);
                }
            }
        }
        if (cells.isEmpty() && !meaningless.isEmpty()) {
            throw new BadInputException(origin + ": " + meaningless);
        }
        if (cells.isEmpty()) {
            String known = measurements.stream()
                    .flatMap(cell -> cell.metrics().keySet().stream())
                    .filter(one -> !one.startsWith(LineGrowth.PATH))
                    .map(one -> one.startsWith(LineGrowth.LINE) ? LineGrowth.LINE + "CLASS.METHOD:LINE" : one)
                    .distinct()
                    .sorted()
                    .collect(Collectors.joining(", "));
            throw new BadInputException(origin + ": no result has a " + name + " above 0; "
                    + (known.isEmpty()
                            ? "there are no secondary results, which -prof gc would add"
                            : "the secondary results are " + known));
        }
        return new Results(origin, cells, runs, allNotes, allLosses);
    }

    /** In alphabetical order, so that the order of the cells does not choose the baseline. */
    public List<String> jvms() {
        return subjects().map(BenchmarkKey::jvm).distinct().sorted().toList();
    }

    /** The cells that share a trait, in order of first appearance. */
    <T> Map<T, List<Measurement>> by(Function<BenchmarkKey, T> trait) {
        return measurements.stream()
                .collect(Collectors.groupingBy(m -> trait.apply(m.key()), LinkedHashMap::new, Collectors.toList()));
    }
}
