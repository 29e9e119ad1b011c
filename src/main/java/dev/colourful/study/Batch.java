package dev.colourful.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Consecutive instances of one generator, dimension and angle: the unit that is shared out, run and saved. A saved study
 * refers to batches by number, so cutting them differently needs a new format version.
 *
 * @param cells the positions in the plan of the cells that solve these instances
 * @param instances how many this generator and dimension has in all batches
 */
record Batch(int number, List<Integer> cells, int from, int to, int instances) {
    private static final int FEWEST_BATCHES = 100;
    private static final int MOST_BATCHES = 10_000;
    private static final long COORDINATES_PER_BATCH = 2_000_000;

    static List<Batch> cut(StudyPlan plan) {
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        for (int i = 0; i < plan.cells().size(); i++) {
            String kind = plan.cells().get(i).instanceKind();
            groups.computeIfAbsent(kind, key -> new ArrayList<>()).add(i);
        }
        List<Batch> batches = new ArrayList<>();
        for (List<Integer> cells : groups.values()) {
            int instances = cells.stream()
                    .mapToInt(i -> plan.cells().get(i).samples())
                    .max()
                    .orElseThrow();
            long n = plan.cells().get(cells.get(0)).dimension() + 1L;
            long small = Math.min(instances / FEWEST_BATCHES, COORDINATES_PER_BATCH / (n * n * n));
            int size = (int) Math.max(small, (instances + MOST_BATCHES - 1) / MOST_BATCHES);
            for (int from = 0; from < instances; from += size) {
                batches.add(new Batch(batches.size(), cells, from, Math.min(from + size, instances), instances));
            }
        }
        return batches;
    }

    /** How full its cells are when it starts. Running batches in this order fills all cells evenly. */
    double position() {
        return (double) from / instances;
    }

    /** How many of these instances {@link StudyCell#takes} accepts. */
    long samplesOf(StudyCell cell) {
        return Math.floorDiv((to - 1L) * cell.samples(), instances)
                - Math.floorDiv((from - 1L) * cell.samples(), instances);
    }
}
