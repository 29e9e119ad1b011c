package dev.colourful.benchmark;

import dev.colourful.benchmark.steps.Recording;
import dev.colourful.benchmark.steps.RepeatingColours;
import dev.colourful.generator.Generator;
import dev.colourful.generator.Shape;
import dev.colourful.linalg.Backend;
import dev.colourful.problem.Configuration;
import dev.colourful.problem.Heap;
import dev.colourful.solver.Algorithm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Seeded instances. The last pool is kept, since cells that share a fork come in order of dimension and generator. */
public final class Pool {
    /** The {@code size} instances of a seed's series from number {@code first} on, with so many distinct colours. */
    private record Recipe(String generator, int dimension, long seed, long first, int size, int colours) {
        boolean repeatsColours() {
            return colours <= dimension;
        }
    }

    public static final String ANGLE_PROPERTY = "colourful.angle";
    public static final String SPREAD_PROPERTY = "colourful.spread";

    private static @Nullable Pool last;

    /** From 0. Under plain JMH it stays 0. */
    private static volatile int fork;

    private final Recipe recipe;
    private final List<Configuration> instances = new ArrayList<>();
    private final Map<Map.Entry<Algorithm, Integer>, List<Recording>> recordings = new HashMap<>();

    private Pool(Recipe recipe) {
        this.recipe = recipe;
        int d = recipe.dimension;
        Generator.checkDimension(d);
        if (!recipe.repeatsColours()) {
            Heap.require(
                    recipe.size * Heap.instanceBytes(d), "a pool of " + recipe.size + " instances of dimension " + d);
        }
    }

    /** On all cores, since it is not timed. */
    private Configuration generate(int index) {
        Generator generator = Generator.named(recipe.generator);
        long seed = Generator.instanceSeed(recipe.seed, recipe.first + index);
        int cores = Runtime.getRuntime().availableProcessors();
        if (!recipe.repeatsColours()) {
            return generator.generate(recipe.dimension, seed, shape(), cores);
        }
        double[][][] colours = new double[recipe.colours][][];
        Arrays.setAll(colours, c -> generator.colour(recipe.dimension, seed, shape(), c));
        return RepeatingColours.of(colours, cores);
    }

    /** Properties and not parameters, so that results with the default shape keep the keys that they have always had. */
    static Shape shape() {
        return Shape.of(radians(ANGLE_PROPERTY), radians(SPREAD_PROPERTY));
    }

    private static @Nullable Double radians(String property) {
        String value = System.getProperty(property);
        return value == null ? null : Double.valueOf(value);
    }

    /** Each fork has instances of its own, so that intervals cover the choice of instances too. */
    public static void numberFork(int number) {
        fork = number;
    }

    static long firstInstance(int size) {
        return (long) fork * size;
    }

    static Pool ofFork(String generator, int dimension, long seed, int size) {
        return of(new Recipe(generator, dimension, seed, firstInstance(size), size, dimension + 1));
    }

    /** One instance in O(d²) memory; see {@link Footprint#repeatsColours}. */
    static Pool ofRepeatingColours(String generator, int dimension, long seed) {
        return of(new Recipe(generator, dimension, seed, firstInstance(1), 1, Footprint.storedColours(dimension)));
    }

    /** For a benchmark that needs the heap and no instance. */
    static synchronized void release() {
        last = null;
    }

    private static synchronized Pool of(Recipe recipe) {
        if (last == null || !last.recipe.equals(recipe)) {
            // The heap has room for one pool, so the old one goes before the new is made.
            last = null;
            last = new Pool(recipe);
        }
        return last;
    }

    List<Configuration> instances() {
        return first(recipe.size);
    }

    /** An instance is generated when it is first asked for. */
    synchronized List<Configuration> first(int count) {
        while (instances.size() < count) {
            instances.add(generate(instances.size()));
        }
        return List.copyOf(instances.subList(0, count));
    }

    /** One for each of the first {@code count} instances. An algorithm and its variants share them. */
    synchronized List<Recording> recordings(Algorithm algorithm, int count, Backend backend) {
        return recordings.computeIfAbsent(
                Map.entry(algorithm.fast(), count),
                key -> recipe.repeatsColours()
                        ? Recording.ofOpenings(key.getKey(), first(1).get(0), recipe.colours, backend)
                        : Recording.of(key.getKey(), first(count), backend));
    }
}
