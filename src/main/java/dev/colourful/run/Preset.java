package dev.colourful.run;

import dev.colourful.analysis.statistics.InterimAnalyses;
import dev.colourful.run.store.Plan;
import dev.colourful.run.store.Timing;
import dev.colourful.run.store.Workload;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The ready-made grids. A row is every combination of its columns: benchmark, algorithms, generators, dimensions,
 * backends; then forks, and whether all JVMs run it or only the first. A stretch lengthens iterations where operations are
 * slow and unequal, so that each times many, and instances is the parameter of that name. A cell in several rows gets the
 * greatest of each.
 *
 * <p>The last three dimensions of a step are those at which its leading term shows on the clock. A6 has fewer forks at
 * d = 384, where recording one run takes a minute. Whole solves go as far as one takes some seconds.
 */
public enum Preset {
    QUICK(Timing.BRIEF, new Limits(60, List.of(4, 10), 420, 420), """
            count       A1,A2,A3,A4,A5,A6,A7,A2-quartic,A2-fast,A6-fast,+  G1     80,160                 ejml  4  all
            iteration   +                                                  G1     24,48,96,192           ejml  3  all
            iteration   A2                                                 G1     32,64,128,192,384,768  ejml  3  all
            iteration   A2-quartic                                         G1     32,64,128,256          ejml  3  all
            ratio       A2                                                 G1     32,256                 *     3  all
            solveratio  A2,A2-quartic,auto,+                               G1,G3  16,32,64               ejml  3  all
            """),
    STANDARD(Timing.SHORT, new Limits(600, List.of(5, 10), 2400, 120), """
            count         A1,A2,A3,A4,A5,A6,A7,A2-quartic,A2-fast,A6-fast,+   G1     80,112,160             ejml,java  5  first
            iteration     A1,A3,A4,A5,+                                       G1     48,96,192,384          ejml       5  first
            iteration     A6,A6-fast                                          G1     48,96,192              ejml       5  first
            iteration     A6,A6-fast                                          G1     384                    ejml       3  first
            iteration     A2                                                  G1     32,64,128,192,384,768  ejml       5  first
            iteration     A2-quartic                                          G1     32,64,128,256          ejml       5  first
            iteration     A7                                                  G1     96,192,384,768         ejml       5  first
            iteration     A2-fast                                             G1     192,384,768,1536       ejml       5  first
            ratio         A2                                                  G1     24,96,384              *          6  all
            solveratio    A1-cold,A2,A3-cold,A4,A5-cold,A6,A2-quartic,auto,+  *      16,32,64               ejml       5  first
            solveratio    A1,A3,A5,A2-fast,A3-fast,A6-fast                    G1,G3  16,32,64               ejml       5  first
            solve         A7                                                  G1     12                     ejml       3  first  stretch=2
            distribution  auto,A4                                             G3     96                     java       2  first  stretch=8
            api           -                                                   G1,G3  96,384                 -          3  first  stretch=10
            """),
    REFERENCE(Timing.SHORT, new Limits(600, List.of(5, 10), 4800, 400), """
            count       A1,A2,A3,A4,A5,A6,A7,A2-quartic,A2-fast,A6-fast,+  G1              80,112,160             ejml        5  first
            iteration   A1,A3,A4,A5,+                                      G1              48,96,192,384          ejml        5  first
            iteration   A6,A6-fast                                         G1              48,96,192              ejml        5  first
            iteration   A6,A6-fast                                         G1              384                    ejml        3  first
            iteration   A2                                                 G1              32,64,128,192,384,768  ejml        5  first
            iteration   A2-quartic                                         G1              32,64,128,256          ejml        5  first
            iteration   A7                                                 G1              96,192,384,768         ejml        5  first
            iteration   A2-fast                                            G1              192,384,768,1536       ejml        5  first
            ratio       A2                                                 G1              24,96,384,1536         *           4  all
            ratio       A2                                                 G1              384,1536               openblas@2  4  first
            solveratio  A1,A2,A3,A4,A5,A6,A2-quartic,auto,+                *               3,6,12,24,48,96        ejml        4  first
            solveratio  A2,A3,A4,A5,auto                                   *               192                    ejml        4  first
            solveratio  A2-quartic                                         G1,G4,G5,G6     192                    ejml        4  first
            solveratio  A2,A4                                              G1,G4,G5,G6     384                    ejml        4  first
            solveratio  A7                                                 *               3,6                    ejml        4  first
            solveratio  A7                                                 G1,G2,G3,G4,G5  12                     ejml        4  first
            solveratio  A1,A6,A7                                           G4              24,48,96,192,384       ejml        4  first
            solveratio  A1-cold,A3-cold,A5-cold                            *               96                     ejml        4  first
            solveratio  A1-fast,A2-fast,A3-fast,A4-fast,A5-fast,auto       *               96,192,384             ejml        4  first
            solveratio  A6-fast                                            G4,G5,G6        96,192,384             ejml        4  first
            solveratio  A6-fast                                            G1,G2,G3        24,48,96               ejml        4  first
            solveratio  A2-fast,A3-fast,A4-fast,auto                       *               384                    java        4  first
            solveratio  auto                                               *               768                    ejml        4  first
            api         -                                                  *               384                    -           3  first  stretch=25
            """),
    FULL(Timing.LONG, new Limits(900, List.of(5, 8, 12), 86_400, 86_400), """
            count         *                                G1,G3  80,112,160                  *  5  all
            iteration     A1,A3,A4,A5,A6,A6-fast           G1,G3  12,24,48,96,192,384         *  5  all
            iteration     A2-quartic                       G1,G3  12,24,48,64,128,256         *  5  all
            iteration     A2,A7                            G1,G3  12,24,48,96,192,384,768     *  5  all
            iteration     A2-fast                          G1,G3  24,48,96,192,384,768,1536   *  5  all
            iteration     A1-fast,A3-fast,A4-fast,A5-fast  G1,G3  12,24,48,96,192,384         *  5  all
            ratio         A2,A2-fast                       G1     6,12,24,48,96,192,384,768   *  8  all
            solveratio    *                                *      6,12,24,48,96,192,384       *  5  all    instances=4
            solve         auto                             *      768                         *  3  all    stretch=2
            distribution  auto,A3-fast,A4                  *      24,96                       *  3  all    stretch=2
            api           -                                *      6,24,96,384                 -  5  all    stretch=5
            floor         -                                -      6,12,24,48,96,192,384,768   -  5  all    stretch=2
            generate      -                                *      24,96,384                   -  3  all    stretch=2
            configure     -                                G1     24,96,384                   -  3  all    stretch=2
            """);

    /**
     * How far a run may go.
     *
     * @param cellSeconds a cell's budget
     * @param looks the numbers of forks after which a claim is judged
     * @param firstJvmSeconds further forks may not take the run past this, and {@code otherJvmSeconds} for each other JVM
     */
    record Limits(double cellSeconds, InterimAnalyses looks, double firstJvmSeconds, double otherJvmSeconds) {
        Limits(double cellSeconds, List<Integer> looks, double firstJvmSeconds, double otherJvmSeconds) {
            this(cellSeconds, new InterimAnalyses(looks), firstJvmSeconds, otherJvmSeconds);
        }

        double untilSeconds(int jvms) {
            return firstJvmSeconds + otherJvmSeconds * (jvms - 1);
        }
    }

    /** Rows that no preset runs unasked: for claims that are judged on the clock, and for a user's instances. */
    private static final String ON_REQUEST = """
            clock   A2,A4,A7,A2-fast                G1  24,96,192,384  ejml  5  all
            clock   A2-quartic                      G1  24,64,128,256  ejml  5  all
            paired  A1,A3,A5,A2-quartic,A6,A6-fast  G1  24,48,96,192   ejml  5  all
            paired  A2,A4,A7,A2-fast                G1  24,96,192,384  ejml  5  all
            instance  A1,A2,A3,A4,A5,A6,auto,+  -  2  java  3  all
            """;

    /** A cell with a fork to itself has to warm the whole JVM up, which takes about a second. */
    static final int LONE_STRETCH = 8;

    @SuppressWarnings("ImmutableEnumChecker") // a record of numbers
    final Timing timing;

    @SuppressWarnings("ImmutableEnumChecker") // a record of numbers
    final Limits limits;

    private final String table;

    Preset(Timing timing, Limits limits, String table) {
        this.timing = timing;
        this.limits = limits;
        this.table = table;
    }

    /** Whether the plan's budget is not that of its preset. */
    public static boolean hasOtherBudget(Plan plan) {
        return Stream.of(values())
                .anyMatch(
                        one -> one.toString().equals(plan.preset()) && one.limits.cellSeconds != plan.budgetSeconds());
    }

    List<Row> rows() {
        return table.lines().map(Row::parse).toList();
    }

    /** The rows for a benchmark that was asked for. Solves that are timed alone get the cells of those that take turns. */
    List<Row> rows(Workload benchmark) {
        List<Row> own =
                rows().stream().filter(row -> row.benchmark() == benchmark).toList();
        return switch (benchmark) {
            case CLOCK, PAIRED, INSTANCE ->
                ON_REQUEST
                        .lines()
                        .map(Row::parse)
                        .filter(row -> row.benchmark() == benchmark)
                        .toList();
            case SOLVE ->
                Stream.concat(own.stream(), rows(Workload.SOLVERATIO).stream().map(row -> row.as(benchmark, 2)))
                        .toList();
            default -> own;
        };
    }

    /** Where a yardstick is timed alone. The better a library's LU, the larger the order at which its efficiency settles. */
    static List<Integer> yardstickDimensions(Workload yardstick, String backend) {
        int smallest = switch (yardstick) {
            case UPDATE -> 192;
            case LU ->
                switch (backend) {
                    case "ejml" -> 192;
                    case "ojalgo" -> 256;
                    case "java", "netlib:reference" -> 384;
                    case "openblas" -> 1000;
                    default -> 640;
                };
            default -> 384;
        };
        return List.of(smallest, 2 * smallest, 4 * smallest);
    }

    /** For a benchmark, or an algorithm, that was asked for and that the preset lacks. */
    static Row defaultRow(Workload benchmark) {
        if (benchmark == Workload.COUNT) {
            return Row.parse("count auto G1 80,112,160 ejml 5 all");
        }
        int stretch = benchmark.kind().sharesForks() ? 2 : LONE_STRETCH;
        return Row.parse(benchmark + " auto G1 24,48,96,192 ejml,openblas 3 all stretch=" + stretch);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
