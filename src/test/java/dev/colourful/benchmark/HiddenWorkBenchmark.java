package dev.colourful.benchmark;

/**
 * Shows that the paired method can refute a claim: A2's step, with n⁴/8 multiplications that pass through no backend
 * and that nothing counts. docs/method.md has the command.
 */
public class HiddenWorkBenchmark extends PairedBenchmark {
    public double sink = 1;

    @Override
    protected long makeStep() {
        long n = dimension + 1L;
        double value = sink;
        for (long i = 0; i < n * n * n * n / 8; i++) {
            value *= i % 2 == 0 ? 2 : 0.5;
        }
        sink = value > 0 ? 1 : 2;
        return super.makeStep();
    }
}
