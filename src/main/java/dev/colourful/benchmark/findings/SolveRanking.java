package dev.colourful.benchmark.findings;

import dev.colourful.analysis.Comparison.Ratio;
import dev.colourful.analysis.Measurement;
import dev.colourful.solver.Algorithm;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;

/** The algorithms that solved the same instances, fastest first, each on the backend where it was fastest. */
public record SolveRanking(InstanceKey ground, List<Entrant> entrants) {
    private static final Comparator<Entrant> SPEED = Comparator.comparingDouble(entrant -> entrant.cell.seconds());

    /** Which of a generator's contests stands for it: one on one thread, the largest, and then the fullest. */
    public static final Comparator<SolveRanking> WEIGHT = Comparator.<SolveRanking, Boolean>comparing(
                    one -> one.ground.threads == 1)
            .thenComparing(one -> one.ground.dimension)
            .thenComparing(one -> one.entrants.size());

    /** What all the entrants share. */
    public record InstanceKey(String generator, int dimension, String jvm, int threads, String seed) {}

    public record Entrant(Algorithm algorithm, String backend, Measurement cell) {}

    /** One entrant against the fastest of the others. */
    public record Lead(SolveRanking contest, Entrant own, Entrant rival) {
        /** The rival's time over its own: above 1 if it is ahead. */
        public Ratio ratio() {
            return over(rival);
        }

        public Ratio over(Entrant other) {
            return new Ratio(contest.ground.dimension, own.cell, other.cell);
        }

        /** Whether there is an interval, and it holds a tie. */
        public boolean isLevel() {
            return ratio().estimate().hasInterval() && !ratio().differs();
        }
    }

    /** By generator and rising dimension. */
    static List<SolveRanking> among(List<OwnSeries> solves) {
        Map<InstanceKey, Map<Algorithm, Entrant>> grounds = new LinkedHashMap<>();
        for (OwnSeries solve : solves) {
            solve.algorithm()
                    .ifPresent(algorithm -> solve.cells().forEach((d, cell) -> {
                        InstanceKey ground = new InstanceKey(
                                solve.generator(),
                                d.intValue(),
                                solve.jvm(),
                                solve.threads(),
                                solve.subject().param("seed"));
                        grounds.computeIfAbsent(ground, key -> new EnumMap<>(Algorithm.class))
                                .merge(
                                        algorithm,
                                        new Entrant(algorithm, solve.backend(), cell),
                                        BinaryOperator.minBy(SPEED));
                    }));
        }
        List<SolveRanking> contests = new ArrayList<>();
        grounds.forEach((ground, entrants) -> contests.add(new SolveRanking(
                ground, entrants.values().stream().sorted(SPEED).toList())));
        contests.sort(Comparator.comparing((SolveRanking one) -> one.ground.generator)
                .thenComparing(one -> one.ground.dimension));
        return contests;
    }

    /** Leaves out each contest that lacks an algorithm which was still winning when it was last timed against others. */
    public static List<SolveRanking> withTheirLeaders(List<SolveRanking> contests) {
        List<SolveRanking> contested =
                contests.stream().filter(one -> one.entrants.size() > 1).toList();
        List<SolveRanking> lastWins = contested.stream()
                .filter(one -> contested.stream()
                        .noneMatch(later -> later.follows(one) && later.has(one.entrants.get(0).algorithm)))
                .toList();
        return contested.stream()
                .filter(one -> lastWins.stream().noneMatch(one::follows))
                .toList();
    }

    private boolean follows(SolveRanking other) {
        return ground.dimension > other.ground.dimension
                && other.ground.equals(new InstanceKey(
                        ground.generator, other.ground.dimension, ground.jvm, ground.threads, ground.seed));
    }

    private boolean has(Algorithm algorithm) {
        return entrants.stream().anyMatch(one -> one.algorithm == algorithm);
    }

    public SolveRanking only(Predicate<Algorithm> admitted) {
        return new SolveRanking(
                ground,
                entrants.stream().filter(one -> admitted.test(one.algorithm)).toList());
    }

    /** Empty unless it took part, and had a rival. */
    public Optional<Lead> leadOf(Algorithm algorithm) {
        return entrants.stream()
                .filter(one -> one.algorithm == algorithm)
                .findFirst()
                .flatMap(own -> entrants.stream()
                        .filter(one -> one.algorithm != algorithm)
                        .findFirst()
                        .map(rival -> new Lead(this, own, rival)));
    }

    /** The fastest and those that are level with it, in the order of the table of algorithms. */
    public List<Algorithm> front() {
        return entrants.stream()
                .filter(one ->
                        one.algorithm == entrants.get(0).algorithm || new Lead(this, entrants.get(0), one).isLevel())
                .map(Entrant::algorithm)
                .sorted()
                .toList();
    }

    /** The fastest against the next; empty with fewer than two. */
    public Optional<Lead> winner() {
        return entrants.stream().findFirst().flatMap(first -> leadOf(first.algorithm));
    }
}
