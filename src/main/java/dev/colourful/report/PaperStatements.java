package dev.colourful.report;

import static dev.colourful.report.Statement.Kind.COUNT;
import static dev.colourful.report.Statement.Kind.TIME;
import static dev.colourful.solver.Algorithm.A1;
import static dev.colourful.solver.Algorithm.A2;
import static dev.colourful.solver.Algorithm.A3;
import static dev.colourful.solver.Algorithm.A4;
import static dev.colourful.solver.Algorithm.A5;
import static dev.colourful.solver.Algorithm.A6;
import static dev.colourful.solver.Algorithm.A7;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.colourful.analysis.statistics.Estimate;
import dev.colourful.analysis.statistics.Verdict;
import dev.colourful.solver.Algorithm;
import dev.colourful.study.Study;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** The table of the paper's statements. The paper gives no thresholds, so each of its phrases has one here. */
public final class PaperStatements {
    /** "About" and "similar" allow this factor either way. */
    private static final double ABOUT = 1.5;

    /** "Does not change significantly" and "competitive" allow this one. */
    private static final double ALIKE = 2;

    /** The least that the paper calls a gain is a saving of 10%. */
    private static final double GAIN = 0.9;

    /** Near d = 100 a factor log d adds 0.22 to a slope, so a margin that tells it from none is under half of that. */
    private static final double SLOPE_MARGIN = 0.1;

    /** Above this exponent, a tube four times as narrow doubles the iterations. */
    private static final double STEEP = 0.5;

    private static final String COST = "Cost per Iteration";
    private static final String OVERALL = "Overall Effectiveness";
    private static final String UPDATES = "Multiple Updates";
    private static final String THEORY = "Theoretical Complexity";

    private final List<Statement> all = new ArrayList<>();

    private PaperStatements() {
        costPerIteration();
        timeToSolution();
        iterationCounts();
    }

    /** Every test that these data allow. The times are of one run, since no ratio may be taken across machines. */
    public static List<Statement.Test> test(List<RunFindings> runs, List<Study> studies) {
        Optional<RunFindings> run = runs.stream()
                .max(Comparator.comparingInt(one -> one.solves().rankings().size()));
        PaperMeasures cold = new PaperMeasures(run, studies, true);
        PaperMeasures withJOptimizer = new PaperMeasures(run, studies, false);
        return new PaperStatements()
                .all.stream()
                        .flatMap(statement -> tests(statement, cold, withJOptimizer))
                        .toList();
    }

    /** On each generator the cold variants are judged if the run has them, since they are nearer the paper's code. */
    private static Stream<Statement.Test> tests(Statement statement, PaperMeasures cold, PaperMeasures withJOptimizer) {
        Map<String, Statement.Test> byGenerator = new TreeMap<>();
        measure(statement, withJOptimizer)
                .forEach(one -> byGenerator.put(one.generator(), new Statement.Test(statement, one, Optional.empty())));
        measure(statement, cold).forEach(one -> {
            Statement.Test other = byGenerator.get(one.generator());
            if (other == null || one.nearest() == Statement.Nearest.COLD) {
                Optional<Estimate> beside = Optional.ofNullable(other)
                        .map(Statement.Test::measured)
                        .filter(same ->
                                same.dimension() == one.dimension() && same.nearest() == Statement.Nearest.JOPTIMIZER)
                        .map(Statement.Measured::value);
                byGenerator.put(one.generator(), new Statement.Test(statement, one, beside));
            }
        });
        return byGenerator.values().stream();
    }

    private static Stream<Statement.Measured> measure(Statement statement, PaperMeasures measures) {
        return statement
                .measure()
                .apply(measures)
                .filter(measured -> Double.isFinite(measured.value().value()));
    }

    private void costPerIteration() {
        for (Algorithm one : List.of(A1, A2, A3, A4, A6)) {
            add(
                    TIME,
                    COST,
                    "An iteration of " + one.id() + " costs the same on G3 as on G1",
                    "no significant change",
                    1 / ALIKE,
                    ALIKE,
                    m -> m.iterationOnTubeOverG1(one));
            if (one == A2) {
                decidedBy(
                        "Our A2 factors a matrix only in the iterations that enter, so the ratio follows their share.");
            }
        }
        add(
                TIME,
                COST,
                "An iteration of A5 costs more on G3 than on G1",
                "substantially",
                ALIKE,
                POSITIVE_INFINITY,
                m -> m.iterationOnTubeOverG1(A5));
        add(
                TIME,
                COST,
                "An iteration of A4 takes ten of A2's",
                "about 10",
                10 / ABOUT,
                10 * ABOUT,
                m -> m.iterationRatio(A4, A2));
        decidedBy("Our A4 does the work of A2 in fewer iterations, so this is the ratio of their counts.");
        add(
                TIME,
                COST,
                "A step of A7 takes half of A2's",
                "about 0.5",
                0.5 / ABOUT,
                0.5 * ABOUT,
                m -> m.stepRatio(A7, A2));
        decidedBy("Each of our two steps is one LU factorisation, and work of lower order.");
        add(
                TIME,
                COST,
                "An iteration of A1 takes longer than A4's",
                "longer",
                1,
                POSITIVE_INFINITY,
                m -> m.iterationRatio(A1, A4));
        add(
                TIME,
                COST,
                "An iteration of A3 takes longer than A4's",
                "longer",
                1,
                POSITIVE_INFINITY,
                m -> m.iterationRatio(A3, A4));
        add(
                TIME,
                COST,
                "An iteration of A3 costs little more than A1's",
                "relatively small",
                0,
                ABOUT,
                m -> m.iterationRatio(A3, A1));
        add(
                TIME,
                COST,
                "An iteration of A5 costs the same as A4's",
                "very similar",
                1 / ABOUT,
                ABOUT,
                m -> m.iterationRatio(A5, A4));
    }

    private void timeToSolution() {
        add(TIME, UPDATES, "A4 saves 10 to 40% of A2's time", "0.6 to 0.9", 0.6, GAIN, m -> m.timeRatio(A4, A2));
        decidedBy("Our A4 makes the same pivots and factorisations as A2.");
        add(TIME, UPDATES, "A3 takes less time than A1", "much better", 0, GAIN, m -> m.timeRatio(A3, A1));
        add(TIME, UPDATES, "A3 is competitive with A2", "competitive", 0, ALIKE, m -> m.timeRatio(A3, A2));
        add(
                TIME,
                OVERALL,
                "A1 takes longer than A2, despite its fewer iterations",
                "do not offset",
                1,
                POSITIVE_INFINITY,
                m -> m.timeRatio(A1, A2));
        add(TIME, OVERALL, "A5 saves no time over A4", "negligible", GAIN, POSITIVE_INFINITY, m -> m.timeRatio(A5, A4));
        add(
                TIME,
                "Conclusions",
                "No other of A1 to A7 gains over the better of A3 and A4",
                "the best",
                0,
                1 / GAIN,
                m -> m.bestOverOthers(Set.of(A3, A4)));
    }

    private void iterationCounts() {
        add(
                COUNT,
                UPDATES,
                "A3 takes fewer iterations than A1",
                "a large reduction",
                0,
                GAIN,
                m -> m.countRatio(A3, A1));
        for (Algorithm one : List.of(A1, A2, A3, A4, A5, A6)) {
            add(
                    COUNT,
                    UPDATES,
                    "Starting from A4's first iteration lowers the count of " + one.id(),
                    "improves",
                    0,
                    1,
                    m -> m.sweepStartRatio(one));
        }
        add(
                COUNT,
                UPDATES,
                "That start leaves the count of A7 as it is",
                "the exception",
                GAIN,
                1 / GAIN,
                m -> m.sweepStartRatio(A7));
        add(COUNT, THEORY, "A7's iterations over 2^d", "around 1", 1 / ABOUT, ABOUT, PaperMeasures::drawsOverTwoToTheD);
        slope("The exponent of d in A1's iterations", 1, m -> m.countSlope(A1, "G1", d -> 1));
        slope("The exponent of d in A1's iterations", 0, m -> m.countSlope(A1, "G4", d -> 1));
        slope("The exponent of d in A1's iterations over log d", 1, m -> m.countSlope(A1, "G6", Math::log));
        add(
                COUNT,
                THEORY,
                "The exponent of 1/width in A2's iterations on tubes",
                "2",
                2 - Verdict.MARGIN,
                2 + Verdict.MARGIN,
                m -> m.tubeExponent(A2));
        for (Algorithm one : List.of(A2, A4)) {
            add(
                    COUNT,
                    "Conclusions",
                    one.id() + " slows down in narrow tubes",
                    "extremely slow",
                    STEEP,
                    POSITIVE_INFINITY,
                    m -> m.tubeExponent(one));
        }
        for (Algorithm one : List.of(A1, A3)) {
            add(
                    COUNT,
                    "Conclusions",
                    one.id() + " does not slow down in narrow tubes",
                    "reasonably well",
                    NEGATIVE_INFINITY,
                    STEEP,
                    m -> m.tubeExponent(one));
        }
    }

    private void slope(String text, int exponent, Function<PaperMeasures, Stream<Statement.Measured>> measure) {
        add(COUNT, THEORY, text, String.valueOf(exponent), exponent - SLOPE_MARGIN, exponent + SLOPE_MARGIN, measure);
    }

    private void add(
            Statement.Kind kind,
            String section,
            String text,
            String papersFigure,
            double low,
            double high,
            Function<PaperMeasures, Stream<Statement.Measured>> measure) {
        all.add(new Statement(kind, section, text, papersFigure, low, high, measure, ""));
    }

    /** Marks the statement just added as one that our implementation decides. */
    private void decidedBy(String construction) {
        all.add(all.remove(all.size() - 1).decidedBy(construction));
    }
}
