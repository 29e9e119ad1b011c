package dev.colourful.study;

import dev.colourful.problem.Status;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.zip.DataFormatException;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;

/**
 * The solves of one cell. All of it is whole numbers, so the order in which solves and shards are added changes
 * nothing. A solve that ended unsolved counts with the iterations that it had made.
 */
public final class Tally {
    /** One solve. */
    record Trial(long seed, Status status, long iterations, long steps) {}

    /** A tally as it is saved; the histogram is HdrHistogram's compressed encoding, in Base64. */
    record Saved(
            long cycles,
            long limits,
            long failures,
            long iterations,
            BigInteger squares,
            long steps,
            long max,
            @Nullable Trial worst,
            String histogram) {}

    private static final int SIGNIFICANT_DIGITS = 3;
    private static final Comparator<Trial> BADNESS = Comparator.comparing((Trial t) -> t.status() != Status.SOLVED)
            .thenComparingLong(Trial::iterations)
            .thenComparingLong(Trial::seed);

    private final Histogram histogram = new Histogram(SIGNIFICANT_DIGITS);
    private long cycles;
    private long limits;
    private long failures;
    private long iterations;
    private BigInteger squares = BigInteger.ZERO;
    private long steps;
    private long max;
    private @Nullable Trial worst;

    Tally() {}

    Tally(Saved saved) throws DataFormatException {
        ByteBuffer encoded = ByteBuffer.wrap(Base64.getDecoder().decode(saved.histogram()));
        histogram.add(Histogram.decodeFromCompressedByteBuffer(encoded, 0));
        cycles = saved.cycles();
        limits = saved.limits();
        failures = saved.failures();
        iterations = saved.iterations();
        squares = saved.squares();
        steps = saved.steps();
        max = saved.max();
        worst = saved.worst();
    }

    void add(Trial trial) {
        switch (trial.status()) {
            case SOLVED -> {}
            case CYCLED -> cycles++;
            case LIMIT -> limits++;
            case OUTSIDE_CORE, NUMERICAL_FAILURE -> failures++;
        }
        histogram.recordValue(trial.iterations());
        iterations += trial.iterations();
        squares = squares.add(BigInteger.valueOf(trial.iterations()).pow(2));
        steps += trial.steps();
        max = Math.max(max, trial.iterations());
        keepIfWorst(trial);
    }

    void add(Tally other) {
        histogram.add(other.histogram);
        cycles += other.cycles;
        limits += other.limits;
        failures += other.failures;
        iterations += other.iterations;
        squares = squares.add(other.squares);
        steps += other.steps;
        max = Math.max(max, other.max);
        if (other.worst != null) {
            keepIfWorst(other.worst);
        }
    }

    private void keepIfWorst(Trial trial) {
        if (worst == null || BADNESS.compare(trial, worst) > 0) {
            worst = trial;
        }
    }

    Saved save() {
        // The encoding holds the histogram's range, which would otherwise depend on the order in which it grew.
        Histogram fitted = new Histogram(Math.max(2, max), SIGNIFICANT_DIGITS);
        fitted.add(histogram);
        ByteBuffer buffer = ByteBuffer.allocate(fitted.getNeededByteBufferCapacity());
        int length = fitted.encodeIntoCompressedByteBuffer(buffer);
        String encoded = Base64.getEncoder().encodeToString(Arrays.copyOf(buffer.array(), length));
        return new Saved(cycles, limits, failures, iterations, squares, steps, max, worst, encoded);
    }

    public long samples() {
        return histogram.getTotalCount();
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
        return Math.min(max, histogram.getValueAtPercentile(percent));
    }

    public long max() {
        return max;
    }

    public long cycles() {
        return cycles;
    }

    public long limits() {
        return limits;
    }

    public long failures() {
        return failures;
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
