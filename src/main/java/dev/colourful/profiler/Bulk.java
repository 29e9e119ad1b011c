package dev.colourful.profiler;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** An instruction that does native work on many elements. It is charged one bytecode for each. */
enum Bulk {
    /** The length is the last argument. */
    LAST_ARGUMENT("addLength", "(J[JI)I"),
    /** The length is the last argument but one. */
    LAST_BUT_ONE("addLength", "(J[JI)I"),
    /** The result is a Throwable, whose frames are the elements. */
    STACK_TRACE("addLength", "(J[JI)I"),
    /** The result is the string. */
    STRING("addString", "(Ljava/lang/String;[JI)I"),
    /** The result is the array. */
    ARRAY("addArray", "(Ljava/lang/Object;[JI)I"),
    /** The result is a new array of new arrays. */
    NESTED_ARRAYS("addNestedArrays", "(Ljava/lang/Object;[JI)I");

    /** The method of Counters that charges it. */
    final String method;

    final String descriptor;

    Bulk(String method, String descriptor) {
        this.method = method;
        this.descriptor = descriptor;
    }

    static @Nullable Bulk of(AbstractInsnNode instruction) {
        if (instruction instanceof MethodInsnNode call) {
            return ofCall(call.owner, call.name, call.desc);
        }
        return switch (instruction.getOpcode()) {
            case Opcodes.NEWARRAY, Opcodes.ANEWARRAY -> ARRAY;
            case Opcodes.MULTIANEWARRAY -> NESTED_ARRAYS;
            default -> null;
        };
    }

    private static @Nullable Bulk ofCall(String owner, String name, String descriptor) {
        boolean unsafe = owner.equals("jdk/internal/misc/Unsafe");
        return switch (name) {
            case "arraycopy" -> owner.equals("java/lang/System") ? LAST_ARGUMENT : null;
            case "copyMemory" -> unsafe ? LAST_ARGUMENT : null;
            case "copySwapMemory", "setMemory" -> unsafe ? LAST_BUT_ONE : null;
            case "updateBytes0", "updateByteBuffer0" -> owner.equals("java/util/zip/CRC32") ? LAST_ARGUMENT : null;
            case "updateBytes", "updateByteBuffer" -> owner.equals("java/util/zip/Adler32") ? LAST_ARGUMENT : null;
            case "intern" -> owner.equals("java/lang/String") ? STRING : null;
            case "fillInStackTrace" ->
                owner.equals("java/lang/Throwable") && descriptor.startsWith("(I)") ? STACK_TRACE : null;
            // Compilers before Java 5 name Object as the owner of an array's clone.
            case "clone" -> owner.startsWith("[") || owner.equals("java/lang/Object") ? ARRAY : null;
            case "allocateUninitializedArray" -> unsafe ? ARRAY : null;
            case "newInstance" -> owner.equals("java/lang/reflect/Array") ? ofNewInstance(descriptor) : null;
            default -> Policy.isArrayCopy(owner, name) ? ARRAY : null;
        };
    }

    private static Bulk ofNewInstance(String descriptor) {
        return descriptor.contains("[I") ? NESTED_ARRAYS : ARRAY;
    }
}
