package dev.colourful.problem;

import java.util.Arrays;

/** The proof that the target lies outside one colour's convex hull. Immutable. */
public final class Separation {
    private final int colour;
    private final double[] direction;

    Separation(int colour, double[] direction) {
        this.colour = colour;
        this.direction = direction;
    }

    /** {@return the index of the colour, from 0} */
    public int colour() {
        return colour;
    }

    /** {@return a unit vector whose inner product with x − target is positive for every point x of the colour} */
    public double[] direction() {
        return direction.clone();
    }

    @Override
    public String toString() {
        return "colour " + colour + " lies beyond the target along " + Arrays.toString(direction);
    }
}
