package dev.colourful.analysis.jmh;

import dev.colourful.analysis.jmh.JmhResult.Conditions;
import dev.colourful.analysis.jmh.JmhResult.Score;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gathers the rows of a table, in which a secondary result, named as in Class.method:label, follows its primary. */
final class JmhRows {
    final List<JmhResult> results = new ArrayList<>();

    private JmhResult.Table table = new JmhResult.Table(0, "");

    void startTable(String heading) {
        table = new JmhResult.Table(table.number() + 1, heading);
    }

    static boolean isSecondary(String name) {
        return name.contains(":");
    }

    static String benchmark(String name) {
        return isSecondary(name) ? name.substring(0, name.indexOf(':')) : name;
    }

    void add(String name, String mode, Map<String, String> params, Conditions conditions, Score score) {
        if (!isSecondary(name)) {
            results.add(new JmhResult(name, mode, params, conditions, score, new HashMap<>(), table));
        } else if (!results.isEmpty()) {
            JmhResult last = results.get(results.size() - 1);
            if (last.benchmark().equals(benchmark(name))
                    && last.mode().equals(mode)
                    && last.params().equals(params)
                    && last.conditions().equals(conditions)) {
                String label = name.substring(name.indexOf(':') + 1);
                last.secondary().put(JmhResult.secondaryName(last.benchmark(), label), score);
            }
        }
    }
}
