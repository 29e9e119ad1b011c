package dev.colourful.benchmark.run;

import dev.colourful.analysis.InterimAnalyses;
import dev.colourful.benchmark.store.Timing;
import dev.colourful.benchmark.store.Workload;
import java.util.List;
import java.util.Locale;

/**
 * The ready-made grids. A row is every combination of its columns: benchmark, algorithms, generators, dimensions,
 * backends; then forks, stretch, and whether all JVMs run it or only the first. The stretch lengthens iterations where
 * operations are slow and unequal, so that each times many. A cell in several rows gets the most forks and stretch.
 * Each paired series brings the cells of its yardstick with it, and is left out where a clock row has the series.
 * Before the table come the timing, a cell's budget, the looks at a claim, and the time that further forks may not
 * take the run past: so many seconds for the first JVM, and so many for each other.
 */
public enum Preset {
    QUICK(new Timing(3, 3, 40, 1500), 60, new InterimAnalyses(List.of(3, 6, 10)), 215, 215, """
            clock   A2,A7,A2-fast                   G1  24,192,384,768 ejml           3  1  all
            clock   A4,A6-fast                      G1  24,96,192,384  ejml           3  1  all
            clock   A6                              G1  24,64,128,256  ejml           3  1  all
            clock   A2-quartic                      G1  24,48,96,192   ejml           3  1  all
            paired  A1,A3,A5,A2-quartic,A6,A6-fast  G1  24,48,96,192   ejml,openblas  3  1  all
            paired  A2,A4,A7,A2-fast                G1  24,96,192,384  ejml,openblas  3  1  all
            ratio   A2                              G1  24,96,384      *              5  1  all
            solve   A1,A2,A3,A4,A5,A6,auto          G1  48             ejml,openblas  1  2  all
            solve   A2-quartic,A2-fast,A6-fast      G1  48             ejml,openblas  1  2  all
            solve   A7                              G1  12             ejml,openblas  1  2  all
            """),
    STANDARD(new Timing(3, 3, 40, 1500), 120, new InterimAnalyses(List.of(3, 6, 10)), 720, 120, """
            paired        A1,A3,A5,A2-quartic,A6-fast     G1     24,48,96,192   ejml,java,openblas  3  1   first
            paired        A6                              G1     32,64,128,256  ejml,java,openblas  3  1   first
            paired        A2,A4,A7,A2-fast                G1     24,96,192,384  ejml,java,openblas  3  1   first
            ratio         A2                              G1     24,96,384      *                   6  1   all
            solve         A1,A2,A3,A4,A5,A6,A3-fast,auto  *      24             java                3  1   first
            solve         A2,A3,A4,A5,A3-fast,auto        *      96             java                3  1   first
            solve         A2-quartic,A2-fast,A6-fast      G1     24             java                3  1   first
            solve         A7                              G1     12             java                3  2   first
            distribution  auto,A4                         G3     96             java                2  8   first
            api           -                               G1,G3  96,384         -                   3  10  first
            """),
    REFERENCE(new Timing(3, 3, 40, 1500), 600, new InterimAnalyses(List.of(3, 6, 12)), 3100, 1000, """
            paired  A1,A3,A5,A2-quartic,A6-fast      G1              24,48,96,192   *     3  1   all
            paired  A6                               G1              32,64,128,256  *     3  1   all
            paired  A2,A4,A7,A2-fast                 G1              24,96,192,384  *     3  1   all
            ratio   A2                               G1              24,96,384      *     6  1   all
            solve   A1,A2,A3,A4,A5,A6,auto           *               6,12,24,48,96  java  3  1   first
            solve   A2,A3,A4,A5,auto                 *               192            java  5  1   first
            solve   A2,A4,auto                       *               384            java  5  1   first
            solve   A5                               G1,G4,G5,G6     384            java  5  1   first
            solve   A1                               G4              192            java  5  1   first
            solve   A6,A7,A6-fast                    G4              192,384        java  5  1   first
            solve   A7                               *               2,3,4,6        java  3  1   first
            solve   A7                               G1,G2,G3,G4,G5  12             java  3  4   first
            solve   A7                               G4              24,48,96       java  3  1   first
            solve   A1-fast,A2-fast,A3-fast,A4-fast  *               384            java  5  1   first
            solve   A5-fast                          *               384            java  5  1   first
            solve   A1-fast,A2-fast,A3-fast,A4-fast  *               96             java  3  1   first
            solve   A5-fast,A6-fast                  *               96             java  3  1   first
            solve   A2-quartic                       G1              96             java  3  1   first
            api     -                                *               384            -     4  10  first
            """),
    FULL(new Timing(5, 5, 200, 4000), 900, new InterimAnalyses(List.of(5, 8, 12)), 86_400, 86_400, """
            paired        A1,A3,A5,A2-quartic,A6,A6-fast   G1,G3  12,24,48,96,192,384        *  5  1  all
            paired        A2,A4,A7,A2-fast                 G1,G3  12,24,48,96,192,384,768    *  5  1  all
            paired        A1-fast,A3-fast,A4-fast,A5-fast  G1,G3  12,24,48,96,192,384        *  5  1  all
            ratio         A2,A2-fast                       G1     6,12,24,48,96,192,384,768  *  8  1  all
            solve         *                                *      6,12,24,48,96,192,384      *  3  2  all
            solve         auto                             *      768                        *  3  2  all
            distribution  auto,A3-fast,A4                  *      24,96                      *  3  2  all
            api           -                                *      6,24,96,384                -  5  5  all
            floor         -                                -      6,12,24,48,96,192,384,768  -  5  2  all
            generate      -                                *      24,96,384                  -  3  2  all
            configure     -                                G1     24,96,384                  -  3  2  all
            """);

    /** A cell with a fork to itself has to warm the whole JVM up, which takes about a second. */
    static final int LONE_STRETCH = 8;

    @SuppressWarnings("ImmutableEnumChecker") // a record of numbers
    final Timing timing;

    final double budgetSeconds;

    @SuppressWarnings("ImmutableEnumChecker") // a record of numbers
    final InterimAnalyses looks;

    private final double firstJvmSeconds;
    private final double otherJvmSeconds;
    private final String table;

    Preset(
            Timing timing,
            double budgetSeconds,
            InterimAnalyses looks,
            double firstJvmSeconds,
            double otherJvmSeconds,
            String table) {
        this.timing = timing;
        this.budgetSeconds = budgetSeconds;
        this.looks = looks;
        this.firstJvmSeconds = firstJvmSeconds;
        this.otherJvmSeconds = otherJvmSeconds;
        this.table = table;
    }

    /** The time past which further forks may not take the run. */
    double untilSeconds(int jvms) {
        return firstJvmSeconds + otherJvmSeconds * (jvms - 1);
    }

    List<Row> rows() {
        return table.lines().map(Row::parse).toList();
    }

    /** No preset times steps without their yardstick, but a user who asks for that gets the same cells. */
    List<Row> rows(Workload benchmark) {
        return benchmark == Workload.ITERATION
                ? rows(Workload.PAIRED).stream().map(Row::unpaired).toList()
                : rows().stream().filter(row -> row.benchmark() == benchmark).toList();
    }

    /** Where a yardstick is timed alone. The better a library's LU, the larger the order at which its efficiency settles. */
    static List<Integer> yardstickDimensions(Workload yardstick, String backend) {
        int smallest = switch (yardstick) {
            case UPDATE -> 192;
            case LU ->
                switch (backend) {
                    case "ejml" -> 256;
                    case "vector", "openblas" -> 640;
                    case "netlib" -> 512;
                    default -> 384;
                };
            default -> 384;
        };
        return List.of(smallest, 2 * smallest, 4 * smallest);
    }

    /** For a benchmark, or an algorithm, that was asked for and that the preset lacks. */
    static Row defaultRow(Workload benchmark) {
        int stretch = benchmark.sharing() == Workload.Sharing.NONE ? LONE_STRETCH : 2;
        return Row.parse(benchmark + " auto G1 24,48,96,192 ejml,openblas 3 " + stretch + " all");
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
