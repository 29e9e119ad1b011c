package dev.colourful.solver;

import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The ways in which real instances differ from generated ones. In each, the target is in every colour's hull. */
enum Degeneracy {
    UNEVEN_COLOURS,
    EXTRA_COLOURS,
    ONE_DIMENSION,
    ANY_TARGET,
    DUPLICATES,
    IDENTICAL_COLOURS,
    LATTICE,
    FLAT,
    TARGET_ON_BOUNDARY,
    TARGET_AT_POINT,
    WILD_NORMS,
    WILD_UNITS,
    THIN_TUBE,
    /** Each of the others, with a chance of one in three. */
    MIXED;

    Instance draw(int dimension, long seed) {
        return new Maker(this, new Random(seed * 0x9E3779B97F4A7C15L)).make(dimension);
    }

    private static final class Maker {
        private final Degeneracy kind;
        private final Random random;

        Maker(Degeneracy kind, Random random) {
            this.kind = kind;
            this.random = random;
        }

        private boolean has(Degeneracy trait) {
            return kind == trait || (kind == MIXED && random.nextInt(trait == ONE_DIMENSION ? 20 : 3) == 0);
        }

        Instance make(int dimension) {
            int d = has(ONE_DIMENSION) ? 1 : dimension;
            int rank = has(FLAT) ? 1 + random.nextInt(Math.max(1, d - 1)) : d;
            int face = has(TARGET_ON_BOUNDARY) && rank > 1 ? 1 + random.nextInt(rank - 1) : rank;
            boolean lattice = has(LATTICE);
            boolean uneven = has(UNEVEN_COLOURS);
            int colours = rank + 1 + random.nextInt(d - rank + 1) + (has(EXTRA_COLOURS) ? 1 + random.nextInt(d) : 0);

            double[][][] points = new double[colours][][];
            double width = has(THIN_TUBE) && !lattice ? Math.pow(10, -random.nextInt(7)) : 1;
            Supplier<double[]> source = () -> lattice ? latticePoint(rank) : tubePoint(rank, width);
            Arrays.setAll(points, c -> colour(uneven ? 1 + random.nextInt(3 * rank) : rank, face, source));
            if (has(DUPLICATES)) {
                Arrays.setAll(points, c -> withDuplicates(points[c]));
            }
            if (has(IDENTICAL_COLOURS)) {
                int distinct = 1 + random.nextInt(2);
                Arrays.setAll(points, c -> points[c % distinct].clone());
            }
            if (rank < d || (face < rank && random.nextBoolean())) {
                double[][] basis = new double[rank][];
                Arrays.setAll(basis, k -> lattice ? latticePoint(d) : tubePoint(d, 1));
                map(points, point -> combination(basis, point));
            }
            if (kind == TARGET_AT_POINT) {
                double[][] colour = points[random.nextInt(colours)];
                colour[random.nextInt(colour.length)] = new double[d];
            }
            return placed(points, d);
        }

        private Instance placed(double[][][] points, int d) {
            double[] target = new double[d];
            // Adding a target would round away the small norms and units, so they do not go together.
            if (has(ANY_TARGET)) {
                Arrays.setAll(target, k -> random.nextInt(-400, 400) / 4.0);
                map(points, point -> combination(new double[][] {point, target}, new double[] {1, 1}));
                return new Instance(points, target);
            }
            boolean wildUnits = has(WILD_UNITS);
            if (wildUnits) {
                int range = 1 + random.nextInt(30);
                double[] units = random.doubles(d, -range, range)
                        .map(e -> Math.pow(10, e))
                        .toArray();
                map(points, point -> {
                    double[] scaled = new double[d];
                    Arrays.setAll(scaled, k -> units[k] * point[k]);
                    return scaled;
                });
            }
            if (has(WILD_NORMS)) {
                int range = wildUnits ? 70 : 100;
                map(
                        points,
                        point -> combination(new double[][] {point}, new double[] {
                            Math.pow(10, random.nextInt(-range, range + 1))
                        }));
            }
            return new Instance(points, target);
        }

        /** Some points that hold 0 within the first {@code face} axes, and the rest to one side of those. */
        private double[][] colour(int size, int face, Supplier<double[]> source) {
            double[][] points = new double[size + 1][];
            Arrays.setAll(points, i -> source.get());
            int rank = points[0].length;
            int onFace = face == rank ? size : 1 + random.nextInt(size);
            double[] weights = new double[size + 1];
            for (int i = 0; i < size; i++) {
                if (i < onFace) {
                    Arrays.fill(points[i], face, rank, 0);
                    weights[i] = -1 - random.nextInt(2);
                } else {
                    points[i][rank - 1] = Math.abs(points[i][rank - 1]);
                }
            }
            points[size] = combination(points, weights);
            return shuffled(points);
        }

        private double[] latticePoint(int d) {
            double[] point = random.ints(d, -1, 2).asDoubleStream().toArray();
            point[random.nextInt(d)] = random.nextBoolean() ? 1 : -1;
            return point;
        }

        private double[] tubePoint(int d, double width) {
            double[] point = new double[d];
            Arrays.setAll(point, k -> k == 0 && width < 1 ? 1 : width * random.nextGaussian());
            return point;
        }

        private double[][] withDuplicates(double[][] colour) {
            double[][] more = Arrays.copyOf(colour, 2 * colour.length);
            for (int i = colour.length; i < more.length; i++) {
                more[i] = colour[random.nextInt(colour.length)];
            }
            return shuffled(more);
        }

        private double[][] shuffled(double[][] points) {
            Collections.shuffle(Arrays.asList(points), random);
            return points;
        }

        private static void map(double[][][] points, UnaryOperator<double[]> change) {
            for (double[][] colour : points) {
                Arrays.setAll(colour, i -> change.apply(colour[i]));
            }
        }

        private static double[] combination(double[][] vectors, double[] weights) {
            double[] sum = new double[vectors[0].length];
            for (int i = 0; i < vectors.length; i++) {
                for (int k = 0; k < sum.length; k++) {
                    sum[k] += weights[i] * vectors[i][k];
                }
            }
            return sum;
        }
    }
}
