package dev.colourful.study;

import static java.util.Collections.frequency;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.colourful.problem.Status;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.zip.DataFormatException;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;

/**
 * The solves of one cell. All of it is whole numbers, so the order in which solves and shards are added changes
 * nothing. A solve that ended unsolved counts with the iterations that it had made.
 */
public record Tally(
        long cycles,
        long limits,
        long failures,
        long iterations,
        BigInteger squares,
        long steps,
        long max,
        @Nullable Trial worst,
        Counts histogram) {
    /** One solve. */
    record Trial(long seed, Status status, long iterations, long steps) {}

    /** How many solves took each number of iterations. It is saved in HdrHistogram's compressed encoding, in Base64. */
    record Counts(Histogram values) {
        private static final int SIGNIFICANT_DIGITS = 3;

        /** The encoding holds the range, which must not depend on the order in which the solves came. */
        Counts(long max) {
            this(new Histogram(Math.max(2, max), SIGNIFICANT_DIGITS));
        }

        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        static Counts decode(String text) throws DataFormatException {
            ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder().decode(text));
            return new Counts(Histogram.decodeFromCompressedByteBuffer(bytes, 0));
        }

        @JsonValue
        String encode() {
            ByteBuffer buffer = ByteBuffer.allocate(values.getNeededByteBufferCapacity());
            int length = values.encodeIntoCompressedByteBuffer(buffer);
            return Base64.getEncoder().encodeToString(Arrays.copyOf(buffer.array(), length));
        }
    }

    private static final Comparator<Trial> BADNESS = Comparator.comparing((Trial t) -> t.status() != Status.SOLVED)
            .thenComparingLong(Trial::iterations)
            .thenComparingLong(Trial::seed);

    static Tally of(List<Trial> trials) {
        long max = trials.stream().mapToLong(Trial::iterations).max().orElse(0);
        Counts counts = new Counts(max);
        BigInteger squares = BigInteger.ZERO;
        for (Trial trial : trials) {
            counts.values.recordValue(trial.iterations());
            squares = squares.add(BigInteger.valueOf(trial.iterations()).pow(2));
        }
        List<Status> ends = trials.stream().map(Trial::status).toList();
        return new Tally(
                frequency(ends, Status.CYCLED),
                frequency(ends, Status.LIMIT),
                (long) frequency(ends, Status.OUTSIDE_CORE) + frequency(ends, Status.NUMERICAL_FAILURE),
                trials.stream().mapToLong(Trial::iterations).sum(),
                squares,
                trials.stream().mapToLong(Trial::steps).sum(),
                max,
                trials.stream().max(BADNESS).orElse(null),
                counts);
    }

    Tally plus(Tally other) {
        Counts counts = new Counts(Math.max(max, other.max));
        counts.values.add(histogram.values);
        counts.values.add(other.histogram.values);
        return new Tally(
                cycles + other.cycles,
                limits + other.limits,
                failures + other.failures,
                iterations + other.iterations,
                squares.add(other.squares),
                steps + other.steps,
                Math.max(max, other.max),
                Comparator.nullsFirst(BADNESS).compare(worst, other.worst) > 0 ? worst : other.worst,
                counts);
    }

    public long samples() {
        return histogram.values.getTotalCount();
    }

    public double mean() {
        return (double) iterations / samples();
    }

    public double meanSteps() {
        return (double) steps / samples();
    }

    /** NaN with fewer than two samples. */
    public double standardError() {
        double n = samples();
        BigInteger scatter = squares.multiply(BigInteger.valueOf(samples()))
                .subtract(BigInteger.valueOf(iterations).pow(2));
        return Math.sqrt(scatter.doubleValue() / (n * n * (n - 1)));
    }

    /** Exact below 2048, and to three digits above. */
    public long percentile(double percent) {
        return Math.min(max, histogram.values.getValueAtPercentile(percent));
    }

    /** When this is not 0, the mean is a lower bound. */
    public long unsolved() {
        return cycles + limits + failures;
    }

    /** The seed of an unsolved instance if there is one, and else of the one that took most iterations. */
    public String worstSeed() {
        return worst == null ? "" : Long.toString(worst.seed());
    }
}
