package dev.colourful.run.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** Turns a run.json of any earlier version into today's as it is read, so that no other code has to know of versions. */
final class RunUpgrade {
    private RunUpgrade() {}

    static void apply(ObjectNode run, int version) {
        for (JsonNode node : run.path("cells")) {
            if (node instanceof ObjectNode entry) {
                upgradeCell(entry, version);
            }
        }
        run.put("formatVersion", RunRecord.FORMAT_VERSION);
    }

    private static void upgradeCell(ObjectNode entry, int version) {
        if (version < 3 && !entry.has("jitBusyForks")) {
            entry.put("jitBusyForks", 0);
        }
        // Until version 4, the stretch of a paired solve was its number of instances.
        if (version < 4 && entry.path("cell").path("benchmark").asText().equals(Workload.SOLVERATIO.toString())) {
            entry.set("instances", entry.get("stretch"));
            entry.put("stretch", 1);
        }
    }
}
