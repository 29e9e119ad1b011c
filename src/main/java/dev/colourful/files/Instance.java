package dev.colourful.files;

import static java.util.Objects.requireNonNull;

import dev.colourful.input.BadInputException;
import dev.colourful.linalg.Kernels;
import dev.colourful.problem.Configuration;
import dev.colourful.problem.Heap;
import dev.colourful.problem.Points;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.io.function.IORunnable;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;

/** An instance as the commands take it: named colours, each with at least one point. */
public final class Instance {
    private static final Pattern SUMMARY = Pattern.compile(
            "((grand |sub-?)?total|sum|mean|average|avg|median|min(imum)?|max(imum)?|std|st\\.? ?dev|sd|count)s?[.:]?");

    /** A final full stop, or what makes 1.0 of 1. */
    private static final Pattern EMPTY_FRACTION = Pattern.compile("\\.0*$");

    /** For a user who may have no colours in mind. */
    static final String ASK_OF_ALL = "to ask whether the hull of all the points holds the target, give --uncoloured";

    private final List<String> names;
    private final Points source;

    /** Throws if the file behind the points has been cut short. */
    private final IORunnable guard;

    Instance(List<String> names, double[][][] points) {
        this(List.copyOf(names), Points.of(points, points[0][0].length), () -> {});
    }

    private Instance(List<String> names, Points source, IORunnable guard) {
        this.names = names;
        this.source = source;
        this.guard = guard;
    }

    /** Each point is a colour of its own, so that a solution exists if the hull of them all holds the target. */
    public static Instance uncoloured(double[][] points) {
        double[][][] colours =
                Arrays.stream(points).map(point -> new double[][] {point}).toArray(double[][][]::new);
        return numbered(Points.of(colours, points[0].length));
    }

    /** The colours are named 1, 2, and so on. */
    public static Instance numbered(Points source) {
        return numbered(source, () -> {});
    }

    static Instance numbered(Points source, IORunnable guard) {
        List<String> names = IntStream.rangeClosed(1, source.colours())
                .mapToObj(Integer::toString)
                .toList();
        return new Instance(names, source, guard);
    }

    /** An accent may be stored with its letter or after it; the name is the same. */
    public static String canonical(String name) {
        return normalized(name, Normalizer.Form.NFC);
    }

    /** ASCII is in every normal form already, and loading Unicode's tables shows in a short solve. */
    private static String normalized(String name, Normalizer.Form form) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) > 0x7f) {
                return Normalizer.normalize(name, form);
            }
        }
        return name;
    }

    /** The first colour that looks like a slip: the only one, a name typed in two ways, a number, or a row of totals. */
    public Optional<String> doubt() {
        if (names.size() == 1 && source.size(0) > 1) {
            return Optional.of("there is only one colour, so a solution is one point that equals the target; "
                    + ASK_OF_ALL + ", and --columns to leave out the colour");
        }
        Map<String, String> seen = new HashMap<>();
        for (String name : names) {
            String folded = normalized(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
            String twin = seen.put(EMPTY_FRACTION.matcher(folded).replaceFirst(""), name);
            if (twin != null) {
                return Optional.of(Source.quote(twin) + " and " + Source.quote(name) + " are read as two colours");
            }
            if (CellNumbers.isGrouped(name)) {
                return Optional.of(
                        Source.quote(name) + " is read as a colour; a coordinate has no thousands separators");
            }
            if (SUMMARY.matcher(folded).matches()) {
                return Optional.of(
                        Source.quote(name) + " is read as a colour; remove it if it is a row of totals or means");
            }
        }
        return Optional.empty();
    }

    /** In order of first appearance. */
    public List<String> names() {
        return names;
    }

    /** Use it within {@link #read}. A mapped file's values are unchecked until the solver or {@link #checkValues} is done. */
    public Points source() {
        return source;
    }

    /**
     * Does the work, and fails if a mapped file shrank under it. Reading a page that is gone gives an InternalError,
     * possibly some wrong values before that, and zeros with no error at the end of the last page left.
     */
    public <T> T read(IOSupplier<T> work) throws IOException {
        try {
            return work.get();
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        } catch (InternalError e) {
            throw new IOException("the instance's file changed, or its disk failed, while it was being read", e);
        } finally {
            guard.run();
        }
    }

    /** Refuses the first stored value that is not finite. */
    public void checkValues() throws IOException {
        read(() -> {
            double[] scratch = new double[dimension()];
            for (int c = 0; c < names.size() && !source.madeOnDemand(); c++) {
                for (int i = 0; i < source.size(c); i++) {
                    double[] point = source.point(c, i, scratch);
                    if (!Double.isFinite(Kernels.dot(point, point))) {
                        source.explainFault(c, i);
                    }
                }
            }
            return this;
        });
    }

    /** All the points on the heap, checked, and indexed by colour, point and coordinate; to be read only. */
    public double[][][] points() throws IOException {
        double[][][] points = new double[names.size()][][];
        Arrays.setAll(points, source::arrays);
        if (points[0] != null) {
            return points;
        }
        Heap.require(
                (long) points.length * source.size(0) * (Double.BYTES * (dimension() + 3L)), "a copy of the points");
        checkValues();
        return read(() -> {
            Arrays.setAll(
                    points,
                    c -> IntStream.range(0, source.size(c))
                            .mapToObj(i -> source.point(c, i))
                            .toArray(double[][]::new));
            return points;
        });
    }

    public int dimension() {
        return source.dimension();
    }

    /** The given target if it suits this instance, or the origin where none is given. */
    public double[] target(double @Nullable [] given) {
        if (given == null) {
            return new double[dimension()];
        }
        if (given.length != dimension()) {
            throw new BadInputException(
                    "the target has dimension " + given.length + ", but the points have " + dimension());
        }
        Configuration.requireFiniteTarget(given);
        return given;
    }
}
