package dev.colourful.io;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The contents of an instance file: named colours, each with at least one point. */
public final class Instance {
    private final List<String> names;
    private final double[][][] points;

    Instance(List<String> names, double[][][] points) {
        this.names = List.copyOf(names);
        this.points = points;
    }

    /** In order of first appearance. */
    public List<String> names() {
        return names;
    }

    /** Indexed by colour, point and coordinate; shared, not copied. */
    public double[][][] points() {
        return points;
    }

    public int dimension() {
        return points[0][0].length;
    }

    /** The given target if it suits this instance, or the origin where none is given. */
    public double[] target(double @Nullable [] given) {
        if (given == null) {
            return new double[dimension()];
        }
        if (given.length != dimension()) {
            throw new IllegalArgumentException(
                    "the target has " + given.length + " coordinates, but the points have " + dimension());
        }
        for (double coordinate : given) {
            if (!Double.isFinite(coordinate)) {
                throw new IllegalArgumentException("the target has the coordinate " + coordinate);
            }
        }
        return given;
    }
}
