package dev.colourful.profiler;

import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Switches counting on around each call of a benchmark method, in the class that JMH generates to run it. Marking the
 * call and not the method means that a fixture, or another benchmark, may call that method as any other.
 */
final class BenchmarkCalls {
    private static final String STUB = "_jmhStub";
    private static final String STATE = "jmhType";

    private BenchmarkCalls() {}

    /** By the class's name, since the name of its package depends on JMH's version. */
    static boolean isGenerated(String owner) {
        return owner.endsWith("_jmhTest") || owner.contains("_" + STATE);
    }

    static void mark(ClassNode generated) {
        Set<String> benchmarks = new HashSet<>();
        for (MethodNode method : generated.methods) {
            // A stub is named <benchmark>_<mode>_jmhStub. A group has stubs for each of its methods.
            if (method.name.endsWith(STUB)) {
                int mode = method.name.lastIndexOf('_', method.name.length() - STUB.length() - 1);
                benchmarks.add(method.name.substring(0, mode));
            }
        }
        for (MethodNode method : generated.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (!(instruction instanceof MethodInsnNode call)) {
                    continue;
                }
                if (benchmarks.contains(call.name) && isBenchmarkClass(call.owner, generated.name)) {
                    method.instructions.insertBefore(call, Probes.call("enterBenchmark"));
                    method.instructions.insert(call, Probes.call("leaveBenchmark"));
                } else if (call.name.equals("preTearDown") && call.owner.endsWith("/InfraControl")) {
                    // JMH carries on after a benchmark that it has interrupted.
                    method.instructions.insertBefore(call, Probes.call("leaveBenchmark"));
                }
            }
            if (method.desc.endsWith("/BenchmarkTaskResult;")) {
                method.instructions.insert(Probes.call("joinIteration"));
            }
        }
    }

    /** The class {@code X_name_jmhTest} calls the benchmarks of X on its subclass {@code X_jmhType}. */
    private static boolean isBenchmarkClass(String called, String generated) {
        return called.endsWith(STATE) && generated.startsWith(called.substring(0, called.length() - STATE.length()));
    }
}
