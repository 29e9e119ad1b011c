package dev.colourful.profiler;

import dev.colourful.profiler.runtime.Counters;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Puts counters into one class file, and records the methods that it has to leave without. */
final class Instrumenter {
    /** The method of a class loader that the JVM calls. */
    private static final String LOAD_CLASS = "loadClass(Ljava/lang/String;)Ljava/lang/Class;";

    private final ClassReader reader;

    /** Methods by name and descriptor: those with no room for their counters, and those with no room even for one. */
    private final Set<String> large = new HashSet<>();

    private final Set<String> full = new HashSet<>();

    private Instrumenter(byte[] classFile) {
        reader = new ClassReader(classFile);
    }

    /** Returns null if the class stays as it is. */
    static byte @Nullable [] instrument(byte[] classFile) {
        Instrumenter instrumenter = new Instrumenter(classFile);
        while (true) {
            try {
                return instrumenter.rewrite();
            } catch (MethodTooLargeException e) {
                String method = e.getMethodName() + e.getDescriptor();
                if (!instrumenter.large.add(method) && !instrumenter.full.add(method)) {
                    throw e;
                }
            }
        }
    }

    /** ASM refuses a class file that is newer than it is, which would leave the whole JDK without counters. */
    static void requireReadable(int jdk) {
        byte[] classFile = AgentJar.classFile(Type.getInternalName(Counters.class));
        ByteBuffer.wrap(classFile).putShort(6, (short) (Opcodes.V17 - 17 + jdk));
        try {
            new ClassReader(classFile).getClassName();
        } catch (IllegalArgumentException e) {
            throw new CannotCount("its ASM cannot read the class files of JDK " + jdk
                    + "; use an earlier JDK, or build the profiler with a later ASM");
        }
    }

    private byte @Nullable [] rewrite() {
        ClassNode type = new ClassNode();
        reader.accept(type, ClassReader.EXPAND_FRAMES);
        if (BenchmarkCalls.isGenerated(type.name)) {
            BenchmarkCalls.mark(type);
            Sites.declare(type.name, type.superName, Set.of(), Set.of());
            return write(type);
        }
        boolean machinery = Policy.isMachinery(type.name);
        boolean changed = false;
        Set<String> methods = new HashSet<>();
        Set<String> uncounted = new HashSet<>(full);
        for (MethodNode method : type.methods) {
            String key = method.name + method.desc;
            methods.add(key);
            if (Policy.hidesWork(type.name, method)) {
                uncounted.add(key);
            }
            Policy.Treatment treatment = Policy.treatment(type.name, machinery, method);
            if (treatment == Policy.Treatment.LEAVE || full.contains(key)) {
                continue;
            }
            changed = true;
            Probes probes = new Probes(type.name, type.version, method);
            if (treatment == Policy.Treatment.PAUSE) {
                probes.pause();
            } else if (Policy.precedesDowncall(type.name, method.name)) {
                probes.countCalls("java/lang/foreign/Linker", "downcallHandle");
            } else if (large.contains(key) || !probes.count()) {
                probes.countCalls(type.name, method.name);
            }
            if (key.equals(LOAD_CLASS) && (method.access & Opcodes.ACC_STATIC) == 0) {
                probes.revealCounters();
            }
        }
        byte[] rewritten = changed ? write(type) : null;
        Sites.declare(type.name, type.superName, methods, uncounted);
        return rewritten;
    }

    private byte[] write(ClassNode type) {
        // Keeping the constant pool's order makes it quicker for the JVM to replace a loaded class.
        ClassWriter writer = new ClassWriter(reader, 0);
        type.accept(writer);
        return writer.toByteArray();
    }
}
