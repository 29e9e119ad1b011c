package dev.colourful.study;

import dev.colourful.analysis.statistics.SampleMean;
import java.util.Optional;
import org.hipparchus.distribution.continuous.TDistribution;

/** A cell's counts beside the paper's. */
public record Result(StudyCell cell, Tally tally, Optional<Paper.Count> paper, boolean otherSetup) {
    /** Three standard errors, two-sided: of the paper's 273 cells, less than one is that far out by chance. */
    private static final double QUANTILE = 0.99865;

    private static final double PAPER_ROUNDING = 0.005;
    private static final double CLOSE_ENOUGH = 0.05;
    private static final double WIDEST_TOLERANCE = 0.25;
    private static final int FEWEST_SAMPLES = 10;

    static Result of(StudyPlan plan, StudyCell cell, Tally tally) {
        Optional<Paper.Count> paper = Paper.column(cell.generator(), cell.algorithm()).stream()
                .filter(count -> count.dimension() == cell.dimension() && cell.angle() == null)
                .findFirst();
        return new Result(cell, tally, paper, plan.departsFromPaper(cell));
    }

    /** Our mean as a point of a series, such as that over the dimensions. */
    public SampleMean meanAt(double size) {
        return SampleMean.of(size, tally.mean(), tally.standardError(), tally.samples());
    }

    /** Whether the samples suffice for their error to be known. */
    public boolean hasEnoughSamples() {
        return tally.samples() >= FEWEST_SAMPLES;
    }

    /** NaN where the paper has no figure. */
    public double paperMean() {
        return paper.map(Paper.Count::mean).orElse(Double.NaN);
    }

    /** Our mean over the paper's; NaN where either is missing. */
    public double ratio() {
        return tally.mean() / paperMean();
    }

    /**
     * The largest gap that sampling and rounding explain. The paper gives no deviations, so its standard error is
     * taken to be our deviation over the root of its sample size.
     */
    double tolerance() {
        long n = tally.samples();
        if (!hasEnoughSamples() || Double.isNaN(paperMean())) {
            return Double.NaN;
        }
        double bothErrors = tally.standardError() * Math.sqrt(1 + (double) n / Paper.samples(cell.dimension()));
        return new TDistribution(n - 1.0).inverseCumulativeProbability(QUANTILE) * bothErrors + PAPER_ROUNDING;
    }

    public Agreement verdict() {
        if (tally.samples() == 0) {
            return cell.samples() == 0 ? Agreement.OVER_BUDGET : Agreement.PENDING;
        }
        if (Double.isNaN(paperMean())) {
            return Agreement.NEW;
        }
        if (otherSetup) {
            return Agreement.OTHER_SETUP;
        }
        if (!hasEnoughSamples()) {
            return Agreement.TOO_FEW;
        }
        double gap = Math.abs(tally.mean() - paperMean());
        if (gap <= tolerance()) {
            boolean telling = gap <= CLOSE_ENOUGH * paperMean() && tolerance() <= WIDEST_TOLERANCE * paperMean();
            return telling ? Agreement.AGREES : Agreement.NOISY;
        }
        return gap <= CLOSE_ENOUGH * paperMean() ? Agreement.CLOSE : Agreement.DIFFERS;
    }
}
