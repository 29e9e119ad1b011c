package dev.colourful.profiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Which methods are counted. Classes are given by their internal names.
 *
 * <p>The JIT may replace a JDK method by an intrinsic at any moment, and its counters would then stop. So an intrinsic
 * is either switched off and counted, or never counted at all.
 */
final class Policy {
    static final String VECTOR_API = "jdk/incubator/vector/";

    enum Treatment {
        COUNT,
        /** Not counted, though the methods that it calls are. */
        LEAVE,
        /** Neither it nor the methods that it calls are counted. */
        PAUSE
    }

    /** Prefixes: the profiler, its ASM and JMH. */
    private static final List<String> HARNESS = List.of(
            Policy.class.getPackageName().replace('.', '/') + "/",
            Opcodes.class.getPackageName().replace('.', '/') + "/",
            "org/openjdk/jmh/");

    /** Prefixes: the parts of the JVM that are written in Java. */
    private static final List<String> MACHINERY = List.of(
            "java/lang/invoke/",
            "java/lang/ref/",
            "java/lang/Thread$",
            "java/lang/VirtualThread",
            "java/lang/BaseVirtualThread",
            "jdk/internal/vm/",
            "sun/instrument/",
            "sun/invoke/",
            VECTOR_API);

    private static final Set<String> MACHINERY_CLASSES =
            Set.of("java/lang/Object", "java/lang/Thread", "java/lang/reflect/Array", "jdk/internal/misc/Unsafe");

    /** They load or link code, once. */
    private static final Set<String> LINKING = Set.of(
            "java/lang/Class.forName",
            "java/lang/ClassLoader.addClass",
            "java/lang/ClassLoader.checkPackageAccess",
            "java/lang/ClassLoader.findNative",
            "java/lang/ClassLoader.loadClass",
            "java/lang/invoke/LambdaForm.compileToBytecode",
            "java/lang/invoke/LambdaForm.prepare",
            "java/lang/invoke/MethodHandle.customize",
            "java/lang/invoke/MethodHandle.updateForm",
            "java/lang/invoke/MethodHandleNatives.findMethodHandleType",
            "java/lang/invoke/MethodHandleNatives.linkCallSite",
            "java/lang/invoke/MethodHandleNatives.linkDynamicConstant",
            "java/lang/invoke/MethodHandleNatives.linkMethod",
            "java/lang/invoke/MethodHandleNatives.linkMethodHandleConstant",
            "java/lang/invoke/VarForm.resolveMemberName",
            "java/lang/reflect/Constructor.acquireConstructorAccessor",
            "java/lang/reflect/Method.acquireMethodAccessor",
            "jdk/internal/reflect/MethodAccessorGenerator.generate",
            "sun/instrument/InstrumentationImpl.transform");

    /** Their intrinsics are switched off by {@link #jitOptions}, or only mark a method and never replace it. */
    private static final Set<String> COUNTED_INTRINSICS = Set.of(
            "java/lang/String",
            "java/lang/StringBuffer",
            "java/lang/StringBuilder",
            "java/lang/StringCoding",
            "java/lang/StringLatin1",
            "java/lang/StringUTF16",
            "java/lang/reflect/Method",
            "java/math/BigInteger",
            "java/util/Arrays",
            "java/util/Base64$Decoder",
            "java/util/Base64$Encoder",
            "java/util/DualPivotQuicksort",
            "java/util/stream/Streams$RangeIntSpliterator",
            "java/util/zip/CRC32C",
            "jdk/internal/util/ArraysSupport",
            "sun/nio/cs/ISO_8859_1$Encoder",
            "sun/security/provider/DigestBase",
            "sun/security/provider/MD5",
            "sun/security/provider/SHA",
            "sun/security/provider/SHA2",
            "sun/security/provider/SHA3",
            "sun/security/provider/SHA5");

    /** Prefixes of the JDK's natives and intrinsics that take constant time, wait, or are charged by length. */
    private static final List<String> TRIVIAL = List.of(
            "java/lang/",
            "java/security/AccessController",
            "java/util/concurrent/",
            "java/util/zip/Adler32.update",
            "java/util/zip/CRC32.update",
            "java/nio/Buffer",
            "jdk/internal/misc/",
            "jdk/internal/perf/",
            "jdk/internal/reflect/",
            "jdk/internal/util/Preconditions",
            "jdk/internal/vm/");

    /** The exceptions to those: their native work grows with a class, a stack, the heap or the machine. */
    private static final Set<String> UNBOUNDED = Set.of(
            "java/lang/Class.getDeclaredClasses0",
            "java/lang/Class.getDeclaredConstructors0",
            "java/lang/Class.getDeclaredFields0",
            "java/lang/Class.getDeclaredMethods0",
            "java/lang/ClassLoader.defineClass0",
            "java/lang/ClassLoader.defineClass1",
            "java/lang/ClassLoader.defineClass2",
            "java/lang/NullPointerException.getExtendedNPEMessage",
            "java/lang/ProcessHandleImpl.getProcessPids0",
            "java/lang/ProcessImpl.forkAndExec",
            "java/lang/Runtime.gc",
            "java/lang/StackStreamFactory$AbstractStackWalker.callStackWalk",
            "java/lang/Thread.getAllStackTraces",
            "java/lang/Thread.getStackTrace",
            "jdk/internal/misc/Unsafe.reallocateMemory",
            "jdk/internal/misc/Unsafe.writebackMemory",
            "jdk/internal/misc/VM.latestUserDefinedLoader0");

    private static final String INTRINSICS = "_equalsB,_equalsC,_equalsL,_compareToL,_compareToU,_compareToLU,"
            + "_compareToUL,_indexOfL,_indexOfU,_indexOfUL,_indexOfIL,_indexOfIU,_indexOfIUL,_indexOfL_char,"
            + "_indexOfU_char,_compressStringB,_compressStringC,_inflateStringB,_inflateStringC,_toBytesStringU,"
            + "_getCharsStringU,_getCharStringU,_putCharStringU,_vectorizedMismatch,_multiplyToLen,_squareToLen,"
            + "_mulAdd,_montgomeryMultiply,_montgomerySquare,_bigIntegerLeftShiftWorker,_bigIntegerRightShiftWorker,"
            + "_base64_encodeBlock,_base64_decodeBlock,"
            + "_md5_implCompress,_sha_implCompress,_sha2_implCompress,_sha3_implCompress,_sha5_implCompress,"
            + "_digestBase_implCompressMB";

    private Policy() {}

    /** The JVM refuses the name of an intrinsic that it does not have, so the list depends on its version. */
    static List<String> jitOptions(int jdk) {
        List<String> intrinsics = new ArrayList<>(List.of(INTRINSICS));
        intrinsics.add(jdk < 19 ? "_hasNegatives" : "_countPositives");
        if (jdk >= 21) {
            intrinsics.add("_vectorizedHashCode");
        }
        intrinsics.add(jdk < 22 ? "_equalsU" : "_arraySort,_arrayPartition");
        return List.of(
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:DisableIntrinsic=" + String.join(",", intrinsics),
                // The interpreter has this one too, and does not heed the list.
                "-XX:-UseCRC32CIntrinsics",
                "-XX:-SpecialEncodeISOArray",
                "-XX:-OptimizeStringConcat",
                "-XX:-EliminateAutoBox",
                // Otherwise C2 stops making an exception that it has often thrown.
                "-XX:-OmitStackTraceInFastThrow",
                // Counters make methods longer, which must not keep them from the JIT.
                "-XX:-DontCompileHugeMethods",
                "-XX:FreqInlineSize=650");
    }

    /** Whether a class is not even read. JMH's own samples share its package, and are benchmarks like any other. */
    static boolean isHarness(String owner) {
        return startsWithAny(owner, HARNESS)
                && !BenchmarkCalls.isGenerated(owner)
                && !owner.startsWith("org/openjdk/jmh/samples/");
    }

    static boolean isMachinery(String owner) {
        return MACHINERY_CLASSES.contains(owner) || startsWithAny(owner, MACHINERY);
    }

    static Treatment treatment(String owner, boolean machinery, MethodNode method) {
        if (method.instructions.size() == 0) {
            return Treatment.LEAVE;
        }
        if (LINKING.contains(owner + "." + method.name) || isArrayCopy(owner, method.name)) {
            return Treatment.PAUSE;
        }
        if (machinery && !owner.startsWith("jdk/internal/vm/vector/")) {
            return Treatment.LEAVE;
        }
        if (method.name.equals("<clinit>")) {
            return Treatment.PAUSE;
        }
        if (isUncountedIntrinsic(owner, method)) {
            return makesCalls(method) && !method.name.equals("<init>") ? Treatment.PAUSE : Treatment.LEAVE;
        }
        return machinery ? Treatment.LEAVE : Treatment.COUNT;
    }

    /** Whether a call of this method hides work that a user should hear of. */
    static boolean hidesWork(String owner, MethodNode method) {
        String name = owner + "." + method.name;
        boolean opaque = (method.access & Opcodes.ACC_NATIVE) != 0 || isUncountedIntrinsic(owner, method);
        return UNBOUNDED.contains(name) || (opaque && !startsWithAny(name, TRIVIAL));
    }

    /** A call through the foreign function API has no native method, but the JDK runs this check before each. */
    static boolean precedesDowncall(String owner, String method) {
        return owner.equals("jdk/internal/foreign/abi/SharedUtils") && method.equals("checkSymbol");
    }

    /** These are charged where they are called, by the length of their result. */
    static boolean isArrayCopy(String owner, String method) {
        return owner.equals("java/util/Arrays") && (method.equals("copyOf") || method.equals("copyOfRange"));
    }

    private static boolean isUncountedIntrinsic(String owner, MethodNode method) {
        if (method.visibleAnnotations == null || COUNTED_INTRINSICS.contains(owner) || isBoxing(owner, method)) {
            return false;
        }
        for (AnnotationNode annotation : method.visibleAnnotations) {
            if (annotation.desc.equals("Ljdk/internal/vm/annotation/IntrinsicCandidate;")) {
                return true;
            }
        }
        return false;
    }

    private static boolean isBoxing(String owner, MethodNode method) {
        return owner.startsWith("java/lang/") && method.name.equals("valueOf");
    }

    private static boolean makesCalls(MethodNode method) {
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof MethodInsnNode) {
                return true;
            }
        }
        return false;
    }

    private static boolean startsWithAny(String owner, List<String> prefixes) {
        for (String prefix : prefixes) {
            if (owner.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }
}
