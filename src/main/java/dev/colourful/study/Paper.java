package dev.colourful.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.colourful.solver.Algorithm;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.List;

/** The tables of Deza, Huang, Stephen and Terlaky, "The Colourful Feasibility Problem". */
public final class Paper {
    public static final List<String> ALGORITHMS = Algorithm.builtIn().stream()
            .filter(Algorithm::isInPaper)
            .map(Algorithm::id)
            .toList();
    static final List<String> GENERATORS = List.of("G1", "G2", "G3", "G4", "G5", "G6");

    /** The generators that take a tube angle, and that the paper made to be ill-conditioned. */
    public static final List<String> TUBES = List.of("G2", "G3");

    /** A cell of iteration counts. Its status is measured, unstable or large; only the first has numbers. */
    public record Count(String generator, String algorithm, int dimension, String status, double mean, long max) {
        public boolean measured() {
            return status.equals("measured");
        }
    }

    /** The mean time of an iteration on G1, in MATLAB. */
    public record Time(String algorithm, int dimension, double seconds) {}

    private static final List<Count> COUNTS =
            rows("paper-iterations.csv").stream().map(Paper::count).toList();

    private Paper() {}

    /** One column of one table, by rising dimension; empty for an algorithm that the paper does not have. */
    public static List<Count> column(String generator, String algorithm) {
        String rule = Algorithm.stored(algorithm).original().id();
        return COUNTS.stream()
                .filter(c -> c.generator().equals(generator) && c.algorithm().equals(rule))
                .toList();
    }

    public static List<Time> times() {
        return rows("paper-seconds-per-iteration.csv").stream()
                .filter(row -> !row.getField("seconds").isEmpty())
                .map(row -> new Time(
                        row.getField("algorithm"),
                        Integer.parseInt(row.getField("d")),
                        Double.parseDouble(row.getField("seconds"))))
                .toList();
    }

    /** The paper's sample size; a dimension between two of its own takes that of the larger. */
    static int samples(int dimension) {
        return dimension <= 3 ? 100_000 : dimension <= 12 ? 10_000 : dimension <= 48 ? 1000 : 100;
    }

    private static Count count(NamedCsvRecord row) {
        boolean blank = row.getField("mean").isEmpty();
        return new Count(
                row.getField("generator"),
                row.getField("algorithm"),
                Integer.parseInt(row.getField("d")),
                row.getField("status"),
                blank ? Double.NaN : Double.parseDouble(row.getField("mean")),
                blank ? 0 : Long.parseLong(row.getField("max")));
    }

    private static List<NamedCsvRecord> rows(String resource) {
        try (var csv = CsvReader.builder()
                .commentStrategy(CommentStrategy.SKIP)
                .ofNamedCsvRecord(
                        new InputStreamReader(requireNonNull(Paper.class.getResourceAsStream(resource)), UTF_8))) {
            return csv.stream().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
