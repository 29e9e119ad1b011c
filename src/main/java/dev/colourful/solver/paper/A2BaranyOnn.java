package dev.colourful.solver.paper;

import dev.colourful.solver.rule.Moves;
import dev.colourful.solver.rule.PivotRule;

/**
 * A2, Bárány and Onn's algorithm (Section 3.2). It replaces A1's nearest point by a point y on the boundary of the
 * simplex, which needs only linear algebra. The moves' point p starts at a vertex. It is the paper's y before a pivot,
 * the paper's projection p after it, and the new y after entering.
 *
 * <p>To <em>enter</em> is to intersect the segment [0, p] with the simplex. The paper's O(d³) way to do that, and the Θ(d⁴)
 * way of Bárány and Onn, are in {@code simplex/Entering.java}. A2-quartic is this rule with the second.
 *
 * <p>This rule follows the paper's tables and not its text. Section 3.2 enters in every iteration, which takes a mean of
 * 2.33, 5.52 and 12.78 iterations on the generator G1 at d = 3, 6 and 12. Entering only when no colour is free, as
 * here, takes 3.00, 6.84 and 14.03, and the paper's table has 2.96, 6.87 and 13.93.
 */
public final class A2BaranyOnn implements PivotRule {
    /** Only the start is tested. Later it is entering that finds the solution. */
    @Override
    public void test(Moves moves) {
        if (moves.iteration() == 0) {
            moves.stopIfSolved();
        }
    }

    @Override
    public void iterate(Moves moves) {
        // Choose a colour j with a zero coefficient in y.
        int colour = moves.firstFreeColour();
        // Find an improving vertex v of colour j, and project 0 onto the segment between y and v.
        moves.pivot(colour);
        // The new y is where the segment from 0 to that projection enters the new simplex. While a coefficient is
        // still zero, the projection is on the boundary already.
        if (moves.firstFreeColour() == Moves.NONE) {
            moves.enter();
        }
    }
}
