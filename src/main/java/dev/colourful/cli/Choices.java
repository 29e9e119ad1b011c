package dev.colourful.cli;

import dev.colourful.linalg.Backends;
import dev.colourful.solver.Algorithm;
import java.util.Arrays;
import java.util.Iterator;

/** The names that the help lists, so that it knows every algorithm and backend. */
final class Choices {
    private Choices() {}

    static final class OfAlgorithm implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Algorithm.values()).map(Algorithm::id).iterator();
        }
    }

    static final class OfBackend implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Backends.ids().iterator();
        }
    }
}
