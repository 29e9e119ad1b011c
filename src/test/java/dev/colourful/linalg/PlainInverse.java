package dev.colourful.linalg;

import java.util.Arrays;
import java.util.Collections;

/** The inverse and the determinant by Gauss-Jordan elimination in plain loops. */
record PlainInverse(
        @SuppressWarnings("ArrayRecordComponent") double[][] rows, double logAbsDeterminant) {
    static PlainInverse of(double[][] columns) {
        int n = columns.length;
        double[][] table = new double[n][2 * n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                table[i][j] = columns[j][i];
            }
            table[i][n + i] = 1;
        }
        double logAbsDeterminant = 0;
        for (int k = 0; k < n; k++) {
            for (int i = k + 1; i < n; i++) {
                if (Math.abs(table[i][k]) > Math.abs(table[k][k])) {
                    Collections.swap(Arrays.asList(table), i, k);
                }
            }
            double pivot = table[k][k];
            logAbsDeterminant += Math.log(Math.abs(pivot));
            for (int j = 0; j < 2 * n; j++) {
                table[k][j] /= pivot;
            }
            for (int i = 0; i < n; i++) {
                double factor = i == k ? 0 : table[i][k];
                for (int j = 0; j < 2 * n; j++) {
                    table[i][j] -= factor * table[k][j];
                }
            }
        }
        return new PlainInverse(
                Arrays.stream(table)
                        .map(row -> Arrays.copyOfRange(row, n, 2 * n))
                        .toArray(double[][]::new),
                logAbsDeterminant);
    }
}
