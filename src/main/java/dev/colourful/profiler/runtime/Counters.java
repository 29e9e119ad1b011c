package dev.colourful.profiler.runtime;

import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/**
 * The counters that instrumented code adds to. This class is internal, and public only for that code.
 *
 * <p>Counters lie in pages, and all of a method's are in one page. On entry a method fetches its thread's copy of that
 * page, and each basic block adds {@link #step} to its counter there. A measurement is the difference of two
 * {@link #totals} within one iteration.
 */
public final class Counters {
    public static final int MOST_PAGES = 1 << 18;

    /** The slot of a page that holds its number. */
    public static final int PAGE_NUMBER = 0;

    /** Before a method's counters lie the bytecodes left until its next sample, and those left after its last. */
    public static final int SAMPLING_SLOTS = 2;

    /** A method with more counters than this would pass the class file's limit on its size anyway. */
    public static final int LARGEST_PAGE = 1 << 13;

    /** Samples get rarer as the work grows, so that a few thousand serve for any iteration. */
    private static final int SAMPLES_IN_ALL_WORK = 256;

    /** The calls that hold this many bytecodes give enough samples, and mostly end before C2 compiles them. */
    private static final long ENOUGH_WORK = 100_000_000;

    private static final long[][] OWNER_COUNTS = new long[MOST_PAGES][];
    private static final long[][] OWNER_SCRATCH = new long[MOST_PAGES][];
    private static final long[] SCRATCH = new long[LARGEST_PAGE];

    /**
     * 1 while a benchmark method runs on any thread, otherwise 0. It is read in every block, because a pool's thread
     * may stay in one method for many operations. It need not be volatile: whatever hands work over also publishes it.
     */
    public static long step;

    /** The iteration's first benchmark thread, which finds its pages without a call, in {@link #ownerPages}. */
    public static @Nullable Thread owner;

    public static long[][] ownerPages = OWNER_SCRATCH;

    /**
     * Set once no sample will be taken again. The JIT then treats it as a constant, and drops {@link #leave}. The chance
     * of a call as each method ends would make a stream five times slower.
     */
    private static boolean samplingEnded;

    /** In a fork no other benchmark follows, so sampling may end for good. */
    public static boolean forked;

    private static @Nullable ThreadCounts ownerState;
    private static int pages;
    private static int running;
    private static long invocations;
    private static boolean sampling;
    private static int callsBeforeClearing;
    private static long sampledWork;
    private static @Nullable Sample lastSample;

    private Counters() {}

    /** Makes a page of counters, and returns its number. */
    public static synchronized int newPage(int length) {
        OWNER_COUNTS[pages] = new long[length];
        OWNER_COUNTS[pages][PAGE_NUMBER] = pages;
        OWNER_SCRATCH[pages] = SCRATCH;
        return pages++;
    }

    static int pageLength(int page) {
        return OWNER_COUNTS[page].length;
    }

    /** The current thread's copy of a page. */
    public static long[] page(int page) {
        Thread thread = Thread.currentThread();
        return thread == owner ? ownerPages[page] : ThreadCounts.of(thread).page(page);
    }

    /** Charges a bulk operation on this many elements. Like the methods that follow, it returns their number. */
    public static int addLength(long length, long[] page, int index) {
        long elements = length > 0 ? length : 0;
        page[index] += step * elements;
        return (int) elements;
    }

    /** Charges the making of this object by its length, if it is an array. */
    public static int addArray(Object made, long[] page, int index) {
        return made.getClass().isArray() ? addLength(Array.getLength(made), page, index) : 0;
    }

    /** Charges the making of a new array and of the arrays within it. */
    public static int addNestedArrays(Object made, long[] page, int index) {
        int elements = addArray(made, page, index);
        if (made instanceof Object[] rows) {
            for (int i = 0; i < rows.length && rows[i] != null; i++) {
                elements += addNestedArrays(rows[i], page, index);
            }
        }
        return elements;
    }

    public static int addString(String text, long[] page, int index) {
        pause();
        int length = text.length();
        resume();
        return addLength(length, page, index);
    }

    /**
     * Called as a method ends, with the bytecodes of this call and the counters that it added to. A call is sampled with
     * a chance in proportion to its work, and no loop has to test for it.
     */
    public static void leave(int work, int ran, long[] page, int first) {
        if (!samplingEnded && (page[first] -= work & 0xFFFFFFFFL) < 0) {
            sample(ran, page, first);
        }
    }

    private static void sample(int ran, long[] page, int first) {
        if (page != OWNER_COUNTS[(int) page[PAGE_NUMBER]]) {
            // Another thread's page, or a scratch page.
            page[first] = Integer.MAX_VALUE;
            return;
        }
        sampledWork += page[first + 1] - page[first];
        // A fixed interval could keep step with a loop, and meet the same caller every time.
        long mean = 16 + sampledWork / SAMPLES_IN_ALL_WORK;
        long interval = mean / 2 + ((sampledWork * 0x9E3779B97F4A7C15L) >>> 1) % mean;
        page[first] = interval;
        page[first + 1] = interval;
        if (sampling) {
            pause();
            try {
                lastSample = new Sample(new Throwable(), page.clone(), first, ran, lastSample);
            } finally {
                resume();
            }
        }
    }

    /** Whether the first call was to be dropped, but no second has followed. */
    public static synchronized boolean holdsFirstCall() {
        return callsBeforeClearing >= 0;
    }

    /** The last sample since {@link #startIteration}, which leads to the others. */
    public static synchronized @Nullable Sample lastSample() {
        return lastSample;
    }

    /** This class if that is its name, otherwise null. */
    public static @Nullable Class<?> named(String name) {
        pause();
        boolean same = Counters.class.getName().equals(name);
        resume();
        return same ? Counters.class : null;
    }

    /** Leaves out the methods that this thread calls until the matching {@link #resume}. */
    public static void pause() {
        ThreadCounts state = current();
        setPauses(state, state.pauses + 1);
    }

    public static void resume() {
        ThreadCounts state = current();
        setPauses(state, state.pauses - 1);
    }

    /** From now on this thread counts only between {@link #enterBenchmark} and {@link #leaveBenchmark}. */
    public static void ignore(Thread thread) {
        ThreadCounts state = ThreadCounts.of(thread);
        if (!state.ignored) {
            state.ignored = true;
            state.scratch = new long[LARGEST_PAGE];
            // The methods that are already on its stack keep the old pages, which nobody reads.
            state.dropPages();
            state.pauses++;
        }
    }

    /** Called by each of JMH's threads at the start of an iteration, before any fixture. */
    public static synchronized void joinIteration() {
        Thread thread = Thread.currentThread();
        ignore(thread);
        ThreadCounts state = ThreadCounts.of(thread);
        if (owner == null) {
            ownerState = state;
            owner = thread;
        }
        state.inBenchmark = false;
        setPauses(state, 1);
    }

    public static synchronized void enterBenchmark() {
        ThreadCounts state = current();
        if (callsBeforeClearing >= 0 && state == ownerState && callsBeforeClearing-- == 0) {
            clearOwner();
            invocations--;
        }
        samplingEnded |= forked && state == ownerState && (!sampling || sampledWork > ENOUGH_WORK);
        state.inBenchmark = true;
        setPauses(state, 0);
        invocations++;
        running++;
        step = 1;
    }

    /** Does nothing outside a benchmark method, so it may also be called where one might have thrown. */
    public static synchronized void leaveBenchmark() {
        ThreadCounts state = current();
        if (state.inBenchmark) {
            state.inBenchmark = false;
            setPauses(state, 1);
            step = --running > 0 ? 1 : 0;
        }
    }

    /**
     * Forgets the last iteration's threads, invocations and samples, however it ended. A warm-up may drop the owner's
     * first call once a second follows, since its lazy initialisation would pass for the benchmark's work.
     */
    public static synchronized void startIteration(boolean takeSamples, boolean dropFirstCall) {
        clearOwner();
        sampling = takeSamples;
        callsBeforeClearing = dropFirstCall ? 1 : -1;
        owner = null;
        ownerState = null;
        running = 0;
        invocations = 0;
        step = 0;
    }

    /**
     * Makes the harness's thread the owner until the next iteration, with nothing counted. The JDK's methods that it shares
     * with the benchmark would otherwise be compiled for other threads too, which slows a stream by a quarter.
     */
    public static synchronized void endIteration() {
        ownerState = null;
        ownerPages = OWNER_SCRATCH;
        owner = Thread.currentThread();
    }

    /** The calls of benchmark methods since {@link #startIteration}. */
    public static synchronized long invocations() {
        return invocations;
    }

    /** Every counter by page and index, summed over the threads. */
    public static synchronized long[][] totals() {
        long[][] totals = new long[pages][];
        ThreadCounts.addPages(OWNER_COUNTS, totals);
        ThreadCounts.addAllTo(totals);
        return totals;
    }

    private static void clearOwner() {
        for (int page = 0; page < pages; page++) {
            for (int i = PAGE_NUMBER + 1; i < OWNER_COUNTS[page].length; i++) {
                OWNER_COUNTS[page][i] = 0;
            }
        }
        sampledWork = 0;
        lastSample = null;
    }

    private static ThreadCounts current() {
        Thread thread = Thread.currentThread();
        ThreadCounts state = ownerState;
        return state != null && state.thread == thread ? state : ThreadCounts.of(thread);
    }

    private static void setPauses(ThreadCounts state, int pauses) {
        state.pauses = pauses;
        if (state == ownerState) {
            ownerPages = pauses > 0 ? OWNER_SCRATCH : OWNER_COUNTS;
        }
    }
}
