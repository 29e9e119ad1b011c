package dev.colourful.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What every backend must do, checked against plain loops. */
abstract class BackendContract {
    abstract Backend backend();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 65, 400})
    void solvesWithTheMatrixAndItsTranspose(int n) {
        double[][] columns = random(n);
        double[] x = columns[0].clone();
        try (Matrix matrix = factored(columns)) {
            double[] rhs = times(columns, x);
            matrix.solve(rhs);
            assertThat(rhs).containsExactly(x, within(1e-9));

            Arrays.setAll(rhs, j -> Kernels.dot(columns[j], x));
            matrix.solveTransposed(rhs);
            assertThat(rhs).containsExactly(x, within(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 65, 400})
    void invertsAndUpdatesTheInverse(int n) {
        double[][] columns = random(n);
        double[] x = columns[0].clone();
        double[] out = new double[n];
        try (Matrix matrix = factored(columns)) {
            matrix.invert();
            matrix.multiply(times(columns, x), out);
            assertThat(out).containsExactly(x, within(1e-9));

            double[] row = new double[n];
            matrix.row(n - 1, row);
            for (int j = 0; j < n; j++) {
                assertThat(Kernels.dot(row, columns[j])).isCloseTo(j == n - 1 ? 1 : 0, within(1e-9));
            }

            matrix.subtractOuter(x, columns[n / 2]);
            Kernels.add(-x[n - 1], columns[n / 2], row);
            matrix.row(n - 1, out);
            assertThat(out).containsExactly(row, within(1e-12));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 65})
    void invertsAMatrixThatNeedsNoSwaps(int n) {
        double[][] columns = random(n);
        for (int j = 0; j < n; j++) {
            columns[j][j] = n + 1;
        }
        double[] out = new double[n];
        try (Matrix matrix = factored(columns)) {
            matrix.invert();
            matrix.multiply(times(columns, columns[0]), out);
            assertClose(out, columns[0]);
        }
    }

    /** Every remainder of a vector, a group and a panel, in a workspace that has been used before. */
    @Test
    void agreesWithPlainEliminationAtManyOrders() {
        for (int n : IntStream.concat(IntStream.rangeClosed(1, 70), IntStream.of(95, 96, 97, 130, 193))
                .toArray()) {
            double[][] columns = random(n);
            PlainInverse plain = PlainInverse.of(columns);
            double[] x = new Random(-n).doubles(n, -1, 1).toArray();
            double[] solution = Arrays.stream(plain.rows())
                    .mapToDouble(row -> Kernels.dot(row, x))
                    .toArray();
            try (Matrix matrix = factored(plain.rows())) {
                matrix.invert();
                fill(matrix, columns);
                assertThat(matrix.factor()).isTrue();
                assertThat(matrix.logAbsDeterminant()).isCloseTo(plain.logAbsDeterminant(), within(1e-9));
                double[] out = x.clone();
                matrix.solve(out);
                assertClose(out, solution);
                out = x.clone();
                matrix.solveTransposed(out);
                assertClose(out, times(plain.rows(), x));
                matrix.invert();
                matrix.multiply(x, out);
                assertClose(out, solution);
                for (int i = 0; i < n; i++) {
                    matrix.row(i, out);
                    assertClose(out, plain.rows()[i]);
                }
            }
        }
    }

    private static void assertClose(double[] actual, double[] expected) {
        double[] error = actual.clone();
        Kernels.add(-1, expected, error);
        assertThat(Kernels.norm(error)).as("order %d", error.length).isLessThan(1e-9 * Kernels.norm(expected));
    }

    @Test
    void determinantSurvivesUnderflow() {
        int n = 400;
        double[][] columns = new double[n][n];
        for (int j = 0; j < n; j++) {
            Arrays.fill(columns[j], n - 1 - j, n, -1e-3);
        }
        try (Matrix matrix = factored(columns)) {
            assertThat(matrix.logAbsDeterminant()).isCloseTo(n * Math.log(1e-3), within(1e-8));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 7, 400})
    void refusesSingularMatricesAndCanBeFilledAgain(int n) {
        double[][] columns = random(n);
        try (Matrix matrix = backend().matrix(n)) {
            for (double bad : new double[] {0, Double.NaN}) {
                fill(matrix, columns);
                double[] column = new double[n];
                Arrays.fill(column, bad);
                matrix.setColumn(n / 2, column);
                assertThat(matrix.factor()).isFalse();
            }
            fill(matrix, columns);
            assertThat(matrix.factor()).isTrue();
        }
    }

    @Test
    void refusesDependentColumns() {
        try (Matrix matrix = backend().matrix(3)) {
            fill(matrix, new double[][] {{1, 2, 4}, {0, 1, 2}, {1, 3, 6}});
            assertThat(matrix.factor()).isFalse();
        }
    }

    private Matrix factored(double[][] columns) {
        Matrix matrix = backend().matrix(columns.length);
        fill(matrix, columns);
        assertThat(matrix.factor()).isTrue();
        return matrix;
    }

    private static void fill(Matrix matrix, double[][] columns) {
        for (int j = 0; j < columns.length; j++) {
            matrix.setColumn(j, columns[j]);
        }
    }

    private static double[][] random(int n) {
        Random random = new Random(n);
        double[][] columns = new double[n][];
        Arrays.setAll(columns, j -> random.doubles(n, -1, 1).toArray());
        return columns;
    }

    private static double[] times(double[][] columns, double[] x) {
        double[] product = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            for (int i = 0; i < x.length; i++) {
                product[i] += columns[j][i] * x[j];
            }
        }
        return product;
    }
}
