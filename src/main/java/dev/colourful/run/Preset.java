package dev.colourful.run;

import dev.colourful.run.store.Timing;
import dev.colourful.run.store.Workload;
import java.util.List;
import java.util.Locale;

/**
 * The ready-made grids. A row is every combination of its columns: benchmark, algorithms, generators, dimensions,
 * backends; then forks, stretch, and whether all JVMs run it or only the first. The stretch lengthens iterations where
 * operations are slow and unequal, so that each times many. A cell in several rows gets the most forks and stretch.
 * A tail's slope rests on its two ends, so that is where extra forks go.
 */
public enum Preset {
    QUICK(new Timing(3, 2, 100, 1800), 60, """
            iteration  A1,A3,A5                    G1  24,48,96,192   ejml,openblas  2  1  all
            iteration  A2-quartic,A6,A6-fast       G1  24,48,96,192   ejml,openblas  2  1  all
            iteration  A6                          G1  192            ejml,openblas  2  3  all
            iteration  A2,A4,A7,A2-fast            G1  24,96,192,384  ejml,openblas  2  1  all
            iteration  A2,A4,A7                    G1  96,384         ejml           3  1  all
            solve      A1,A2,A3,A4,A5,A6,auto      G1  48             ejml,openblas  1  1  all
            solve      A2-quartic,A2-fast,A6-fast  G1  48             ejml,openblas  1  1  all
            solve      A7                          G1  12             ejml,openblas  1  2  all
            """),
    STANDARD(new Timing(5, 3, 200, 3000), 120, """
            iteration     A1,A3,A5,A2-quartic       G1     24,48,96,192      *              3  1  all
            iteration     A6,A6-fast                G1     24,48,96,192      *              3  1  all
            iteration     A6                        G1     192               *              3  3  all
            iteration     A2,A4,A7,A2-fast          G1     24,48,96,192,384  *              3  1  all
            solve         A1,A2-quartic,A6          G1     24,96             ejml,openblas  2  1  all
            solve         A2,A3,A5,A2-fast,A6-fast  G1     24,96             ejml,openblas  2  1  all
            solve         A7                        G1     6,12              ejml,openblas  2  1  all
            solve         auto,A4,A3-fast           *      24,96             ejml,openblas  2  1  all
            solve         auto                      *      384               openblas       2  1  all
            distribution  auto,A4                   G1,G3  96                openblas       2  3  all
            floor         -                         -      24,96,384         -              3  1  all
            generate      -                         G1     24,96,384         -              2  1  all
            configure     -                         G1     24,96,384         -              2  1  all
            """),
    REFERENCE(new Timing(5, 3, 200, 3000), 600, """
            iteration     A1,A3,A5,A2-quartic         G1     24,48,96,192   *              3  1  all
            iteration     A1,A3,A5,A2-quartic         G1     384            ejml,openblas  3  1  first
            iteration     A6,A6-fast                  G1     24,48,96,192   *              3  1  all
            iteration     A6                          G1     192            *              3  3  all
            iteration     A2,A4,A7,A2-fast            G1     48,96,192,384  *              3  1  all
            iteration     A2,A4,A7,A2-fast            G1     768            ejml,openblas  3  1  first
            iteration     A2,A4,A7,A2-fast            G1     192,768        ejml           6  1  first
            iteration     A6,A6-fast                  G1     48,192         ejml           6  1  first
            iteration     A2-quartic                  G1     96,384         ejml           5  1  first
            iteration     A1-fast,A3-fast,A4-fast     G1     48,96,192      openblas       3  1  first
            iteration     A5-fast,auto                G1     48,96,192      openblas       3  1  first
            solve         A1,A2,A3,A4,A5,A6           *      24             openblas       2  1  first
            solve         A2,A3,A4,A5,A3-fast         *      96             openblas       2  1  first
            solve         A4,A3-fast                  *      384            openblas       2  1  first
            solve         A6,A7                       G4     24,96,384      openblas       2  1  first
            solve         auto                        *      24,96,384      openblas       3  1  first
            solve         auto                        G1,G3  768            openblas       2  1  first
            solve         auto                        G1,G3  96             *              2  1  all
            solve         A1,A2,A3,A4,A5,A6           G1     96             ejml,openblas  1  1  first
            solve         A2-quartic,A2-fast,A6-fast  G1     96             ejml,openblas  1  1  first
            solve         A1-fast,A4-fast,A5-fast     G1     96             openblas       1  1  first
            solve         A7                          G1     12             ejml,openblas  1  1  first
            distribution  auto,A4                     G3     96             openblas       2  3  first
            floor         -                           -      24,96,384,768  -              3  1  first
            generate      -                           G1     24,96,384      -              2  1  first
            configure     -                           G1     24,96,384      -              2  1  first
            """),
    FULL(new Timing(5, 5, 400, 4000), 900, """
            iteration     A1,A3,A5,A2-quartic              G1,G3  12,24,48,96,192,384        *  5  1  all
            iteration     A6,A6-fast                       G1,G3  12,24,48,96,192,384        *  5  1  all
            iteration     A6                               G1,G3  192,384                    *  5  5  all
            iteration     A2,A4,A7,A2-fast                 G1,G3  12,24,48,96,192,384,768    *  5  1  all
            iteration     A1-fast,A3-fast,A4-fast,A5-fast  G1,G3  12,24,48,96,192,384        *  5  1  all
            solve         *                                *      6,12,24,48,96,192,384      *  3  1  all
            solve         auto                             *      768                        *  3  1  all
            distribution  auto,A3-fast,A4                  *      24,96                      *  3  1  all
            floor         -                                -      6,12,24,48,96,192,384,768  -  5  1  all
            generate      -                                *      24,96,384                  -  3  1  all
            configure     -                                G1     24,96,384                  -  3  1  all
            """);

    @SuppressWarnings("ImmutableEnumChecker") // a record of numbers
    final Timing timing;

    final double budgetSeconds;
    private final String table;

    Preset(Timing timing, double budgetSeconds, String table) {
        this.timing = timing;
        this.budgetSeconds = budgetSeconds;
        this.table = table;
    }

    List<Row> rows() {
        return table.lines().map(Row::parse).toList();
    }

    /** For a benchmark, or an algorithm, that was asked for and that the preset lacks. */
    static Row defaultRow(Workload benchmark) {
        return Row.parse(benchmark + " auto G1 24,48,96,192 ejml,openblas 2 1 all");
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
