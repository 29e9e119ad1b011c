package dev.colourful.generator;

import dev.colourful.linalg.Kernels;
import java.util.Arrays;

/** Geometry on the unit sphere. Methods that take a vector change it, and return it. */
final class Sphere {
    private Sphere() {}

    static double[] antipode(double[] vector) {
        Kernels.scale(-1, vector);
        return Kernels.normalise(vector);
    }

    /** Vertex 0 to {@code span} of a regular simplex in the first {@code span} of d coordinates; 0 for no span. */
    static double[] simplexVertex(int d, int span, int index) {
        double[] vertex = new double[d];
        double root = Math.sqrt(span);
        if (index == span) {
            Arrays.fill(vertex, 0, span, -1 / root);
        } else {
            Arrays.fill(vertex, 0, span, (1 - Math.sqrt(span + 1)) / (span * root));
            vertex[index] += Math.sqrt(span + 1) / root;
        }
        return vertex;
    }

    /** The point at this height on the last axis, in a unit direction whose own last coordinate is 0. */
    static double[] lift(double[] direction, double radius, double height) {
        Kernels.scale(radius, direction);
        direction[direction.length - 1] = height;
        return direction;
    }

    /** Reflects in the hyperplane with this unit normal. */
    static double[] reflect(double[] normal, double[] vector) {
        Kernels.add(-2 * Kernels.dot(normal, vector), normal, vector);
        return vector;
    }
}
