package dev.colourful.profiler.runtime;

import org.jspecify.annotations.Nullable;

/** One thread's counters. Only that thread writes them, so no update is lost. */
final class ThreadCounts {
    private static final long[] SHARED_SCRATCH = new long[Counters.LARGEST_PAGE];

    /** A hash table with linear probing. It is read without a lock, since a thread only looks for itself. */
    private static volatile @Nullable ThreadCounts[] table = new ThreadCounts[64];

    private static int size;

    /** Threads may end without any new one starting. A lost update only puts off the next {@link #rebuild}. */
    private static int pagesSinceRebuild;

    /** The sum over the threads that have ended. */
    private static final long[][] ENDED = new long[Counters.MOST_PAGES][];

    final Thread thread;

    /** While this is positive, the thread's counts go to {@link #scratch}. */
    int pauses;

    boolean ignored;
    boolean inBenchmark;
    long[] scratch = SHARED_SCRATCH;

    /** A hash table by page number, since there may be very many threads that each run few methods. */
    private long[][] pages = new long[8][];

    private int pageCount;

    private ThreadCounts(Thread thread) {
        this.thread = thread;
    }

    static ThreadCounts of(Thread thread) {
        @Nullable ThreadCounts[] known = table;
        ThreadCounts found = known[indexOf(thread, known)];
        return found != null && found.thread == thread ? found : add(thread);
    }

    long[] page(int page) {
        if (pauses > 0) {
            return scratch;
        }
        long[] counts = pages[indexOf(page, pages)];
        return counts != null ? counts : addPage(page);
    }

    void dropPages() {
        pages = new long[8][];
        pageCount = 0;
    }

    private long[] addPage(int page) {
        if (++pagesSinceRebuild > table.length) {
            rebuild();
        }
        if (2 * ++pageCount > pages.length) {
            long[][] longer = new long[2 * pages.length][];
            for (long[] counts : pages) {
                if (counts != null) {
                    longer[indexOf((int) counts[Counters.PAGE_NUMBER], longer)] = counts;
                }
            }
            pages = longer;
        }
        long[] counts = new long[Counters.pageLength(page)];
        counts[Counters.PAGE_NUMBER] = page;
        pages[indexOf(page, pages)] = counts;
        return counts;
    }

    static synchronized void addAllTo(long[][] totals) {
        addPages(ENDED, totals);
        for (ThreadCounts counts : table) {
            if (counts != null) {
                addPages(counts.pages, totals);
            }
        }
    }

    static void addPages(long[][] pages, long[][] totals) {
        for (long[] counts : pages) {
            int page = counts == null ? -1 : (int) counts[Counters.PAGE_NUMBER];
            // A page that another thread is just adding may not show its number yet.
            if (page < 0 || page >= totals.length || counts.length != Counters.pageLength(page)) {
                continue;
            }
            if (totals[page] == null) {
                totals[page] = new long[counts.length];
                totals[page][Counters.PAGE_NUMBER] = page;
            }
            for (int i = Counters.PAGE_NUMBER + 1; i < counts.length; i++) {
                totals[page][i] += counts[i];
            }
        }
    }

    private static int indexOf(int page, long[][] in) {
        int index = ((page * 0x9E3779B9) >>> 15) & (in.length - 1);
        while (in[index] != null && in[index][Counters.PAGE_NUMBER] != page) {
            index = (index + 1) & (in.length - 1);
        }
        return index;
    }

    private static int indexOf(Thread thread, @Nullable ThreadCounts[] in) {
        int index = System.identityHashCode(thread) & (in.length - 1);
        for (ThreadCounts at = in[index]; at != null && at.thread != thread; at = in[index]) {
            index = (index + 1) & (in.length - 1);
        }
        return index;
    }

    private static synchronized ThreadCounts add(Thread thread) {
        if (2 * size >= table.length) {
            rebuild();
        }
        int index = indexOf(thread, table);
        ThreadCounts counts = table[index];
        if (counts == null) {
            counts = new ThreadCounts(thread);
            table[index] = counts;
            size++;
        }
        return counts;
    }

    /** Drops the threads that have ended, so that a benchmark which starts threads does not fill the heap. */
    private static synchronized void rebuild() {
        pagesSinceRebuild = 0;
        ThreadCounts[] alive = new ThreadCounts[size];
        size = 0;
        for (ThreadCounts counts : table) {
            if (counts != null && counts.thread.isAlive()) {
                alive[size++] = counts;
            } else if (counts != null) {
                addPages(counts.pages, ENDED);
            }
        }
        int length = 64;
        while (length < 4 * size) {
            length *= 2;
        }
        @Nullable ThreadCounts[] rebuilt = new ThreadCounts[length];
        for (int i = 0; i < size; i++) {
            rebuilt[indexOf(alive[i].thread, rebuilt)] = alive[i];
        }
        table = rebuilt;
    }
}
