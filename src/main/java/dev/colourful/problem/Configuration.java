package dev.colourful.problem;

import dev.colourful.linalg.Kernels;
import dev.colourful.linalg.Parallel;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An instance as the solver sees it, with the target moved to 0. Internal.
 *
 * <p>Points are read where they lie, and a scan checks those that it reads; {@link #check} sees to the others. A colour
 * that is scanned often is laid out as a {@link Colour}, while there is room. A configuration serves one solve, unless
 * it is <em>built</em>: then every colour is laid out, nothing changes, and it can be shared.
 */
public final class Configuration {
    /** A matrix of this order still has int indices. */
    public static final int MAX_DIMENSION = 10_000;

    /** For laid-out colours. It is not a share of the heap, so that the pivots do not follow the heap's size. */
    private static final long ROOM_BYTES = 32 << 20;

    /** Laying a colour out costs about as much as this many scans save afterwards. */
    private static final int SCANS_TO_REPAY = 8;

    /** Up to this many coordinates, setting up each scan in place costs more than laying everything out. */
    private static final long SMALL = 1 << 15;

    /** Less than this is read before a second thread wakes. */
    private static final long PARALLEL_FROM = 1 << 18;

    /** These bounds keep squares of coordinates, and ratios of weights, inside the range of a double. */
    static final double NEAREST = 1e-140;

    static final double FARTHEST = 1e140;

    private static final long NONE = Long.MAX_VALUE;

    private final Points points;
    private final double[] target;
    private final boolean shifted;
    private final @Nullable Colour[] laidOut;
    private final int[] scans;

    /** How many of each colour's first points are checked. A thread that sees an old count only checks them again. */
    private final int[] checked;

    /** The first point known to equal the target: its colour in the high half, and its index in the low. */
    private final AtomicLong atTarget = new AtomicLong(NONE);

    /** One for each thread that checks; a new one for each colour cost a fifth of the check. */
    private final Queue<Scan> idleScans = new ConcurrentLinkedQueue<>();

    private long coordinates;
    private long room = ROOM_BYTES;
    private boolean allChecked;

    private Configuration(Points points, double[] target) {
        this.points = points;
        this.target = target;
        shifted = !isOrigin(target);
        laidOut = new Colour[points.colours()];
        scans = new int[laidOut.length];
        checked = new int[laidOut.length];
        allChecked = points instanceof Points.Priced;
        for (int c = 0; c < laidOut.length && !points.madeOnDemand(); c++) {
            coordinates += (long) points.size(c) * target.length;
        }
    }

    private static boolean isOrigin(double[] target) {
        for (double coordinate : target) {
            if (coordinate != 0) {
                return false;
            }
        }
        return true;
    }

    /** Reads nothing of a large instance yet. */
    public static Configuration over(Points points, double[] target) {
        checkTarget(points, target);
        Heap.require(workspaceBytes(points.colours(), target.length), "the solver's workspace");
        Configuration configuration = new Configuration(points, target);
        boolean small = configuration.coordinates <= SMALL && !points.madeOnDemand() && !configuration.allChecked;
        return small ? configuration.build(1) : configuration;
    }

    /** Builds a configuration on {@code points[colour][point][coordinate]}. */
    public static Configuration of(double[][][] points, double[] target, int threads) {
        return over(Points.of(points, target.length), target).build(threads);
    }

    /** Builds a configuration of d+1 colours of d+1 points around 0, and keeps the function's arrays. */
    public static Configuration adopt(int d, int threads, IntFunction<double[][]> colours) {
        Heap.require(bytes(d), "an instance of dimension " + d);
        double[][][] points = new double[d + 1][][];
        Parallel.forEach(d + 1, (long) d * d * d < PARALLEL_FROM ? 1 : threads, c -> points[c] = colours.apply(c));
        return of(points, new double[d], threads);
    }

    /**
     * Builds d+1 colours around 0 out of fewer, which repeat in turn and share their memory. For timing steps at
     * dimensions whose whole instance would not fit.
     */
    public static Configuration repeating(double[][][] distinct, int threads) {
        int d = distinct[0][0].length;
        Configuration stored = of(distinct, new double[d], threads);
        double[][][] points = new double[d + 1][][];
        Arrays.setAll(points, c -> distinct[c % distinct.length]);
        Configuration whole = new Configuration(Points.of(points, d), stored.target);
        Arrays.setAll(whole.laidOut, c -> stored.laidOut[c % distinct.length]);
        whole.allChecked = true;
        return whole;
    }

    private Configuration build(int threads) {
        if (!allChecked) {
            Parallel.forEach(colours(), useful(threads), this::layOut);
            allChecked = true;
        }
        return this;
    }

    /** The heap that d+1 built colours of d+1 points take, with one solve's workspace. */
    public static long bytes(int d) {
        return (d + 1) * (Colour.pointBytes(d + 1, d) + Colour.layoutBytes(d + 1, d)) + workspaceBytes(d + 1, d);
    }

    private static long workspaceBytes(long colours, long d) {
        return Double.BYTES * (d + 1) * (colours + 5 * Math.min(colours, d + 1));
    }

    private static void checkTarget(Points points, double[] target) {
        if (target.length != points.dimension()) {
            ArrayPoints.checked(0, 0, points.point(0, 0), target.length);
        }
        if (target.length < 1 || target.length > MAX_DIMENSION) {
            throw new IllegalArgumentException(
                    "the dimension is " + target.length + "; it must be from 1 to " + MAX_DIMENSION);
        }
        requireFiniteTarget(target);
    }

    public static void requireFiniteTarget(double[] target) {
        for (double coordinate : target) {
            if (!Double.isFinite(coordinate)) {
                throw new IllegalArgumentException("the target has the coordinate " + coordinate);
            }
        }
    }

    public static String place(int colour, int point) {
        return "point " + (point + 1) + " of colour " + (colour + 1) + " (counting from 1)";
    }

    public int dimension() {
        return target.length;
    }

    public int colours() {
        return laidOut.length;
    }

    public int size(int colour) {
        Colour layout = laidOut[colour];
        return layout != null ? layout.size() : points.size(colour);
    }

    /** The caller's own coordinates. */
    public Points source() {
        return points;
    }

    /** To be read only. */
    public double[] target() {
        return target;
    }

    /** The point less the target; to be read only. */
    public double[] point(int colour, int point) {
        Colour layout = laidOut[colour];
        if (layout != null) {
            return layout.points()[point];
        }
        if (points.madeOnDemand()) {
            checkColour(colour);
        }
        return shifted ? read(colour, point, new double[target.length]) : points.point(colour, point);
    }

    /** The same, in {@code scratch} if the point has no array that will do. */
    double[] read(int colour, int point, double[] scratch) {
        double[] own = points.point(colour, point, scratch);
        return shifted ? Check.offset(own, target, scratch) : own;
    }

    /** What scales a point less the target to the unit sphere; 0 at the target. Refuses a point out of range. */
    public double inverseNorm(int colour, int point, double[] offset) {
        Colour layout = laidOut[colour];
        if (layout != null) {
            return layout.inverseNorm(point);
        }
        double norm = Kernels.norm(offset);
        if (norm >= NEAREST && norm <= FARTHEST) {
            return 1 / norm;
        }
        if (norm == 0) {
            atTarget.accumulateAndGet((long) colour << Integer.SIZE | point, Math::min);
            return 0;
        }
        points.explainFault(colour, point);
        throw new IllegalArgumentException(place(colour, point)
                + (Double.isFinite(norm)
                        ? " is " + norm + " from the target; the distance must be 0 or within 1e-140 to 1e140"
                        : " has a coordinate that is not finite"));
    }

    /** The colour and index of the first point that equals the target, among those checked; otherwise empty. */
    public int[] pointAtTarget() {
        long found = atTarget.get();
        return found == NONE ? new int[0] : new int[] {(int) (found >>> Integer.SIZE), (int) found};
    }

    /** The colour's layout if it has one, or has now earned one. Each call counts as a scan. */
    public @Nullable Colour layoutForScan(int colour) {
        if (laidOut[colour] == null && ++scans[colour] == SCANS_TO_REPAY && !(points instanceof Points.Priced)) {
            int size = points.size(colour);
            boolean copied = shifted || points.arrays(colour) == null;
            long bytes = Colour.layoutBytes(size, dimension()) + (copied ? Colour.pointBytes(size, dimension()) : 0);
            if (bytes <= room && Heap.holds(ROOM_BYTES - room + bytes)) {
                room -= bytes;
                layOut(colour);
            }
        }
        return laidOut[colour];
    }

    private void layOut(int colour) {
        double[][] own = shifted ? null : points.arrays(colour);
        double[][] offsets = own != null ? own : new double[points.size(colour)][];
        double[] inverseNorms = new double[offsets.length];
        for (int i = 0; i < offsets.length; i++) {
            double[] offset = own != null ? points.point(colour, i) : read(colour, i, new double[target.length]);
            inverseNorms[i] = inverseNorm(colour, i, offset);
            if (own == null) {
                offsets[i] = offset;
            }
        }
        laidOut[colour] = new Colour(offsets, inverseNorms);
        checked[colour] = Integer.MAX_VALUE;
    }

    /** Notes that a scan has read, and so checked, the colour's points before this index. */
    public void scanned(int colour, int end) {
        checked[colour] = Math.max(checked[colour], end);
    }

    /** Checks the points not yet read, and refuses the first bad one. Colours made on demand are checked when made. */
    public void check(int threads) {
        checkDuring(threads, () -> {});
    }

    /** The same, with the other threads starting at once and this one joining them when its own work is done. */
    public void checkDuring(int threads, Runnable work) {
        if (allChecked || points.madeOnDemand()) {
            work.run();
            return;
        }
        try {
            // From the last colour, since a solve starts at the first and checks some points on its way.
            Parallel.during(work, colours(), useful(threads), i -> checkColour(colours() - 1 - i));
        } catch (RuntimeException e) {
            // Which fault is named must not depend on which thread met one first.
            Scan scan = new Scan(this);
            for (int c = 0; c < colours(); c++) {
                scan.checkEach(c, 0, size(c));
            }
            throw e;
        }
        allChecked = true;
    }

    private void checkColour(int colour) {
        int from = checked[colour];
        if (from != Integer.MAX_VALUE && from < points.size(colour)) {
            Scan idle = idleScans.poll();
            Scan scan = idle != null ? idle : new Scan(this);
            scan.check(colour, from, points.size(colour));
            idleScans.add(scan);
        }
        checked[colour] = Integer.MAX_VALUE;
    }

    private int useful(int threads) {
        return coordinates < PARALLEL_FROM ? 1 : threads;
    }
}
