package dev.colourful.benchmark;

import static java.util.Objects.requireNonNull;

import dev.colourful.analysis.Counter;
import dev.colourful.generator.Generator;
import dev.colourful.solver.Algorithm;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.openjdk.jmh.annotations.Param;

/**
 * All that the harness knows of a benchmark. Each one that {@code run} can measure states this once, in its own class.
 *
 * @param heapBytes the -Xmx for a fork that measures a cell; 0 for the JVM's default
 * @param operations how many operations an iteration must make, whatever its time
 * @param turns into how many equal parts an iteration's time is cut; JMH's own loop is one of them
 * @param ownTime the counters of its own work, where JMH's score also holds other work or another clock
 * @param notInSeries the parameters that may differ between the sizes of one series
 */
public record Declaration(
        Class<?> owner,
        String method,
        Kind kind,
        ToLongFunction<Params> heapBytes,
        ToIntFunction<Params> operations,
        int turns,
        Optional<Counter> ownTime,
        Set<String> notInSeries) {

    /** What a benchmark measures, which decides how it is warmed up and with which others it shares its forks. */
    public enum Kind {
        /** Steps under the work profiler, which slows whatever shares its JVM. */
        COUNTED_STEPS,
        /** Steps whose times give an exponent. */
        TIMED_STEPS,
        /** Steps whose times are compared between backends. */
        COMPARED_STEPS,
        YARDSTICK,
        SOLVES_IN_TURNS,
        SOLVES,
        /** Solves of a user's files, whose cells form no series. */
        FILES,
        /** The public API in a JVM of its own with default flags, for a caller who has tuned nothing. */
        CALLER,
        /** Anything else. Each cell has forks of its own. */
        ALONE;

        /** Whether its time is cut into many iterations of a few milliseconds. All such kinds can share a fork. */
        public boolean hasShortIterations() {
            return this == TIMED_STEPS || this == COMPARED_STEPS || this == YARDSTICK || this == SOLVES_IN_TURNS;
        }

        public boolean sharesForks() {
            return this != CALLER && this != ALONE;
        }

        public boolean givesExponent() {
            return this == COUNTED_STEPS || this == TIMED_STEPS;
        }
    }

    /** The values of a cell's parameters, as JMH takes them. */
    public record Params(Map<String, String> values) {
        int number(String name) {
            return Integer.parseInt(requireNonNull(values.get(name)));
        }

        int dimension() {
            return number("dimension");
        }

        Algorithm algorithm() {
            return Algorithm.stored(requireNonNull(values.get("algorithm")));
        }

        Generator generator() {
            return Generator.named(requireNonNull(values.get("generator")));
        }
    }

    static Declaration of(Class<?> owner, String method, Kind kind, ToLongFunction<Params> heapBytes) {
        return new Declaration(owner, method, kind, heapBytes, params -> 1, 1, Optional.empty(), Set.of());
    }

    Declaration withOperations(ToIntFunction<Params> count) {
        return new Declaration(owner, method, kind, heapBytes, count, turns, ownTime, notInSeries);
    }

    Declaration withTurns(int count, Counter own) {
        return new Declaration(owner, method, kind, heapBytes, operations, count, Optional.of(own), notInSeries);
    }

    Declaration withSeriesAcross(String parameter) {
        return new Declaration(owner, method, kind, heapBytes, operations, turns, ownTime, Set.of(parameter));
    }

    /** Whether the class has such a {@link Param}. */
    public boolean takes(String parameter) {
        return Arrays.stream(owner.getFields())
                .anyMatch(field -> field.isAnnotationPresent(Param.class)
                        && field.getName().equals(parameter));
    }
}
