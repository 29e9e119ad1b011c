package dev.colourful.analysis.report;

import dev.colourful.analysis.BenchmarkKey.Difference;
import dev.colourful.analysis.Comparison;
import dev.colourful.analysis.Comparison.Crossover;
import dev.colourful.analysis.Comparison.Ratio;
import dev.colourful.analysis.Order;
import dev.colourful.analysis.report.Changes.Regrowth;
import dev.colourful.analysis.report.Matching.Unmatched;
import dev.colourful.support.Json;
import java.util.List;

/** What {@code compare --json} prints. docs/formats.md lists the fields. */
final class CompareJson {
    private CompareJson() {}

    static String text(Matching matching, List<Changes> changes) {
        List<JsonFields> summaries = changes.stream().map(CompareJson::summary).toList();
        return Json.text(new JsonFields()
                .put("summary", summaries.get(0))
                .putUnlessEmpty("otherSummaries", summaries.subList(1, summaries.size()))
                .putEach("comparisons", matching.comparisons(), CompareJson::comparison)
                .put("onlyInA", matching.onlyInA().size())
                .put("onlyInB", matching.onlyInB().size())
                .putEach("unmatchedA", matching.onlyInA(), CompareJson::unmatched)
                .putEach("unmatchedB", matching.onlyInB(), CompareJson::unmatched));
    }

    private static JsonFields summary(Changes changes) {
        return new JsonFields()
                .putQuantity(changes.quantity())
                .put("faster", changes.faster())
                .put("slower", changes.slower())
                .put("unchanged", changes.unchanged())
                .put("undecided", changes.undecided())
                .put("unjudged", changes.unjudged())
                .put("geometricMean", changes.geometricMean())
                .putEach("growthChanges", changes.growth(), CompareJson::regrowth);
    }

    private static JsonFields regrowth(Regrowth change) {
        return JsonFields.of(change.series().b())
                .putEach("growthA", change.before().orders(), Order::toString)
                .putEach("growthB", change.after().orders(), Order::toString);
    }

    private static JsonFields comparison(Comparison comparison) {
        return new JsonFields()
                .put("a", JsonFields.of(comparison.a()))
                .put("b", JsonFields.of(comparison.b()))
                .putUnlessEmpty("sizeParam", comparison.sizeParam())
                .putEach("cells", comparison.ratios(), CompareJson::cell)
                .putEach("crossovers", comparison.crossovers(), CompareJson::crossover);
    }

    private static JsonFields cell(Ratio ratio) {
        List<JsonFields> lines = ratio.grownLines().stream()
                .map(line -> new JsonFields()
                        .put("line", line.place())
                        .put("added", line.added())
                        .putUnlessEmpty("path", line.path()))
                .toList();
        String value = ratio.b().key().quantity().isTime() ? "seconds" : "value";
        return new JsonFields()
                .put("size", ratio.size() > 0 ? ratio.size() : null)
                .put(value + "A", ratio.a().value())
                .put(value + "B", ratio.b().value())
                .putEstimate("ratio", "interval", ratio.estimate())
                .put("intervalFrom", ratio.restsOnForks() ? "forks" : "iterations")
                .put("faster", !ratio.differs() ? null : ratio.favoursB() ? "B" : "A")
                .putUnlessEmpty("grownLines", lines);
    }

    private static JsonFields crossover(Crossover crossover) {
        return new JsonFields()
                .put("from", crossover.from())
                .put("to", crossover.to())
                .put("size", crossover.size())
                .put("faster", crossover.towardsB() ? "B" : "A");
    }

    private static JsonFields unmatched(Unmatched unmatched) {
        return JsonFields.of(unmatched.cell()).putEach("differsIn", unmatched.nearest(), Difference::field);
    }
}
