package dev.colourful.solver;

import static dev.colourful.solver.claim.Claim.Author.BARANY_AND_ONN;
import static dev.colourful.solver.claim.Claim.Author.PAPER;
import static dev.colourful.solver.claim.Claim.Author.PROJECT;

import dev.colourful.solver.claim.Claim;
import dev.colourful.solver.claim.Yardstick;
import dev.colourful.solver.simplex.Facets;
import dev.colourful.solver.simplex.LuPerSimplex;
import dev.colourful.solver.simplex.NearestPoint;
import dev.colourful.solver.simplex.PerFacet;
import dev.colourful.solver.simplex.PolishedQp;
import dev.colourful.solver.simplex.UpdatedInverse;
import dev.colourful.solver.simplex.Wolfe;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The table of algorithms: each is a rule and the parts that it runs on. Internal; the ids and words are public. */
@SuppressWarnings("ImmutableEnumChecker") // the factories hold no state, and only constructors set a field
public enum Algorithm {
    A1("A1", "barany", "Bárány", atLeast(3), StepKind.QP, w -> Barany.single(w, qp(w), refactored(w))),
    A2("A2", "barany-onn", "Bárány-Onn", exactly(3, PAPER), StepKind.REFACTORED, w -> new BaranyOnn(w, refactored(w))),
    A3("A3", "multi-barany", "multi-update A1", atLeast(3), StepKind.QP, w -> Barany.multiple(w, qp(w), refactored(w))),
    A4(
            "A4",
            "multi-barany-onn",
            "multi-update A2",
            exactly(3, PAPER),
            StepKind.REFACTORED,
            w -> new MultiUpdate(w, refactored(w))),
    A5("A5", "hybrid", "hybrid of A3 and A4", atLeast(3), StepKind.QP, w -> new Hybrid(w, qp(w), refactored(w))),
    A6(
            "A6",
            "max-volume",
            "greatest volume",
            exactly(4, PAPER),
            StepKind.REFACTORED,
            w -> new MaxVolume(w, refactored(w))),
    A7(
            "A7",
            "random",
            "random sampling",
            exactly(3, PAPER),
            StepKind.REFACTORED,
            w -> new RandomSampling(w, refactored(w))),
    A2_QUARTIC(
            A2,
            "quartic",
            "A2, an LU per facet",
            exactly(4, BARANY_AND_ONN),
            StepKind.REFACTORED,
            w -> new BaranyOnn(w, perFacet(w))),
    A1_FAST(A1, "fast", "A1, warm-started", null, StepKind.WOLFE, w -> Barany.single(w, wolfe(w), updated(w))),
    A2_FAST(
            A2,
            "fast",
            "A2, updated inverse",
            exactly(2, PROJECT),
            StepKind.UPDATED,
            w -> new BaranyOnn(w, updated(w))),
    A3_FAST(A3, "fast", "A3, warm-started", null, StepKind.WOLFE, w -> Barany.multiple(w, wolfe(w), refactored(w))),
    A4_FAST(A4, "fast", "A4, updated inverse", null, StepKind.UPDATED, w -> new MultiUpdate(w, updated(w))),
    A5_FAST(A5, "fast", "A5, warm-started", null, StepKind.WOLFE, w -> new Hybrid(w, wolfe(w), updated(w))),
    A6_FAST(
            A6,
            "fast",
            "A6, updated inverse",
            exactly(3, PROJECT),
            StepKind.UPDATED_AND_SCANS,
            w -> new MaxVolume(w, updated(w))),
    AUTO("auto", "auto", "the default solver", null, StepKind.UPDATED, Auto::new);

    /** The part that dominates a general step, which decides how steps are replayed and what they are timed beside. */
    enum StepKind {
        REFACTORED(Yardstick.LU),
        QP(Yardstick.CHOLESKY),
        UPDATED(Yardstick.UPDATE),
        UPDATED_AND_SCANS(Yardstick.SCAN),
        WOLFE(Yardstick.UPDATE);

        private final Yardstick yardstick;

        StepKind(Yardstick yardstick) {
            this.yardstick = yardstick;
        }

        boolean keepsAnInverse() {
            return this == UPDATED || this == UPDATED_AND_SCANS;
        }

        boolean keepsState() {
            return keepsAnInverse() || this == WOLFE;
        }
    }

    final StepKind stepKind;
    private final String id;
    private final String word;
    private final String title;
    private final @Nullable Claim claim;
    private final Function<PivotState, Rule> factory;
    private Algorithm original = this;

    Algorithm(
            String id,
            String word,
            String title,
            @Nullable Claim claim,
            StepKind stepKind,
            Function<PivotState, Rule> factory) {
        this.id = id;
        this.word = word;
        this.title = title;
        this.claim = claim;
        this.stepKind = stepKind;
        this.factory = factory;
    }

    /** A variant: the original's pivots, made with other parts. */
    Algorithm(
            Algorithm original,
            String suffix,
            String title,
            @Nullable Claim claim,
            StepKind stepKind,
            Function<PivotState, Rule> factory) {
        this(original.id + "-" + suffix, original.word + "-" + suffix, title, claim, stepKind, factory);
        this.original = original;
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

    /** Its name in words. */
    public String title() {
        return title;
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
        return Arrays.stream(values())
                .filter(other -> other.original() == original() && other.stepKind.keepsState())
                .findFirst()
                .orElse(this);
    }

    /** The call that dominates a general step. */
    public Yardstick yardstick() {
        return stepKind.yardstick;
    }

    /** Whether a general step calls JOptimizer. */
    public boolean usesQpSolver() {
        return stepKind == StepKind.QP;
    }

    /** Internal: whether nearly all of a general step is code that every backend shares: JOptimizer's, or the scans. */
    public boolean ignoresBackend() {
        return stepKind == StepKind.QP || stepKind == StepKind.UPDATED_AND_SCANS;
    }

    /** Whether a general step finds a nearest point by Wolfe's method, whose work is not counted. */
    public boolean usesWolfe() {
        return stepKind == StepKind.WOLFE;
    }

    /** Internal: whether a general step does the same work from every state, so that a few states stand for all. */
    public boolean hasUniformSteps() {
        return original() == A2 || this == A7;
    }

    Rule rule(PivotState pivoting) {
        return factory.apply(pivoting);
    }

    private static Claim exactly(int exponent, Claim.Author author) {
        return new Claim(exponent, false, author);
    }

    private static Claim atLeast(int exponent) {
        return new Claim(exponent, true, PAPER);
    }

    private static Facets refactored(PivotState pivoting) {
        return new LuPerSimplex(pivoting.simplex, pivoting.backend);
    }

    private static PerFacet perFacet(PivotState pivoting) {
        return new PerFacet(pivoting.simplex, pivoting.backend);
    }

    private static Facets updated(PivotState pivoting) {
        return new UpdatedInverse(pivoting.simplex, pivoting.backend, 0);
    }

    private static NearestPoint wolfe(PivotState pivoting) {
        return new Wolfe(pivoting.simplex);
    }

    private static NearestPoint qp(PivotState pivoting) {
        try {
            return new PolishedQp(pivoting.simplex, pivoting.backend);
        } catch (NoClassDefFoundError e) {
            throw new IllegalArgumentException(
                    "A1, A3 and A5 need com.joptimizer:joptimizer:3.4.0 on the class path; their -fast variants do not",
                    e);
        }
    }
}
