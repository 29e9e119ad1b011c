package dev.colourful.generator;

import dev.colourful.input.BadInputException;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The generators' options. Angles are in radians.
 *
 * @param angle the widest angle between a tube's points and its axis (G2, G3)
 * @param spread the angle between G6's polar points and the pole; 3ε = 0.03/d if empty
 * @param jitter d times the distance by which a point is moved from its vertex (G4, G5)
 */
public record Shape(double angle, OptionalDouble spread, double jitter) {
    private static final double DEFAULT_JITTER = 0.01;

    public static final Shape DEFAULT = of(null, null);

    public Shape {
        check("tube angle", angle);
        spread.ifPresent(value -> check("spread", value));
        // The facets of the regular simplex are 1/d from 0, so a longer move could take 0 out of a colour's hull.
        if (!(jitter > 0 && jitter <= 1)) {
            throw new BadInputException("the jitter must be above 0 and at most 1, in units of 1/d, not " + jitter);
        }
    }

    /** Null stands for the default. */
    public static Shape of(@Nullable Double angle, @Nullable Double spread) {
        return new Shape(
                angle == null ? Math.PI / 6 : angle,
                spread == null ? OptionalDouble.empty() : OptionalDouble.of(spread),
                DEFAULT_JITTER);
    }

    /** Null stands for the default. */
    public Shape withJitter(@Nullable Double other) {
        return new Shape(angle, spread, other == null ? DEFAULT_JITTER : other);
    }

    private static void check(String name, double radians) {
        if (!(radians > 0 && radians <= Math.PI / 2)) {
            throw new BadInputException("the " + name + " must be above 0 and at most pi/2 radians, not " + radians);
        }
    }
}
