package dev.colourful.generator;

import dev.colourful.linalg.Kernels;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** One colour's random stream, and the random constructions that the generators share. */
final class Draws {
    private final UniformRandomProvider random;
    private final ZigguratSampler.NormalizedGaussian gaussian;

    /** A named algorithm, so that a seed means the same on every JDK. */
    Draws(long seed) {
        random = new XoShiRo256PlusPlus(mix(seed, 0), mix(seed, 1), mix(seed, 2), mix(seed, 3));
        gaussian = ZigguratSampler.NormalizedGaussian.of(random);
    }

    /** Output {@code index} of SplitMix64 (Steele, Lea and Flood) from a seed that is scrambled first. */
    static long mix(long seed, long index) {
        return scramble(scramble(seed) + (index + 1) * 0x9E3779B97F4A7C15L);
    }

    private static long scramble(long value) {
        long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }

    double uniform() {
        return random.nextDouble();
    }

    /** A vector of d coordinates, of the given length and a uniform direction within the first {@code span}. */
    double[] direction(int d, int span, double length) {
        double[] vector = new double[d];
        for (int k = 0; k < span; k++) {
            vector[k] = gaussian.sample();
        }
        Kernels.scale(length / Kernels.norm(vector), vector);
        return vector;
    }

    /** Adds a random vector of the given length, and returns to the sphere. */
    double[] jitter(double[] point, double length) {
        double[] moved = direction(point.length, point.length, length);
        Kernels.add(1, point, moved);
        return Kernels.normalise(moved);
    }

    /** A convex combination of the first points, with weights uniform in [least, least + 1] before normalising. */
    double[] combination(double[][] points, int count, double least) {
        double[] weights = new double[count];
        double sum = 0;
        for (int i = 0; i < count; i++) {
            weights[i] = least + uniform();
            sum += weights[i];
        }
        Kernels.scale(1 / sum, weights);
        double[] combination = new double[points[0].length];
        Kernels.combine(points, count, weights, combination);
        return combination;
    }

    /** Fills the last place with the antipode of a combination of the others, which puts 0 in the hull. */
    double[][] close(double[][] points) {
        int last = points.length - 1;
        points[last] = Sphere.antipode(combination(points, last, 0));
        return points;
    }

    double[][] shuffle(double[][] points) {
        return ArraySampler.shuffle(random, points);
    }
}
