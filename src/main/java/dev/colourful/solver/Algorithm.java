package dev.colourful.solver;

import static dev.colourful.solver.Algorithm.Author.BARANY_AND_ONN;
import static dev.colourful.solver.Algorithm.Author.PAPER;
import static dev.colourful.solver.Algorithm.Author.PROJECT;

import dev.colourful.input.BadInputException;
import dev.colourful.solver.auto.Auto;
import dev.colourful.solver.paper.A1Barany;
import dev.colourful.solver.paper.A2BaranyOnn;
import dev.colourful.solver.paper.A3MultiUpdateBarany;
import dev.colourful.solver.paper.A4MultiUpdateBaranyOnn;
import dev.colourful.solver.paper.A5Hybrid;
import dev.colourful.solver.paper.A6MaxVolume;
import dev.colourful.solver.paper.A7RandomSampling;
import dev.colourful.solver.rule.PivotRule;
import dev.colourful.solver.state.PivotState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The table of algorithms: each is a rule and the parts that it runs on. The built-in ones come first, and then the rules
 * from the class path by name. There is one object for each id. Internal; the ids and words are public.
 */
public final class Algorithm implements Comparable<Algorithm> {
    /** Filled by the constants below, in their order. */
    private static final List<Algorithm> BUILT_IN = new ArrayList<>();

    public static final Algorithm A1 =
            add("A1", "barany", "Bárány", atLeast(3), Parts.LU_AND_QP, solve -> new A1Barany());
    public static final Algorithm A2 =
            add("A2", "barany-onn", "Bárány-Onn", exactly(3, PAPER), Parts.LU, solve -> new A2BaranyOnn());
    public static final Algorithm A3 = add(
            "A3", "multi-barany", "multi-update A1", atLeast(3), Parts.LU_AND_QP, solve -> new A3MultiUpdateBarany());
    public static final Algorithm A4 = add(
            "A4",
            "multi-barany-onn",
            "multi-update A2",
            exactly(3, PAPER),
            Parts.LU,
            solve -> new A4MultiUpdateBaranyOnn());
    public static final Algorithm A5 =
            add("A5", "hybrid", "hybrid of A3 and A4", atLeast(3), Parts.LU_AND_QP, solve -> new A5Hybrid());
    public static final Algorithm A6 =
            add("A6", "max-volume", "greatest volume", exactly(4, PAPER), Parts.LU, solve -> new A6MaxVolume());
    public static final Algorithm A7 =
            add("A7", "random", "random sampling", exactly(3, PAPER), Parts.LU, solve -> new A7RandomSampling());

    public static final Algorithm A2_QUARTIC =
            A2.variant("quartic", "A2, an LU per facet", exactly(4, BARANY_AND_ONN), Parts.LU_PER_FACET);
    public static final Algorithm A1_COLD = A1.variant("cold", "A1, cold active set", null, Parts.LU_AND_COLD_WOLFE);
    public static final Algorithm A3_COLD = A3.variant("cold", "A3, cold active set", null, Parts.LU_AND_COLD_WOLFE);
    public static final Algorithm A5_COLD = A5.variant("cold", "A5, cold active set", null, Parts.LU_AND_COLD_WOLFE);
    public static final Algorithm A1_FAST = A1.variant("fast", "A1, warm-started", null, Parts.INVERSE_AND_WOLFE);
    public static final Algorithm A2_FAST =
            A2.variant("fast", "A2, updated inverse", exactly(2, PROJECT), Parts.INVERSE);
    public static final Algorithm A3_FAST = A3.variant("fast", "A3, warm-started", null, Parts.LU_AND_WOLFE);
    public static final Algorithm A4_FAST = A4.variant("fast", "A4, updated inverse", null, Parts.INVERSE);
    public static final Algorithm A5_FAST = A5.variant("fast", "A5, warm-started", null, Parts.INVERSE_AND_WOLFE);
    public static final Algorithm A6_FAST =
            A6.variant("fast", "A6, updated inverse", exactly(3, PROJECT), Parts.INVERSE);

    public static final Algorithm AUTO = add("auto", "auto", "the default solver", null, Parts.PRODUCT_FORM, Auto::new);

    /** The place in the table that the rules from the class path share. */
    private static final int AFTER_BUILT_IN = Integer.MAX_VALUE;

    /** Rules that stored results name, and that are not on the class path now. */
    private static final Map<String, Algorithm> ABSENT = new ConcurrentHashMap<>();

    private final int place;
    private final String id;
    private final String word;
    private final String title;
    private final @Nullable Claim claim;
    private final Parts parts;
    private final Function<PivotState, PivotRule> factory;
    private Algorithm original = this;

    private Algorithm(
            int place,
            String id,
            String word,
            String title,
            @Nullable Claim claim,
            Parts parts,
            Function<PivotState, PivotRule> factory) {
        this.place = place;
        this.id = id;
        this.word = word;
        this.title = title;
        this.claim = claim;
        this.parts = parts;
        this.factory = factory;
    }

    private static Algorithm add(
            String id,
            String word,
            String title,
            @Nullable Claim claim,
            Parts parts,
            Function<PivotState, PivotRule> factory) {
        Algorithm algorithm = new Algorithm(BUILT_IN.size(), id, word, title, claim, parts, factory);
        BUILT_IN.add(algorithm);
        return algorithm;
    }

    /** Adds this rule on other parts. */
    private Algorithm variant(String suffix, String ownTitle, @Nullable Claim ownClaim, Parts ownParts) {
        Algorithm variant = add(id + "-" + suffix, word + "-" + suffix, ownTitle, ownClaim, ownParts, factory);
        variant.original = this;
        return variant;
    }

    /** It runs on the cheapest parts that offer every move. */
    static Algorithm fromClassPath(String id, @Nullable Claim claim, Function<PivotState, PivotRule> factory) {
        return new Algorithm(AFTER_BUILT_IN, id, id, "from the class path", claim, Parts.INVERSE_AND_WOLFE, factory);
    }

    /** Those of the jar itself. Unlike {@link #values}, this does not search the class path. */
    public static List<Algorithm> builtIn() {
        return List.copyOf(BUILT_IN);
    }

    /** All that can be run, in order. */
    public static Algorithm[] values() {
        return Stream.concat(BUILT_IN.stream(), ClassPathRules.found().rules().stream())
                .toArray(Algorithm[]::new);
    }

    /** A sentence for each provider on the class path that cannot be used, with the cause. */
    public static List<String> refusedProviders() {
        return ClassPathRules.found().refusals();
    }

    /** One that can be run, by id or word, in any case. */
    public static Algorithm named(String name) {
        Algorithm found = find(name);
        if (found == null) {
            throw unknown(name);
        }
        return found;
    }

    /** As {@link #named}, for a name in stored results: a rule that has left the class path is shown, but cannot be run. */
    public static Algorithm stored(String name) {
        Algorithm found = find(name);
        if (found != null) {
            return found;
        }
        if (!ClassPathRules.isUsableName(name)) {
            throw unknown(name);
        }
        return ABSENT.computeIfAbsent(
                name,
                id -> fromClassPath(id, null, solve -> {
                    throw unknown(id);
                }));
    }

    /** As {@link #stored}, but empty for text that is no algorithm's id. */
    public static Optional<Algorithm> withId(String id) {
        return Optional.of(id)
                .filter(ClassPathRules::isUsableName)
                .map(Algorithm::stored)
                .filter(found -> found.id.equals(id));
    }

    private static @Nullable Algorithm find(String name) {
        Algorithm own = among(BUILT_IN, name);
        return own != null ? own : among(ClassPathRules.found().rules(), name);
    }

    static @Nullable Algorithm among(List<Algorithm> algorithms, String name) {
        for (Algorithm algorithm : algorithms) {
            if (algorithm.id.equalsIgnoreCase(name) || algorithm.word.equalsIgnoreCase(name)) {
                return algorithm;
            }
        }
        return null;
    }

    private static BadInputException unknown(String name) {
        return new BadInputException("unknown algorithm '" + name + "'; choose from "
                + Arrays.stream(values()).map(Algorithm::id).collect(Collectors.joining(", "))
                + ", or put its provider on the class path"
                + refusedProviders().stream().map(refusal -> "; " + refusal).collect(Collectors.joining()));
    }

    public String id() {
        return id;
    }

    public Optional<Claim> claim() {
        return Optional.ofNullable(claim);
    }

    /** Its name in words. */
    public String title() {
        return title;
    }

    /** Whether a user's provider gives it, or gave it when results were stored. */
    public boolean isFromClassPath() {
        return place == AFTER_BUILT_IN;
    }

    /** The algorithm whose pivots this one makes: itself, unless it is a variant. */
    public Algorithm original() {
        return original;
    }

    /** Whether it is one of the paper's seven, as the paper has it. */
    public boolean isInPaper() {
        return claim != null && claim.author() == PAPER;
    }

    /** The cheapest algorithm that makes the same pivots. */
    public Algorithm fast() {
        return BUILT_IN.stream()
                .filter(other -> other.original == original && other.parts.keepsState())
                .findFirst()
                .orElse(this);
    }

    /** Whether it finds each nearest point as the paper's MATLAB did: by an active-set method, started cold. */
    public boolean isCold() {
        return parts == Parts.LU_AND_COLD_WOLFE;
    }

    public Parts parts() {
        return parts;
    }

    /** Whether a general step calls JOptimizer. */
    public boolean usesQpSolver() {
        return parts == Parts.LU_AND_QP;
    }

    /** Internal: whether nearly all of a general step is code that every backend shares: JOptimizer's, or the scans. */
    public boolean ignoresBackend() {
        return usesQpSolver() || this == A6_FAST;
    }

    /** Whether a general step may find a nearest point by Wolfe's method, whose work is not counted. */
    public boolean usesWolfe() {
        return parts.usesWolfe();
    }

    /** Internal: whether a general step does the same work from every state, so that a few states stand for all. */
    public boolean hasUniformSteps() {
        return original == A2 || this == A7;
    }

    /** Whether it is known to carry a point p from simplex to simplex. */
    boolean carriesAPoint() {
        return original != A6 && original != A7 && !isFromClassPath();
    }

    /** A new rule object for one solve. */
    public PivotRule rule(PivotState pivoting) {
        return factory.apply(pivoting);
    }

    @Override
    public int compareTo(Algorithm other) {
        return place != other.place ? Integer.compare(place, other.place) : id.compareTo(other.id);
    }

    @Override
    public String toString() {
        return id;
    }

    private static Claim exactly(int exponent, Author author) {
        return new Claim(exponent, false, author);
    }

    private static Claim atLeast(int exponent) {
        return new Claim(exponent, true, PAPER);
    }

    /** Who makes a claim. It is not in the record, where the Javadoc tool of JDK 17 fails on it. */
    public enum Author {
        PAPER,
        BARANY_AND_ONN,
        PROJECT,
        USER
    }
}
