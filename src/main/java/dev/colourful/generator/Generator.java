package dev.colourful.generator;

import dev.colourful.input.BadInputException;
import dev.colourful.linalg.Parallel;
import dev.colourful.problem.Configuration;
import dev.colourful.problem.Heap;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;

/** The table of generators. Each colour has a stream of its own, so an instance is the same on any thread count. */
@SuppressWarnings("ImmutableEnumChecker") // the recipes hold no state
public enum Generator {
    G1("random", (d, colour, shape, draws) -> Families.uniform(d, draws)),
    G2("tube", (d, colour, shape, draws) -> Families.tube(d, shape.angle(), draws.uniform() < 0.5 ? 1 : -1, draws)),
    G3("one-sided-tube", (d, colour, shape, draws) -> Families.tube(d, shape.angle(), 1, draws)),
    G4("many-solutions", (d, colour, shape, draws) -> Families.aroundOneVertex(d, colour, shape.jitter(), draws)),
    G5("simplex", (d, colour, shape, draws) -> Families.onEveryVertex(d, shape.jitter(), draws)),
    G6("few-solutions", FewSolutions::colour);

    private static final int LEAST_DIMENSION = 2;
    private static final int GREATEST_DIMENSION = 4000;

    /** A smaller instance is made before a second thread wakes. */
    private static final int PARALLEL_FROM_DIMENSION = 64;

    @FunctionalInterface
    private interface Recipe {
        double[][] colour(int d, int colour, Shape shape, Draws draws);
    }

    private final String word;
    private final Recipe recipe;

    Generator(String word, Recipe recipe) {
        this.word = word;
        this.recipe = recipe;
    }

    /** By id or word, in any case. */
    public static Optional<Generator> find(String name) {
        return Arrays.stream(values())
                .filter(generator -> generator.id().equalsIgnoreCase(name) || generator.word.equalsIgnoreCase(name))
                .findFirst();
    }

    public static Generator named(String name) {
        return find(name)
                .orElseThrow(() -> new BadInputException("unknown generator '" + name + "'; choose from "
                        + Arrays.stream(values())
                                .map(g -> g.id() + " (" + g.word + ")")
                                .collect(Collectors.joining(", "))));
    }

    public static void checkDimension(int d) {
        if (d < LEAST_DIMENSION || d > GREATEST_DIMENSION) {
            throw new BadInputException("the dimension " + d + " is out of range; choose a whole number from "
                    + LEAST_DIMENSION + " to " + GREATEST_DIMENSION);
        }
    }

    /** The seed of one instance of a series; not negative, and short enough to survive JSON and spreadsheets. */
    public static long instanceSeed(long seed, long index) {
        return Draws.mix(seed, index) >>> 15;
    }

    public String id() {
        return name();
    }

    public String word() {
        return word;
    }

    public Configuration generate(int d, long seed, Shape shape, int threads) {
        checkDimension(d);
        Heap.require(Heap.instanceBytes(d), "an instance of dimension " + d);
        double[][][] points = new double[d + 1][][];
        int useful = d < PARALLEL_FROM_DIMENSION ? 1 : threads;
        Parallel.forEach(d + 1, useful, c -> points[c] = colour(d, seed, shape, c));
        return Configuration.of(points, new double[d], threads);
    }

    /** The d+1 points of one colour, on the unit sphere, with 0 in their hull. */
    public double[][] colour(int d, long seed, Shape shape, int colour) {
        checkDimension(d);
        return recipe.colour(d, colour, shape, new Draws(Draws.mix(seed, colour)));
    }
}
