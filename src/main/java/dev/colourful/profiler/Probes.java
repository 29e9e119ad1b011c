package dev.colourful.profiler;

import dev.colourful.profiler.runtime.Counters;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Writes the code that updates {@link Counters} into one method. It extends the stack map frames by hand, since
 * computing them would load classes in the middle of loading one.
 */
final class Probes {
    private static final String COUNTERS = Type.getInternalName(Counters.class);
    private static final int EXTRA_STACK = 6;

    private final String owner;
    private final MethodNode method;
    private final boolean hasFrames;

    /** The new local variable that holds the thread's page of counters. */
    private final int pageLocal;

    /** Two more hold what {@link Counters#leave} takes: this call's bytecodes, and the counters that it added to. */
    private final int workLocal;

    private final int ranLocal;

    Probes(String owner, int classVersion, MethodNode method) {
        this.owner = owner;
        this.method = method;
        this.hasFrames = (classVersion & 0xFFFF) >= Opcodes.V1_6;
        this.pageLocal = method.maxLocals;
        this.workLocal = pageLocal + 1;
        this.ranLocal = pageLocal + 2;
    }

    static MethodInsnNode call(String name) {
        return call(name, "()V");
    }

    /** Counts each block and bulk operation. Returns false, and changes nothing, if there are too many. */
    boolean count() {
        List<Block> blocks = Block.of(method);
        List<Site> sites = new ArrayList<>();
        List<AbstractInsnNode> bulks = new ArrayList<>();
        for (Block block : blocks) {
            sites.add(block.site(owner, method.name));
        }
        for (Block block : blocks) {
            for (int i = 0; i < block.instructions.size(); i++) {
                if (Bulk.of(block.instructions.get(i)) != null) {
                    bulks.add(block.instructions.get(i));
                    sites.add(new Site(owner, method.name, new int[] {block.lines.get(i).line}, 0, List.of()));
                }
            }
        }
        if (sites.size() + Counters.SAMPLING_SLOTS >= Counters.LARGEST_PAGE) {
            return false;
        }
        Sites.Place place = Sites.reserve(sites);
        int index = place.counter(0);
        BitSet loops = loops();
        int inLoops = 0;
        for (int i = 0; i < blocks.size(); i++) {
            if (loops.get(method.instructions.indexOf(blocks.get(i).counterPosition()))) {
                inLoops |= 1 << place.counter(i);
            }
        }
        for (Block block : blocks) {
            countBlock(block, index++, inLoops);
            AbstractInsnNode last = block.instructions.get(block.instructions.size() - 1);
            if (Block.returns(last) || last.getOpcode() == Opcodes.ATHROW) {
                method.instructions.insertBefore(last, leave(place));
            }
        }
        for (AbstractInsnNode bulk : bulks) {
            charge(bulk, index++);
        }
        addLocalsToFrames();
        method.instructions.insert(fetchPage(place.page(), inLoops));
        method.maxLocals += 3;
        method.maxStack += EXTRA_STACK;
        return true;
    }

    /** Counts only the method's calls, as calls of the given method whose work is not counted. */
    void countCalls(String reportedOwner, String reportedName) {
        Sites.Place place = Sites.reserve(List.of(Site.entry(reportedOwner, reportedName)));
        InsnList code = new InsnList();
        code.add(push(place.page()));
        code.add(call("page", "(I)[J"));
        code.add(increment(place.counter(0)));
        method.instructions.insert(code);
        method.maxStack += EXTRA_STACK;
    }

    /** Stops the thread's counting until the method returns or throws. */
    void pause() {
        for (AbstractInsnNode instruction : method.instructions.toArray()) {
            if (Block.returns(instruction)) {
                method.instructions.insertBefore(instruction, call("resume"));
            }
        }
        LabelNode start = new LabelNode();
        LabelNode handler = new LabelNode();
        method.instructions.insert(start);
        method.instructions.insert(call("pause"));
        method.instructions.add(handler);
        addFrame(method.instructions, new Object[0], "java/lang/Throwable");
        method.instructions.add(call("resume"));
        method.instructions.add(new InsnNode(Opcodes.ATHROW));
        method.tryCatchBlocks.add(new TryCatchBlockNode(start, handler, handler, null));
        method.maxStack++;
    }

    /** Makes a class loader's {@code loadClass} find the counters, even if it hides the boot class path. */
    void revealCounters() {
        LabelNode other = new LabelNode();
        InsnList code = new InsnList();
        code.add(new VarInsnNode(Opcodes.ALOAD, 1));
        code.add(call("named", "(Ljava/lang/String;)Ljava/lang/Class;"));
        code.add(new InsnNode(Opcodes.DUP));
        code.add(new JumpInsnNode(Opcodes.IFNULL, other));
        code.add(new InsnNode(Opcodes.ARETURN));
        code.add(other);
        addFrame(code, arguments(), "java/lang/Class");
        code.add(new InsnNode(Opcodes.POP));
        method.instructions.insert(code);
        method.maxStack += 2;
    }

    /** The instructions that a jump leads back over. Their blocks are taken to have run, as a mark slows a loop. */
    private BitSet loops() {
        BitSet loops = new BitSet();
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof JumpInsnNode jump) {
                int end = method.instructions.indexOf(jump) + 1;
                loops.set(Math.min(method.instructions.indexOf(jump.label), end), end);
            }
        }
        return loops;
    }

    private void countBlock(Block block, int index, int inLoops) {
        InsnList code = increment(index);
        code.insert(new VarInsnNode(Opcodes.ALOAD, pageLocal));
        code.add(new IincInsnNode(workLocal, Math.min(block.instructions.size(), Short.MAX_VALUE)));
        if ((inLoops & (1 << index)) == 0) {
            code.add(markRan(index));
        }
        AbstractInsnNode at = block.counterPosition();
        if (at.getOpcode() == Opcodes.NEW) {
            // Frames name an unconstructed object by the label of its NEW, so nothing may come between the two.
            method.instructions.insert(at, code);
        } else {
            method.instructions.insertBefore(at, code);
        }
    }

    private void charge(AbstractInsnNode instruction, int index) {
        Bulk bulk = Objects.requireNonNull(Bulk.of(instruction));
        InsnList code = new InsnList();
        boolean before = bulk == Bulk.LAST_ARGUMENT || bulk == Bulk.LAST_BUT_ONE;
        if (before) {
            Type[] arguments = Type.getArgumentTypes(((MethodInsnNode) instruction).desc);
            int last = arguments.length - 1;
            copyLength(code, arguments[last].getSize() == 2, bulk == Bulk.LAST_BUT_ONE);
        } else {
            code.add(new InsnNode(Opcodes.DUP));
        }
        if (bulk == Bulk.STACK_TRACE) {
            code.add(new FieldInsnNode(Opcodes.GETFIELD, "java/lang/Throwable", "depth", "I"));
            code.add(new InsnNode(Opcodes.I2L));
        }
        code.add(new VarInsnNode(Opcodes.ALOAD, pageLocal));
        code.add(push(index));
        code.add(call(bulk.method, bulk.descriptor));
        code.add(new VarInsnNode(Opcodes.ILOAD, workLocal));
        code.add(new InsnNode(Opcodes.IADD));
        code.add(new VarInsnNode(Opcodes.ISTORE, workLocal));
        code.add(markRan(index));
        if (before) {
            method.instructions.insertBefore(instruction, code);
        } else {
            method.instructions.insert(instruction, code);
        }
    }

    /** Copies a call's last argument, or the long before it, to the top of the stack as a long. */
    private static void copyLength(InsnList code, boolean lastIsLong, boolean beforeLast) {
        if (beforeLast) {
            code.add(new InsnNode(lastIsLong ? Opcodes.DUP2_X2 : Opcodes.DUP_X2));
            code.add(new InsnNode(lastIsLong ? Opcodes.POP2 : Opcodes.POP));
            code.add(new InsnNode(lastIsLong ? Opcodes.DUP2_X2 : Opcodes.DUP2_X1));
        } else if (lastIsLong) {
            code.add(new InsnNode(Opcodes.DUP2));
        } else {
            code.add(new InsnNode(Opcodes.DUP));
            code.add(new InsnNode(Opcodes.I2L));
        }
    }

    private InsnList markRan(int index) {
        InsnList code = new InsnList();
        code.add(new VarInsnNode(Opcodes.ILOAD, ranLocal));
        code.add(push(1 << index));
        code.add(new InsnNode(Opcodes.IOR));
        code.add(new VarInsnNode(Opcodes.ISTORE, ranLocal));
        return code;
    }

    private InsnList leave(Sites.Place place) {
        InsnList code = new InsnList();
        code.add(new VarInsnNode(Opcodes.ILOAD, workLocal));
        code.add(new VarInsnNode(Opcodes.ILOAD, ranLocal));
        code.add(new VarInsnNode(Opcodes.ALOAD, pageLocal));
        code.add(push(place.first()));
        code.add(call("leave", "(II[JI)V"));
        return code;
    }

    /** Adds the step to a counter of the page on the stack. */
    private static InsnList increment(int index) {
        InsnList code = new InsnList();
        code.add(push(index));
        code.add(new InsnNode(Opcodes.DUP2));
        code.add(new InsnNode(Opcodes.LALOAD));
        code.add(new FieldInsnNode(Opcodes.GETSTATIC, COUNTERS, "step", "J"));
        code.add(new InsnNode(Opcodes.LADD));
        code.add(new InsnNode(Opcodes.LASTORE));
        return code;
    }

    /**
     * The test for the owner is written into each method, so that it has a branch profile of its own. The JIT then
     * drops the call from methods that only the owner runs, and can lift the rest out of a caller's loop.
     */
    private InsnList fetchPage(int page, int inLoops) {
        LabelNode other = new LabelNode();
        LabelNode fetched = new LabelNode();
        InsnList code = new InsnList();
        code.add(new MethodInsnNode(Opcodes.INVOKESTATIC, "java/lang/Thread", "currentThread", "()Ljava/lang/Thread;"));
        code.add(new FieldInsnNode(Opcodes.GETSTATIC, COUNTERS, "owner", "Ljava/lang/Thread;"));
        code.add(new JumpInsnNode(Opcodes.IF_ACMPNE, other));
        code.add(new FieldInsnNode(Opcodes.GETSTATIC, COUNTERS, "ownerPages", "[[J"));
        code.add(push(page));
        code.add(new InsnNode(Opcodes.AALOAD));
        code.add(new JumpInsnNode(Opcodes.GOTO, fetched));
        code.add(other);
        addFrame(code, arguments());
        code.add(push(page));
        code.add(call("page", "(I)[J"));
        code.add(fetched);
        addFrame(code, arguments(), "[J");
        code.add(new VarInsnNode(Opcodes.ASTORE, pageLocal));
        code.add(new InsnNode(Opcodes.ICONST_0));
        code.add(new VarInsnNode(Opcodes.ISTORE, workLocal));
        code.add(push(inLoops));
        code.add(new VarInsnNode(Opcodes.ISTORE, ranLocal));
        return code;
    }

    private Object[] arguments() {
        List<Object> locals = new ArrayList<>();
        if ((method.access & Opcodes.ACC_STATIC) == 0) {
            locals.add(method.name.equals("<init>") ? Opcodes.UNINITIALIZED_THIS : owner);
        }
        for (Type type : Type.getArgumentTypes(method.desc)) {
            locals.add(
                    switch (type.getSort()) {
                        case Type.ARRAY, Type.OBJECT -> type.getInternalName();
                        case Type.LONG -> Opcodes.LONG;
                        case Type.DOUBLE -> Opcodes.DOUBLE;
                        case Type.FLOAT -> Opcodes.FLOAT;
                        default -> Opcodes.INTEGER;
                    });
        }
        return locals.toArray();
    }

    private void addLocalsToFrames() {
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof FrameNode frame) {
                int slots = 0;
                for (Object type : frame.local) {
                    slots += Opcodes.LONG.equals(type) || Opcodes.DOUBLE.equals(type) ? 2 : 1;
                }
                for (; slots < pageLocal; slots++) {
                    frame.local.add(Opcodes.TOP);
                }
                Collections.addAll(frame.local, "[J", Opcodes.INTEGER, Opcodes.INTEGER);
            }
        }
    }

    private void addFrame(InsnList code, Object[] locals, Object... stack) {
        if (hasFrames) {
            code.add(new FrameNode(Opcodes.F_NEW, locals.length, locals, stack.length, stack));
        }
    }

    private static MethodInsnNode call(String name, String descriptor) {
        return new MethodInsnNode(Opcodes.INVOKESTATIC, COUNTERS, name, descriptor);
    }

    private static AbstractInsnNode push(int value) {
        return value == (short) value
                ? new IntInsnNode(value == (byte) value ? Opcodes.BIPUSH : Opcodes.SIPUSH, value)
                : new LdcInsnNode(value);
    }
}
