package dev.colourful.profiler;

import dev.colourful.profiler.runtime.Counters;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The Java agent behind {@link WorkProfiler}. It is internal, and changes no class until the first iteration. */
public final class WorkAgent {
    private static @Nullable Instrumentation jvm;
    private static boolean started;

    private WorkAgent() {}

    /** Called by the JVM. */
    public static void premain(@Nullable String options, Instrumentation instrumentation) {
        jvm = instrumentation;
        // So far there are only the main thread and the JVM's own, whose work follows the garbage collector.
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            Counters.ignore(thread);
        }
    }

    /** Instruments the classes that are loaded, and from now on each new one. */
    static synchronized void instrumentAll() {
        Instrumentation instrumentation = jvm;
        if (instrumentation == null) {
            throw new CannotCount("its agent is not in this JVM; use -f 1 or more,"
                    + " or start the JVM with the options of WorkProfiler.jvmOptions()");
        }
        if (!started) {
            Instrumenter.requireReadable(Runtime.version().feature());
            started = true;
            // The transformer must not be the first to need a class while that very class is being loaded.
            Instrumenter.instrument(AgentJar.classFile("java/util/ArrayList"));
            instrumentation.addTransformer(new Transformer(), true);
            retransform(instrumentation, loaded(instrumentation, true));
        }
        // The JVM does not show a transformer the classes that are loaded while it runs.
        retransform(instrumentation, loaded(instrumentation, false));
    }

    private static List<Class<?>> loaded(Instrumentation instrumentation, boolean all) {
        List<Class<?>> classes = new ArrayList<>();
        for (Class<?> type : instrumentation.getAllLoadedClasses()) {
            String name = type.getName().replace('.', '/');
            if (instrumentation.isModifiableClass(type)
                    && !Policy.isHarness(name)
                    && (all || !Sites.isDeclared(name))) {
                classes.add(type);
            }
        }
        return classes;
    }

    private static void retransform(Instrumentation instrumentation, List<Class<?>> classes) {
        if (classes.isEmpty()) {
            return;
        }
        try {
            instrumentation.retransformClasses(classes.toArray(new Class<?>[0]));
        } catch (UnmodifiableClassException | LinkageError e) {
            // One class that cannot be linked fails the whole batch.
            if (classes.size() == 1) {
                Sites.declareUncounted(classes.get(0).getName().replace('.', '/'));
            } else {
                retransform(instrumentation, classes.subList(0, classes.size() / 2));
                retransform(instrumentation, classes.subList(classes.size() / 2, classes.size()));
            }
        }
    }

    private static final class Transformer implements ClassFileTransformer {
        @Override
        public byte @Nullable [] transform(
                @Nullable ClassLoader loader,
                @Nullable String name,
                @Nullable Class<?> loaded,
                @Nullable ProtectionDomain domain,
                byte[] classFile) {
            if (name == null || Policy.isHarness(name)) {
                return null;
            }
            try {
                return Instrumenter.instrument(classFile);
            } catch (RuntimeException | LinkageError | VirtualMachineError e) {
                Sites.declareUncounted(name);
                return null;
            }
        }
    }
}
