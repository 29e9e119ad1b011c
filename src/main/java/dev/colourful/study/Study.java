package dev.colourful.study;

import dev.colourful.problem.Conditioning;
import dev.colourful.support.Shard;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/** A plan, and the tallies of those of its batches that are done. Not safe for several threads. */
public final class Study {
    /** These pin a median down to about 2%. */
    private static final int MOST_FOR_A_MEDIAN = 10_000;

    final Shard shard;
    final List<Batch> batches;
    final List<Tally> tallies;
    final BitSet done = new BitSet();
    private final StudyPlan plan;
    private final Map<String, Double> rhos = new HashMap<>();

    Study(StudyPlan plan, Shard shard) {
        this.plan = plan;
        this.shard = shard;
        batches = Batch.cut(plan);
        tallies = new ArrayList<>(Collections.nCopies(plan.cells().size(), Tally.of(List.of())));
    }

    public StudyPlan plan() {
        return plan;
    }

    /** The cells that stand beside the paper's tables. */
    public List<Result> results() {
        return all().filter(result -> result.cell().angle() == null).toList();
    }

    /** The cells of the narrowing tubes. */
    public List<Result> tubeResults() {
        return all().filter(result -> result.cell().angle() != null).toList();
    }

    private Stream<Result> all() {
        return IntStream.range(0, tallies.size())
                .mapToObj(i -> Result.of(plan, plan.cells().get(i), tallies.get(i)));
    }

    /**
     * The median ρ of the instances planned for a cell, or NaN where that costs too much. They are drawn again from the seed,
     * so it needs no storing, and every shard has the same.
     */
    public double rho(StudyCell cell) {
        return rhos.computeIfAbsent(cell.instanceKind() + " " + cell.samples(), key -> medianRho(cell));
    }

    private double medianRho(StudyCell cell) {
        int count = Math.min(cell.samples(), MOST_FOR_A_MEDIAN);
        if (count == 0 || !Conditioning.isAffordable(cell.dimension(), count)) {
            return Double.NaN;
        }
        int instances = batches.stream()
                .filter(batch -> firstCell(batch).instanceKind().equals(cell.instanceKind()))
                .findFirst()
                .orElseThrow()
                .instances();
        double[] all = IntStream.range(0, instances)
                .filter(instance -> cell.takes(instance, instances))
                .limit(count)
                .mapToDouble(instance -> Conditioning.rho(
                        plan.instance(cell, plan.instanceSeed(cell, instance)).source()))
                .toArray();
        return StatUtils.percentile(all, 50);
    }

    /** The solves of the whole study, in all its shards. */
    public long solvesPlanned() {
        return plan.cells().stream().mapToLong(StudyCell::samples).sum();
    }

    public long solvesDone() {
        return tallies.stream().mapToLong(Tally::samples).sum();
    }

    public boolean isComplete() {
        return done.cardinality() == batches.size();
    }

    /** This shard's batches that are still to do, in an order that fills all cells at the same pace. */
    List<Batch> remaining() {
        return batches.stream()
                .filter(batch -> shard.owns(batch.number()) && !done.get(batch.number()))
                .sorted(Comparator.comparingDouble(Batch::position))
                .toList();
    }

    /** Takes in finished batches, with a tally for each cell. */
    void add(BitSet finished, List<Tally> more) {
        done.or(finished);
        IntStream.range(0, more.size()).forEach(cell -> add(cell, more.get(cell)));
    }

    void add(int cell, Tally more) {
        tallies.set(cell, tallies.get(cell).plus(more));
    }

    /** A batch's cells share their generator, dimension and backend. */
    StudyCell firstCell(Batch batch) {
        return plan.cells().get(batch.cells().get(0));
    }

    /** Whether every cell has as many solves as the finished batches give it. */
    boolean addsUp() {
        long[] expected = new long[tallies.size()];
        for (Batch batch : done.stream().mapToObj(batches::get).toList()) {
            batch.cells()
                    .forEach(i -> expected[i] += batch.samplesOf(plan.cells().get(i)));
        }
        return IntStream.range(0, expected.length).allMatch(i -> tallies.get(i).samples() == expected[i]);
    }
}
