package dev.colourful.run;

import dev.colourful.generator.Generator;
import dev.colourful.linalg.Backends;
import dev.colourful.run.store.Workload;
import dev.colourful.solver.Algorithm;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A line of a preset's table. */
record Row(
        Workload benchmark,
        List<String> algorithms,
        List<String> generators,
        List<Integer> dimensions,
        List<String> backends,
        int forks,
        int stretch,
        int instances,
        boolean allJvms) {
    /** A star stands for all there are, a plus for the rules on the class path, and a dash for a parameter that the benchmark lacks. Settings follow the JVMs. */
    static Row parse(String line) {
        String[] columns = line.strip().split("\\s+", -1);
        return new Row(
                Workload.named(columns[0]),
                algorithms(columns[1]),
                list(
                        columns[2],
                        Arrays.stream(Generator.values()).map(Generator::id).toList()),
                list(columns[3], List.of()).stream().map(Integer::valueOf).toList(),
                list(columns[4], Backends.ids()),
                Integer.parseInt(columns[5]),
                setting(columns, "stretch"),
                setting(columns, "instances"),
                columns[6].equals("all"));
    }

    /** Such as stretch=2; it is 1 where the row has none. */
    private static int setting(String[] columns, String name) {
        return Arrays.stream(columns)
                .filter(column -> column.startsWith(name + "="))
                .mapToInt(column -> Integer.parseInt(column.substring(name.length() + 1)))
                .findFirst()
                .orElse(1);
    }

    private static List<String> algorithms(String column) {
        List<String> provided = Arrays.stream(Algorithm.values())
                .filter(Algorithm::isFromClassPath)
                .map(Algorithm::id)
                .toList();
        return list(column, Arrays.stream(Algorithm.values()).map(Algorithm::id).toList()).stream()
                .flatMap(id -> id.equals("+") ? provided.stream() : Stream.of(id))
                .toList();
    }

    private static List<String> list(String column, List<String> all) {
        return column.equals("*") ? all : List.of(column.split(",", -1));
    }

    /** The same cells for another benchmark. */
    Row as(Workload other, int otherStretch) {
        return new Row(other, algorithms, generators, dimensions, backends, forks, otherStretch, instances, allJvms);
    }

    Row only(String algorithm) {
        return new Row(
                benchmark, List.of(algorithm), generators, dimensions, backends, forks, stretch, instances, allJvms);
    }
}
