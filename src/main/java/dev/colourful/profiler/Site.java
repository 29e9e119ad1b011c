package dev.colourful.profiler;

import java.util.List;
import java.util.Map;

/**
 * What one count of a counter stands for: a run of a basic block, or one element of a bulk operation.
 *
 * @param owner the internal name of the class
 * @param lines the source line of each bytecode, or 0 where the class file has none
 */
@SuppressWarnings("ArrayRecordComponent") // Sites are never compared, and there are too many to box their lines.
record Site(String owner, String method, int[] lines, int flops, List<Site.Call> calls) {
    /** A method as a call names it. It may be declared in a superclass of the owner. */
    record Call(String owner, String name, String descriptor) {}

    /** The entry of a method whose work is not counted. */
    static Site entry(String owner, String method) {
        return new Site(owner, method, new int[0], 0, List.of());
    }

    boolean isEntry() {
        return lines.length == 0;
    }

    /** Adds the bytecodes of this many counts to the work of each {@code class.method:line}. */
    void addLines(long count, Map<String, Long> work) {
        String name = qualifiedMethod();
        int from = 0;
        for (int to = 1; to <= lines.length; to++) {
            if (to == lines.length || lines[to] != lines[from]) {
                work.merge(name + ":" + lines[from], count * (to - from), Long::sum);
                from = to;
            }
        }
    }

    String qualifiedMethod() {
        return owner.replace('/', '.') + "." + method;
    }
}
