package dev.colourful.report.runs;

import dev.colourful.generator.Generator;
import java.util.Arrays;

/** What a report calls things. */
public final class Names {
    private Names() {}

    /** Such as "G1 (random)"; the id alone for one that only another version knows. */
    public static String generator(String id) {
        return Arrays.stream(Generator.values())
                .filter(known -> known.id().equals(id))
                .map(known -> id + " (" + known.word() + ")")
                .findFirst()
                .orElse(id);
    }
}
