package dev.colourful.io;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The contents of an instance file: named colours, each with at least one point. */
public final class Instance {
    private static final Set<String> SUMMARIES = Set.of("total", "totals", "grand total", "sum");

    private final List<String> names;
    private final double[][][] points;

    Instance(List<String> names, double[][][] points) {
        this.names = List.copyOf(names);
        this.points = points;
    }

    /** An accent may be stored with its letter or after it; the name is the same. */
    static String canonical(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    /** The first colour that looks like a slip: a name typed in two ways, or a spreadsheet's row of totals. */
    public Optional<String> doubt() {
        Map<String, String> seen = new HashMap<>();
        for (String name : names) {
            String folded = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
            String twin = seen.put(folded.endsWith(".") ? folded.substring(0, folded.length() - 1) : folded, name);
            if (twin != null) {
                return Optional.of(Source.quote(twin) + " and " + Source.quote(name) + " are read as two colours");
            }
            if (SUMMARIES.contains(folded)) {
                return Optional.of(Source.quote(name) + " is read as a colour; remove it if it is a row of totals");
            }
        }
        return Optional.empty();
    }

    /** In order of first appearance. */
    public List<String> names() {
        return names;
    }

    /** Indexed by colour, point and coordinate; shared, not copied. */
    public double[][][] points() {
        return points;
    }

    public int dimension() {
        return points[0][0].length;
    }

    /** The given target if it suits this instance, or the origin where none is given. */
    public double[] target(double @Nullable [] given) {
        if (given == null) {
            return new double[dimension()];
        }
        if (given.length != dimension()) {
            throw new IllegalArgumentException(
                    "the target has dimension " + given.length + ", but the points have " + dimension());
        }
        for (double coordinate : given) {
            if (!Double.isFinite(coordinate)) {
                throw new IllegalArgumentException("the target has the coordinate " + coordinate);
            }
        }
        return given;
    }
}
