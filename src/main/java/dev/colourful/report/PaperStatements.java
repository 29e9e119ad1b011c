package dev.colourful.report;

import static dev.colourful.report.Statement.Range.near;
import static dev.colourful.report.Statement.Range.over;
import static dev.colourful.report.Statement.Range.under;
import static dev.colourful.report.Statement.Range.within;
import static dev.colourful.solver.Algorithm.A1;
import static dev.colourful.solver.Algorithm.A2;
import static dev.colourful.solver.Algorithm.A3;
import static dev.colourful.solver.Algorithm.A4;
import static dev.colourful.solver.Algorithm.A5;
import static dev.colourful.solver.Algorithm.A6;
import static dev.colourful.solver.Algorithm.A7;

import dev.colourful.analysis.statistics.Verdict;
import dev.colourful.solver.Algorithm;
import dev.colourful.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The table of the paper's statements. The paper gives no thresholds, so each of its phrases has one here. Those that our
 * implementation decides by construction are no test of the paper, and are only in the manual.
 */
final class PaperStatements {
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

    private final List<Statement> all = new ArrayList<>();
    private String section = "";

    private PaperStatements() {}

    /** Every statement that these data can test. */
    static List<Statement> test(List<RunFindings> runs, List<Study> studies) {
        PaperMeasures measures = PaperMeasures.of(runs, studies);
        PaperStatements table = new PaperStatements();
        table.costPerIteration(measures);
        table.multipleUpdates(measures);
        table.theory(measures);
        table.conclusions(measures);
        return table.all;
    }

    private void costPerIteration(PaperMeasures m) {
        section = "Cost per Iteration";
        for (Algorithm one : List.of(A1, A3, A4, A6)) {
            String text = "An iteration of " + one.id() + " costs the same on G3 as on G1";
            add(text, "no significant change", near(1, ALIKE), m.iterationOnTubeOverG1(one));
        }
        add(
                "An iteration of A5 costs more on G3 than on G1",
                "substantially",
                over(ALIKE),
                m.iterationOnTubeOverG1(A5));
        add("An iteration of A1 takes longer than A4's", "longer", over(1), m.iterationRatio(A1, A4));
        add("An iteration of A3 takes longer than A4's", "longer", over(1), m.iterationRatio(A3, A4));
        add(
                "An iteration of A3 costs little more than A1's",
                "relatively small",
                under(ABOUT),
                m.iterationRatio(A3, A1));
        add("An iteration of A5 costs the same as A4's", "very similar", near(1, ABOUT), m.iterationRatio(A5, A4));
    }

    private void multipleUpdates(PaperMeasures m) {
        section = "Multiple Updates";
        add("A3 takes less time than A1", "much better", under(GAIN), m.timeRatio(A3, A1));
        add("A3 is competitive with A2", "competitive", under(ALIKE), m.timeRatio(A3, A2));
        add("A3 takes fewer iterations than A1", "a large reduction", under(GAIN), m.countRatio(A3, A1));
        for (Algorithm one : List.of(A1, A2, A3, A4, A5, A6)) {
            String text = "Starting from A4's first iteration lowers the count of " + one.id();
            add(text, "improves", under(1), m.sweepStartRatio(one));
        }
        add("That start leaves the count of A7 as it is", "the exception", near(1, 1 / GAIN), m.sweepStartRatio(A7));
    }

    private void theory(PaperMeasures m) {
        section = "Theoretical Complexity";
        add("A7's iterations over 2^d", "around 1", near(1, ABOUT), m.drawsOverTwoToTheD());
        String text = "The exponent of d in A1's iterations";
        add(text + " on G1", "1", within(1, SLOPE_MARGIN), m.countSlope(A1, "G1", d -> 1));
        add(text + " on G4", "0", within(0, SLOPE_MARGIN), m.countSlope(A1, "G4", d -> 1));
        add(text + " over log d on G6", "1", within(1, SLOPE_MARGIN), m.countSlope(A1, "G6", Math::log));
        add("The exponent of 1/ρ in A2's iterations on tubes", "2", within(2, Verdict.MARGIN), m.tubeExponent(A2));
    }

    private void conclusions(PaperMeasures m) {
        section = "Overall Effectiveness";
        add("A1 takes longer than A2, despite its fewer iterations", "do not offset", over(1), m.timeRatio(A1, A2));
        add("A5 saves no time over A4", "negligible", over(GAIN), m.timeRatio(A5, A4));
        section = "Conclusions";
        add(
                "No other of A1 to A7 gains over the better of A3 and A4",
                "the best",
                under(1 / GAIN),
                m.bestOverOthers(Set.of(A3, A4)));
        for (Algorithm one : List.of(A2, A4)) {
            add(one.id() + " slows down in narrow tubes", "extremely slow", over(STEEP), m.tubeExponent(one));
        }
        for (Algorithm one : List.of(A1, A3)) {
            add(one.id() + " does not slow down in narrow tubes", "reasonably well", under(STEEP), m.tubeExponent(one));
        }
    }

    private void add(String text, String papersFigure, Statement.Range range, Stream<Statement.Measured> measured) {
        List<Statement.Measured> known =
                measured.filter(one -> Double.isFinite(one.value().value())).toList();
        if (!known.isEmpty()) {
            all.add(new Statement(section, text, papersFigure, range, known));
        }
    }
}
