package dev.colourful.generator;

import java.util.OptionalDouble;

/**
 * The generators' options, in radians.
 *
 * @param angle the widest angle between a tube's points and its axis (G2, G3)
 * @param spread the angle between G6's polar points and the pole; 3ε = 0.03/d if empty
 */
public record Shape(double angle, OptionalDouble spread) {
    public static final Shape DEFAULT = new Shape(Math.PI / 6, OptionalDouble.empty());

    public Shape {
        check("tube angle", angle);
        spread.ifPresent(value -> check("spread", value));
    }

    public Shape withAngle(double newAngle) {
        return new Shape(newAngle, spread);
    }

    public Shape withSpread(double newSpread) {
        return new Shape(angle, OptionalDouble.of(newSpread));
    }

    private static void check(String name, double radians) {
        if (!(radians > 0 && radians <= Math.PI / 2)) {
            throw new IllegalArgumentException(
                    "the " + name + " must be above 0 and at most pi/2 radians, not " + radians);
        }
    }
}
