package dev.colourful.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * JMH results, from any number of files.
 *
 * @param origin the paths that were read, for messages
 * @param runs the run folders among them, by their measurements' source
 * @param notes what could not be used
 */
public record Results(String origin, List<Measurement> measurements, Map<String, Path> runs, List<String> notes) {
    /** Reads JSON, CSV and SCSV files, and searches folders for them. */
    public static Results read(List<Path> paths) throws IOException {
        return ResultFiles.read(paths);
    }

    /** The name of the nth of several sources or JVMs that would share one. */
    public static String numbered(String name, long nth) {
        return nth == 1 ? name : (name + " #" + nth).strip();
    }

    public Results where(Predicate<Subject> wanted) {
        return new Results(
                origin,
                measurements.stream().filter(m -> wanted.test(m.subject())).toList(),
                runs,
                notes);
    }

    /** In alphabetical order, so that the order of the cells does not choose the baseline. */
    public List<String> jvms() {
        return measurements.stream()
                .map(cell -> cell.subject().jvm())
                .distinct()
                .sorted()
                .toList();
    }

    Map<String, List<Measurement>> byBenchmark() {
        return measurements.stream()
                .collect(Collectors.groupingBy(m -> m.subject().benchmark(), LinkedHashMap::new, Collectors.toList()));
    }
}
