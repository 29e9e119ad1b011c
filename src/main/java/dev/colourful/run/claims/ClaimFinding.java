package dev.colourful.run.claims;

import dev.colourful.analysis.LineGrowth;
import dev.colourful.analysis.Series;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.statistics.Estimate;
import dev.colourful.analysis.statistics.Verdict;
import dev.colourful.benchmark.steps.Yardstick;
import dev.colourful.solver.Claim;
import java.util.Optional;

/**
 * The verdict on one claim about one step, and the exponent that it rests on.
 *
 * @param claim absent for a step that was counted though nobody claims its exponent; its verdict is then never shown
 * @param counts present if the verdict rests on them
 * @param times present if the step was timed, whatever the verdict rests on
 */
public record ClaimFinding(
        Step step,
        Optional<Claim> claim,
        Exponent exponent,
        Verdict verdict,
        Optional<StepCounts> counts,
        Optional<StepTimes> times) {
    /** The noise of a busy machine moves the slope of the time that a step's own clock misses by less than this. */
    private static final double LEAST_UNSEEN_SLOPE = 0.15;

    static ClaimFinding ofCounts(StepCounts counts, Optional<StepTimes> times, Claim claim) {
        Exponent exponent = counts.exponent();
        Verdict found = Verdict.ofExponent(exponent.value(), claim.exponent(), claim.atLeast());
        Verdict verdict = counts.obstacle()
                .or(() -> counts.unseenWork().filter(work -> found.kind() != Verdict.Kind.ABOVE))
                .map(Verdict::open)
                .orElse(found);
        return new ClaimFinding(counts.step(), Optional.of(claim), exponent, verdict, Optional.of(counts), times);
    }

    /** The reason says why the exponent may be off, if it may. */
    static ClaimFinding unclaimed(StepCounts counts, Optional<StepTimes> times) {
        Verdict none = Verdict.open(counts.obstacle().or(counts::unseenWork).orElse(""));
        return new ClaimFinding(counts.step(), Optional.empty(), counts.exponent(), none, Optional.of(counts), times);
    }

    static ClaimFinding ofTimes(StepTimes times, Claim claim) {
        Exponent exponent = times.exponent();
        if (exponent.basis() == Exponent.Basis.ASSUMED && claim.atLeast() && times.has(Exponent.NEWTON_SYSTEMS)) {
            // Such results were published with a lower bound judged on a part of the step, and keep that verdict.
            Exponent part = Exponent.assumed(
                    times.fit(),
                    Exponent.NEWTON_SYSTEMS,
                    Yardstick.of(times.step().algorithm()),
                    exponent.value().level());
            exponent = verdict(times, part, claim).contradicts() ? exponent : part;
        }
        return new ClaimFinding(
                times.step(),
                Optional.of(claim),
                exponent,
                verdict(times, exponent, claim),
                Optional.empty(),
                Optional.of(times));
    }

    private static Verdict verdict(StepTimes times, Exponent exponent, Claim claim) {
        if (exponent.basis() == Exponent.Basis.PAIRED
                && Double.isNaN(exponent.yardstick().value())) {
            return Verdict.open("the yardstick was not timed at its three orders");
        }
        Verdict timed = times.fit().judge(exponent.heldAgainst(claim), claim.exponent(), claim.atLeast());
        if (exponent.basis() != Exponent.Basis.CLOCK && exponent.basis() != Exponent.Basis.PAIRED) {
            return timed;
        }
        if (timed.kind() == Verdict.Kind.CONSISTENT && miss(claim, times.textbookSlope()) > Verdict.MARGIN) {
            return Verdict.open("the counted slope, " + Formats.decimal(times.textbookSlope(), 2)
                    + ", disagrees with the timed one");
        }
        double unseen = times.unseenSlope();
        double whole = exponent.value().value() + unseen;
        Verdict.Kind onTheWall = Verdict.ofExponent(Estimate.exactly(whole), claim.exponent(), claim.atLeast())
                .kind();
        boolean overturned = switch (timed.kind()) {
            case CONSISTENT, BELOW -> onTheWall != timed.kind();
            case INCONCLUSIVE -> onTheWall == Verdict.Kind.ABOVE;
            case ABOVE -> false;
        };
        return overturned && unseen > LEAST_UNSEEN_SLOPE
                ? Verdict.open(
                        "with rare steps and waits for other threads the exponent is " + Formats.decimal(whole, 2))
                : timed;
    }

    /** Whether more forks could decide it. They do not bring back a size that is missing. */
    public boolean gainsFromForks() {
        Optional<String> obstacle = counts.isPresent()
                ? counts.get().obstacle().or(counts.get()::unseenWork)
                : times.flatMap(timed -> timed.fit().obstacle());
        return obstacle.isEmpty() && Double.isFinite(exponent.value().value());
    }

    /** The series that the verdict rests on. */
    public Series series() {
        return counts.map(StepCounts::series)
                .orElseGet(() -> times.orElseThrow().fit().series());
    }

    /** The smallest dimension that the exponent was fitted to. */
    public double fittedFrom() {
        return counts.map(counted -> counted.lines().fitted().firstKey())
                .orElseGet(() -> times.orElseThrow().fit().tailFrom());
    }

    /** The line whose count gave the exponent. */
    public Optional<LineGrowth.Line> line() {
        return counts.flatMap(counted -> counted.lines().fastest());
    }

    /** The slope of the floating-point operations: as they were counted, or else as a textbook has those of each call. */
    public double flopsSlope() {
        return counts.map(StepCounts::flopsSlope)
                .orElseGet(() -> times.orElseThrow().textbookSlope());
    }

    /** The plain log-log slope of the step's time. */
    public Estimate timeSlope() {
        return times.map(timed -> timed.fit().tail()).orElse(Estimate.NONE);
    }

    /** How far the exponent is from the claim, on a side that the claim excludes. */
    public double miss() {
        return miss(claim.orElseThrow(), exponent.value().value());
    }

    private static double miss(Claim claim, double slope) {
        return claim.atLeast() ? claim.exponent() - slope : Math.abs(slope - claim.exponent());
    }
}
