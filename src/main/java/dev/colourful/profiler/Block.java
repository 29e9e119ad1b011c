package dev.colourful.profiler;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** A basic block: instructions that run from first to last, unless one throws. */
final class Block {
    final List<AbstractInsnNode> instructions = new ArrayList<>();
    // Boxing the numbers would spoil the JIT's profile of Integer.valueOf, and so slow the benchmark.
    final List<LineNumberNode> lines = new ArrayList<>();
    private final boolean startsFinally;

    private Block(boolean startsFinally) {
        this.startsFinally = startsFinally;
    }

    /** A method's blocks, in the order of its code. */
    static List<Block> of(MethodNode method) {
        Set<LabelNode> targets = new HashSet<>();
        for (AbstractInsnNode instruction : method.instructions) {
            targets.addAll(targets(instruction));
        }
        Set<LabelNode> finallyHandlers = new HashSet<>();
        for (TryCatchBlockNode range : method.tryCatchBlocks) {
            targets.add(range.handler);
            if (range.type == null) {
                finallyHandlers.add(range.handler);
            }
        }
        List<Block> blocks = new ArrayList<>();
        Block block = null;
        boolean startsFinally = false;
        LineNumberNode line = new LineNumberNode(0, new LabelNode());
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof LineNumberNode number) {
                line = number;
            } else if (instruction instanceof LabelNode label && targets.contains(label)) {
                block = null;
                startsFinally = finallyHandlers.contains(label);
            } else if (instruction.getOpcode() >= 0) {
                if (block == null) {
                    block = new Block(startsFinally);
                    startsFinally = false;
                    blocks.add(block);
                }
                block.instructions.add(instruction);
                block.lines.add(line);
                if (endsBlock(instruction)) {
                    block = null;
                }
            }
        }
        return blocks;
    }

    /**
     * The instruction to put the counter at. The handler of a {@code finally} or a {@code synchronized} covers its own
     * first instructions, and C1 refuses to compile a method with an array access among them.
     */
    AbstractInsnNode counterPosition() {
        return instructions.get(startsFinally ? instructions.size() - 1 : 0);
    }

    Site site(String owner, String method) {
        int[] numbers = new int[lines.size()];
        int flops = 0;
        List<Site.Call> calls = new ArrayList<>();
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = lines.get(i).line;
            flops += flops(instructions.get(i));
            if (instructions.get(i) instanceof MethodInsnNode call) {
                calls.add(new Site.Call(call.owner, call.name, call.desc));
            }
        }
        return new Site(owner, method, numbers, flops, calls);
    }

    static boolean returns(AbstractInsnNode instruction) {
        return instruction.getOpcode() >= Opcodes.IRETURN && instruction.getOpcode() <= Opcodes.RETURN;
    }

    private static int flops(AbstractInsnNode instruction) {
        if (instruction instanceof MethodInsnNode call) {
            boolean math = call.owner.equals("java/lang/Math") || call.owner.equals("java/lang/StrictMath");
            return math && call.name.equals("fma") ? 2 : 0;
        }
        return switch (instruction.getOpcode()) {
            case Opcodes.FADD, Opcodes.FSUB, Opcodes.FMUL, Opcodes.FDIV -> 1;
            case Opcodes.DADD, Opcodes.DSUB, Opcodes.DMUL, Opcodes.DDIV -> 1;
            default -> 0;
        };
    }

    private static boolean endsBlock(AbstractInsnNode instruction) {
        return !targets(instruction).isEmpty()
                || returns(instruction)
                || instruction.getOpcode() == Opcodes.ATHROW
                || instruction.getOpcode() == Opcodes.RET;
    }

    private static List<LabelNode> targets(AbstractInsnNode instruction) {
        if (instruction instanceof JumpInsnNode jump) {
            return List.of(jump.label);
        }
        if (instruction instanceof TableSwitchInsnNode table) {
            return cases(table.labels, table.dflt);
        }
        if (instruction instanceof LookupSwitchInsnNode lookup) {
            return cases(lookup.labels, lookup.dflt);
        }
        return List.of();
    }

    private static List<LabelNode> cases(List<LabelNode> labels, LabelNode otherwise) {
        List<LabelNode> all = new ArrayList<>(labels);
        all.add(otherwise);
        return all;
    }
}
