package dev.colourful.solver;

import dev.colourful.simplex.Crossover;
import dev.colourful.simplex.Facets;
import dev.colourful.simplex.NearestPoint;
import dev.colourful.simplex.PerFacet;
import dev.colourful.simplex.Refactored;
import dev.colourful.simplex.UpdatedInverse;
import dev.colourful.simplex.Wolfe;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The table of algorithms: each is a rule and the parts that it runs on. Internal; the ids and words are public. */
@SuppressWarnings("ImmutableEnumChecker") // the factories hold no state
public enum Algorithm {
    A1("A1", "barany", atLeast(3), Parts.QP, w -> Barany.single(w, qp(w), refactored(w))),
    A2("A2", "barany-onn", exactly(3), Parts.REFACTORED, w -> new BaranyOnn(w, refactored(w))),
    A3("A3", "multi-barany", atLeast(3), Parts.QP, w -> Barany.multiple(w, qp(w), refactored(w))),
    A4("A4", "multi-barany-onn", exactly(3), Parts.REFACTORED, w -> new MultiUpdate(w, refactored(w))),
    A5("A5", "hybrid", atLeast(3), Parts.QP, w -> new Hybrid(w, qp(w), refactored(w))),
    A6("A6", "max-volume", exactly(4), Parts.REFACTORED, w -> new MaxVolume(w, refactored(w))),
    A7("A7", "random", exactly(3), Parts.REFACTORED, w -> new RandomSampling(w, refactored(w))),
    A2_QUARTIC("A2-quartic", "barany-onn-quartic", exactly(4), Parts.REFACTORED, w -> new BaranyOnn(w, perFacet(w))),
    A1_FAST("A1-fast", "barany-fast", null, Parts.WOLFE, w -> Barany.single(w, wolfe(w), updated(w))),
    A2_FAST("A2-fast", "barany-onn-fast", exactly(2), Parts.UPDATED, w -> new BaranyOnn(w, updated(w))),
    A3_FAST("A3-fast", "multi-barany-fast", null, Parts.WOLFE, w -> Barany.multiple(w, wolfe(w), refactored(w))),
    A4_FAST("A4-fast", "multi-barany-onn-fast", null, Parts.UPDATED, w -> new MultiUpdate(w, updated(w))),
    A5_FAST("A5-fast", "hybrid-fast", null, Parts.WOLFE, w -> new Hybrid(w, wolfe(w), updated(w))),
    A6_FAST("A6-fast", "max-volume-fast", exactly(3), Parts.UPDATED, w -> new MaxVolume(w, updated(w))),
    AUTO("auto", "auto", null, Parts.UPDATED, Auto::new);

    /** The part that dominates a general step, which decides how steps can be replayed. */
    enum Parts {
        REFACTORED,
        QP,
        UPDATED,
        WOLFE
    }

    final Parts parts;
    private final String id;
    private final String word;
    private final @Nullable Claim claim;
    private final Function<Walk, Rule> factory;

    Algorithm(String id, String word, @Nullable Claim claim, Parts parts, Function<Walk, Rule> factory) {
        this.id = id;
        this.word = word;
        this.claim = claim;
        this.parts = parts;
        this.factory = factory;
    }

    /** By id or word, in any case. */
    public static Algorithm named(String name) {
        for (Algorithm algorithm : values()) {
            if (algorithm.id.equalsIgnoreCase(name) || algorithm.word.equalsIgnoreCase(name)) {
                return algorithm;
            }
        }
        throw new IllegalArgumentException("unknown algorithm '" + name + "'; choose from "
                + Arrays.stream(values()).map(Algorithm::id).collect(Collectors.joining(", ")));
    }

    /** Empty for an id that only another version knows. */
    public static Optional<Algorithm> withId(String id) {
        return Arrays.stream(values()).filter(known -> known.id.equals(id)).findFirst();
    }

    public String id() {
        return id;
    }

    public Optional<Claim> claim() {
        return Optional.ofNullable(claim);
    }

    /** The cheapest algorithm that makes the same pivots. */
    public Algorithm fast() {
        return withId(id.split("-", 2)[0] + "-fast").orElse(this);
    }

    /** Whether a general step calls JOptimizer. */
    public boolean usesQpSolver() {
        return parts == Parts.QP;
    }

    /** Whether a general step finds a nearest point, work that no backend counts. */
    public boolean usesNearestPoint() {
        return parts == Parts.QP || parts == Parts.WOLFE;
    }

    Rule rule(Walk walk) {
        return factory.apply(walk);
    }

    private static Claim exactly(int exponent) {
        return new Claim(exponent, false);
    }

    private static Claim atLeast(int exponent) {
        return new Claim(exponent, true);
    }

    private static Facets refactored(Walk walk) {
        return new Refactored(walk.simplex, walk.backend);
    }

    private static PerFacet perFacet(Walk walk) {
        return new PerFacet(walk.simplex, walk.backend);
    }

    private static Facets updated(Walk walk) {
        return new UpdatedInverse(walk.simplex, walk.backend, 0);
    }

    private static NearestPoint wolfe(Walk walk) {
        return new Wolfe(walk.simplex);
    }

    private static NearestPoint qp(Walk walk) {
        try {
            return new Crossover(walk.simplex);
        } catch (NoClassDefFoundError e) {
            throw new IllegalArgumentException(
                    "A1, A3 and A5 need com.joptimizer:joptimizer:3.4.0 on the class path; their -fast variants do not",
                    e);
        }
    }
}
