package dev.colourful.solver;

/** A set of simplices, kept as 64-bit hashes so that adding one allocates nothing until the table doubles. */
final class Visited {
    private long[] slots = new long[32];
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    /** Returns false if the simplex was there already. */
    boolean add(int[] points) {
        long hash = 0;
        for (int point : points) {
            hash = (hash + point + 1) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        if (2 * size >= slots.length) {
            long[] old = slots;
            slots = new long[2 * old.length];
            size = 0;
            for (long kept : old) {
                if (kept != 0) {
                    insert(kept);
                }
            }
        }
        return insert(hash | 1);
    }

    private boolean insert(long hash) {
        int mask = slots.length - 1;
        int slot = (int) (hash >>> 32) & mask;
        while (slots[slot] != 0) {
            if (slots[slot] == hash) {
                return false;
            }
            slot = (slot + 1) & mask;
        }
        slots[slot] = hash;
        size++;
        return true;
    }
}
