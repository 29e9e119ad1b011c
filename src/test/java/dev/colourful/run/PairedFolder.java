package dev.colourful.run;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.colourful.run.store.Cell;
import dev.colourful.run.store.Entry;
import dev.colourful.run.store.Jvm;
import dev.colourful.run.store.RunFolder;
import dev.colourful.run.store.RunRecord;
import dev.colourful.support.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.ToDoubleBiFunction;

/** Fills a run's folder with made-up pairs, in place of measuring. */
public final class PairedFolder {
    private PairedFolder() {}

    /** {@code slope} gives, for a step's cell and a fork, the exponent of its cost in yardsticks, which are cubic. */
    public static RunFolder fill(Path path, RunRecord run, double forkValues, ToDoubleBiFunction<Cell, Integer> slope)
            throws IOException {
        RunFolder.create(path, run);
        RunFolder folder = RunFolder.open(path);
        for (Entry entry : run.cells()) {
            for (int fork = 0; fork < entry.forks(); fork++) {
                double cost = Math.pow(
                        entry.cell().dimension() + 1,
                        entry.cell().benchmark().isYardstick() ? 0 : slope.applyAsDouble(entry.cell(), fork));
                folder.addFork(
                        folder.entry(entry.cell()).after(forkValues),
                        result(entry.cell(), run.jvmOf(entry.cell()), cost));
            }
        }
        folder.save();
        return folder;
    }

    private static ObjectNode result(Cell cell, Jvm jvm, double cost) {
        ObjectNode result = Json.MAPPER
                .createObjectNode()
                .put("benchmark", cell.benchmark().jmhName())
                .put("mode", "avgt")
                .put("threads", 1)
                .put("forks", 1)
                .put("jdkVersion", jvm.jdkVersion())
                .put("vmName", jvm.vmName())
                .put("vmVersion", jvm.vmVersion());
        result.set("params", Json.MAPPER.valueToTree(cell.params()));
        metric(result.putObject("primaryMetric"), cost, "us/op");
        ObjectNode counters = result.putObject("secondaryMetrics");
        double yardstick = Math.pow(cell.dimension() + 1, 3);
        metric(counters.putObject("stepNanos"), yardstick * cost, "#");
        metric(counters.putObject("yardstickNanos"), yardstick, "#");
        for (String calls : new String[] {"steps", "meanSteps", "yardsticks", "references", "referenceNanos"}) {
            metric(counters.putObject(calls), 1, "#");
        }
        return result;
    }

    private static void metric(ObjectNode metric, double value, String unit) {
        ArrayNode raw = metric.put("score", value).put("scoreUnit", unit).putArray("rawData");
        raw.addArray().add(value).add(value);
    }
}
