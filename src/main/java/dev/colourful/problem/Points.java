package dev.colourful.problem;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where an instance's points come from. Any thread may ask, and always gets the same answer. Internal. */
public interface Points {
    int colours();

    int dimension();

    int size(int colour);

    /** The point's own array, to be read only, or else {@code scratch} filled with it. */
    double[] point(int colour, int index, double[] scratch);

    default double[] point(int colour, int index) {
        return point(colour, index, new double[dimension()]);
    }

    /** Whether each colour has one point, so that the question is about the hull of them all. */
    default boolean offersOneChoice() {
        return IntStream.range(0, colours()).allMatch(colour -> size(colour) == 1);
    }

    /** The colour's own arrays, if they stay on the heap whether or not they are held. */
    default double @Nullable [][] arrays(int colour) {
        return null;
    }

    /** Whether even one point of a colour costs as much as all of them, so that none is read before it is needed. */
    default boolean madeOnDemand() {
        return false;
    }

    /** Called for a point that is about to be refused, in case its source can name the fault better. */
    default void explainFault(int colour, int index) {}

    /** Points around 0 with a structure that prices them faster than reading them would. They are valid as made. */
    interface Priced extends Points {
        /** The inner products of a direction with the colour's points, each scaled to the unit sphere. */
        double[] prices(int colour, double[] direction);
    }

    /** Reads {@code points[colour][point][coordinate]} in place. */
    static Points of(double[][][] points, int dimension) {
        return new ArrayPoints(points, dimension);
    }

    /** Calls the function for a colour when it is needed, on up to {@code threads} threads at once. */
    static Points onDemand(int colours, IntFunction<double[][]> colour, int threads) {
        return new OnDemandPoints(colours, colour, threads);
    }
}
