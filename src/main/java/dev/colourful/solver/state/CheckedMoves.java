package dev.colourful.solver.state;

import dev.colourful.problem.Termination;
import dev.colourful.solver.rule.Moves;
import java.util.Arrays;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * The moves as a user's rule gets them. Each checks its arguments and the limits, and arrays are copied on their way in
 * and out. That adds O(d) to a move, which the built-in rules do not pay.
 */
final class CheckedMoves implements Moves {
    /** A rule may finish its iteration after the solve has ended, but one that goes on for longer is in a loop. */
    private static final int MOST_MOVES_AFTER_THE_END = 1000;

    /** Beyond these, and 100 for each of (d+1)² points, an iteration that has stopped pivoting is taken to be endless. */
    private static final long MOST_MOVES_WITHOUT_A_PIVOT = 10_000_000;

    /** A call that breaks the contract of a move. */
    static final class WrongMove extends RuntimeException {
        private static final long serialVersionUID = 1;

        WrongMove(String message) {
            super(message);
        }
    }

    /** Takes control back from a rule once the solve has ended. It is an error, so that a rule's own catch lets it pass. */
    static final class Ended extends Error {
        private static final long serialVersionUID = 1;

        Ended() {
            super("the solve has ended", null, false, false);
        }
    }

    private final String name;
    private final PivotState solve;
    private final long mostIdleMoves;

    /** The thread that is in the rule's test or iterate, if any. */
    private @Nullable Thread caller;

    private long pivotsSeen;
    private long idleMoves;
    private int movesAfterTheEnd;
    private boolean hasPoint = true;
    private boolean hasRevisited;

    CheckedMoves(String name, PivotState solve) {
        this.name = name;
        this.solve = solve;
        mostIdleMoves = MOST_MOVES_WITHOUT_A_PIVOT + 100L * solve.n * solve.n;
    }

    void open() {
        caller = Thread.currentThread();
        idleMoves = 0;
        movesAfterTheEnd = 0;
    }

    void close() {
        caller = null;
    }

    /** Comes first in every move, so that the limits also stop a rule that never asks {@link #mayContinue}. */
    private PivotState checked() {
        if (caller != Thread.currentThread()) {
            throw new WrongMove("made a move outside test and iterate, or on another thread");
        }
        if (solve.control.pivots != pivotsSeen) {
            pivotsSeen = solve.control.pivots;
            idleMoves = 0;
        }
        if (++idleMoves > mostIdleMoves) {
            solve.control.end(Termination.limit(
                    "the rule " + name + " made " + mostIdleMoves + " moves in one iteration without a pivot"));
        }
        if (!solve.mayContinue() && ++movesAfterTheEnd > MOST_MOVES_AFTER_THE_END) {
            throw new Ended();
        }
        return solve;
    }

    /** After the end an argument may be wrong through no fault of the rule: a solution has no free colour. */
    private WrongMove wrong(String move, String cause) {
        if (solve.control.ended()) {
            throw new Ended();
        }
        return new WrongMove("called " + move + " " + cause);
    }

    private void checkColour(String move, int colour) {
        checked();
        if (colour < 0 || colour >= solve.n) {
            throw wrong(
                    move,
                    "with the colour " + colour + (colour == NONE ? " (NONE)" : "") + ", but the colours are 0 to "
                            + (solve.n - 1));
        }
    }

    private void checkPoint(String move, int colour, int point) {
        checkColour(move, colour);
        if (point < 0 || point >= solve.size(colour)) {
            throw wrong(
                    move,
                    "with the point " + point + ", but those of colour " + colour + " are 0 to "
                            + (solve.size(colour) - 1));
        }
    }

    private PivotState withPoint(String move) {
        checked();
        if (!hasPoint) {
            throw wrong(move, "after replacing a vertex that carried p; call nearest or moveTo first");
        }
        return solve;
    }

    private double[] finiteCopy(String move, double @Nullable [] numbers, int fewest, int most) {
        checked();
        if (numbers == null || numbers.length < fewest || numbers.length > most) {
            throw wrong(
                    move,
                    "with " + (numbers == null ? "null" : numbers.length + " numbers") + ", but it needs " + fewest);
        }
        double[] copy = Arrays.copyOf(numbers, fewest);
        for (int k = 0; k < fewest; k++) {
            if (!Double.isFinite(copy[k])) {
                throw wrong(move, "with " + copy[k] + " at index " + k);
            }
        }
        return copy;
    }

    /** Scales by a power of two, which is exact, so that no sum overflows or underflows. Returns false if all are 0. */
    private static boolean rescale(double[] numbers) {
        double largest = 0;
        for (double number : numbers) {
            largest = Math.max(largest, Math.abs(number));
        }
        double factor = Math.scalb(1.0, -Math.getExponent(largest));
        for (int k = 0; k < numbers.length; k++) {
            numbers[k] *= factor;
        }
        return largest > 0;
    }

    @Override
    public int colours() {
        return checked().colours();
    }

    @Override
    public int size(int colour) {
        checkColour("size", colour);
        return solve.size(colour);
    }

    @Override
    public double[] coordinates(int colour, int point) {
        checkPoint("coordinates", colour, point);
        return solve.coordinates(colour, point);
    }

    @Override
    public long iteration() {
        return checked().iteration();
    }

    @Override
    public boolean mayContinue() {
        return !checked().control.ended();
    }

    @Override
    public Random random() {
        return checked().random();
    }

    @Override
    public double[] point() {
        return withPoint("point").point().clone();
    }

    @Override
    public double weight(int colour) {
        checkColour("weight", colour);
        return withPoint("weight").weight(colour);
    }

    @Override
    public boolean isFree(int colour) {
        checkColour("isFree", colour);
        return withPoint("isFree").isFree(colour);
    }

    @Override
    public int firstFreeColour() {
        return withPoint("firstFreeColour").firstFreeColour();
    }

    @Override
    public void pivot(int colour) {
        checkColour("pivot", colour);
        if (!withPoint("pivot").isFree(colour)) {
            throw wrong("pivot", "with the colour " + colour + ", which is not free");
        }
        solve.pivot(colour);
    }

    @Override
    public void enter() {
        withPoint("enter").enter();
    }

    @Override
    public void nearest() {
        checked().nearest();
        hasPoint = true;
    }

    @Override
    public void moveTo(double[] weights) {
        double[] copy = finiteCopy("moveTo", weights, solve.n, solve.n);
        if (Arrays.stream(copy).anyMatch(weight -> weight < 0) || !rescale(copy)) {
            throw wrong("moveTo", "with a negative weight, or with all of them 0");
        }
        solve.moveTo(copy);
        hasPoint = true;
    }

    @Override
    public int vertex(int colour) {
        checkColour("vertex", colour);
        return solve.vertex(colour);
    }

    @Override
    public int leastPoint(int colour, double[] direction) {
        checkColour("leastPoint", colour);
        double[] copy = finiteCopy("leastPoint", direction, solve.n - 1, solve.n);
        return rescale(copy) ? solve.leastPoint(colour, copy) : 0;
    }

    @Override
    public void replace(int colour, int point) {
        checkPoint("replace", colour, point);
        hasPoint &= solve.isFree(colour);
        solve.replace(colour, point);
    }

    @Override
    public void replaceAll(int[] points) {
        checked();
        if (points == null || points.length != solve.n) {
            throw wrong(
                    "replaceAll",
                    "with " + (points == null ? "null" : points.length + " points") + ", but it needs " + solve.n);
        }
        int[] copy = points.clone();
        for (int colour = 0; colour < copy.length; colour++) {
            checkPoint("replaceAll", colour, copy[colour]);
        }
        hasPoint = false;
        solve.replaceAll(copy);
    }

    @Override
    public boolean isFlat() {
        return checked().isFlat();
    }

    @Override
    public double[] originCoordinates() {
        return checked().originCoordinates().clone();
    }

    @Override
    public double[] facet(int colour) {
        checkColour("facet", colour);
        return solve.facet(colour).clone();
    }

    @Override
    public @Nullable Neighbour neighbour(int colour) {
        checkColour("neighbour", colour);
        return solve.neighbour(colour);
    }

    @Override
    public double logVolume(Neighbour neighbour) {
        checked();
        if (neighbour == null) {
            throw wrong("logVolume", "with null");
        }
        checkPoint("logVolume", neighbour.colour(), neighbour.point());
        return solve.logVolume(neighbour);
    }

    @Override
    public boolean revisits() {
        boolean again = checked().revisits();
        hasRevisited |= again;
        return again;
    }

    @Override
    public void stopIfSolved() {
        checked().stopIfSolved();
    }

    @Override
    public void stopAsCycled() {
        checked();
        if (!hasRevisited) {
            throw wrong("stopAsCycled", "before revisits had found a simplex twice");
        }
        solve.stopAsCycled();
    }

    @Override
    public void giveUp(String reason) {
        checked().giveUp("the rule " + name + " gave up: " + reason);
    }
}
