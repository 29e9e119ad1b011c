package dev.colourful.benchmark;

import dev.colourful.analysis.Counter;
import dev.colourful.benchmark.Declaration.Kind;
import dev.colourful.benchmark.check.Answers;
import dev.colourful.benchmark.check.BackendCheck;
import dev.colourful.benchmark.turns.Clock;
import dev.colourful.benchmark.turns.Meter;
import dev.colourful.benchmark.turns.Turns;
import dev.colourful.problem.Configuration;
import dev.colourful.problem.Outcome;
import dev.colourful.solver.Algorithm;
import dev.colourful.solver.Engine;
import dev.colourful.solver.Solver;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.IterationParams;

/**
 * Times whole solves in turns with a baseline's solves of the same instances; pick it to compare algorithms.
 *
 * <p>Every iteration solves each instance equally often, and at least once. So within a fork, two algorithms differ in
 * neither their instances nor the machine's speed.
 */
@Measurement(iterations = 5, time = 20, timeUnit = TimeUnit.MILLISECONDS)
public class SolveRatioBenchmark extends Defaults {
    public static final Counter SOLVE_TIME = new Counter("solveNanos", "solves");
    public static final Counter BASELINE_TIME = new Counter("baselineNanos", "solves");

    public static final Declaration DECLARED = Declaration.of(
                    SolveRatioBenchmark.class,
                    "solve",
                    Kind.SOLVES_IN_TURNS,
                    params -> Footprint.ofInstances(Footprint.stepPool(params.dimension()), params.dimension()))
            .withOperations(params -> Footprint.pairedSolves(params.dimension(), params.number("instances")))
            .withTurns(2, SOLVE_TIME)
            .withSeriesAcross("instances");

    /** On the backend {@link RatioBenchmark#BASELINE}. */
    public static final Algorithm BASELINE = Algorithm.AUTO;

    @Param({"auto", "A2", "A4"})
    public String algorithm;

    @Param({"G1", "G3"})
    public String generator;

    @Param({"24", "48", "96"})
    public int dimension;

    @Param(RatioBenchmark.BASELINE)
    public String backend;

    /** At d = 96. Smaller dimensions take more, and larger ones as many as memory allows. */
    @Param("1")
    public int instances;

    private Answers answers;
    private Turns turns;
    private Side own;
    private Side baseline;
    private Totals totals = new Totals();

    /** One solver, which goes round the instances. */
    private static final class Side {
        private final Outcome[] outcomes;
        private final Meter meter;
        private int next;

        Side(Solver solver, List<Configuration> pool, Answers answers, Clock clock) {
            outcomes = new Outcome[pool.size()];
            meter = new Meter(
                    () -> {
                        outcomes[next] = new Engine(pool.get(next), solver).solve();
                        answers.keep(next, outcomes[next]);
                        next = (next + 1) % outcomes.length;
                    },
                    clock);
        }

        void finishRound() {
            while (next > 0) {
                meter.callOnce();
            }
        }

        void solveAll() {
            meter.callOnce();
            finishRound();
        }

        double nanosOfARound() {
            return (double) (meter.nanos() + meter.collectorNanos()) * outcomes.length / meter.calls();
        }
    }

    /** Sums over the instances, each counted once. A time is the thread's CPU time and the garbage collector's. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Totals {
        public long solves;
        public double solveNanos;
        public double baselineNanos;
        public long iterations;

        /** Pivots. */
        public long steps;
    }

    @Setup
    public void generatePool() {
        List<Configuration> pool = Pool.ofFork(generator, dimension, seed, Footprint.stepPool(dimension))
                .first(Footprint.pairedSolves(dimension, instances));
        answers = new Answers(pool);
        Clock clock = Clock.of(BackendCheck.load(backend, Algorithm.named(algorithm), dimension));
        own = new Side(solver(algorithm, backend), pool, answers, clock);
        baseline = new Side(solver(BASELINE.id(), RatioBenchmark.BASELINE), pool, answers, clock);
        turns = new Turns(clock);
        Side warmUpSide = new Side(solver(BASELINE.id(), RatioBenchmark.BASELINE), pool, answers, clock);
        turns.addSide(baseline::solveAll, warmUpSide::solveAll);
    }

    private Solver solver(String rule, String library) {
        return SolveBenchmark.solver(rule, library, seed).withThreads(1);
    }

    @Setup(Level.Iteration)
    public void turnsBefore(IterationParams iteration) {
        own.meter.reset();
        baseline.meter.reset();
        turns.before(iteration);
    }

    /** JMH hands its counters to this method alone; {@link #turnsAfter} fills them. */
    @Benchmark
    public void solve(Totals reported) {
        totals = reported;
        own.meter.callOnce();
    }

    @TearDown(Level.Iteration)
    public void turnsAfter(IterationParams iteration) {
        own.finishRound();
        turns.after(iteration);
        totals.solves = own.outcomes.length;
        totals.solveNanos = own.nanosOfARound();
        totals.baselineNanos = baseline.nanosOfARound();
        totals.iterations =
                Arrays.stream(own.outcomes).mapToLong(Outcome::iterations).sum();
        totals.steps = Arrays.stream(own.outcomes).mapToLong(Outcome::steps).sum();
        answers.checkAll();
    }
}
