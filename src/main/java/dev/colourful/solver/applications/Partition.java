package dev.colourful.solver.applications;

import dev.colourful.problem.Status;
import java.util.List;

/**
 * A Tverberg partition, or why none was found; then the point and the lists are empty.
 *
 * @param point lies in the hull of every part
 * @param parts the indices of each part's points, from 0 and ascending
 * @param weights for each part, the convex weights with which its points give {@code point}
 * @param residual the largest relative error of any part on any axis
 */
@SuppressWarnings("ArrayRecordComponent") // only printed, never compared
public record Partition(
        Status status, String message, double[] point, List<int[]> parts, List<double[]> weights, double residual) {
    static Partition notFound(Status status, String message) {
        return new Partition(status, message, new double[0], List.of(), List.of(), Double.NaN);
    }
}
