package phaseatlas.formula;

import java.lang.invoke.MethodHandles;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import phaseatlas.numerics.Recent;

/**
 * Turns instructions into a class, which the virtual machine then compiles like any other. The class holds nothing
 * but arithmetic on slots of an array: no name, number or other text of a formula reaches it.
 */
final class Bytecode {
    /** Instructions to a method. They take at most 26 bytes each, and HotSpot compiles no method above 8000. */
    static final int PART = 300;

    /** Instructions to a class, whose pool must hold the numbers of up to three slots for each. */
    private static final int CLASS = 60 * PART;

    /** Classes are kept, so that a change of constants, as by a slider, finds its code compiled already. */
    private static final Recent<ByteBuffer, Code> RECENT = new Recent<>(400);

    private static final String NAME = "phaseatlas/formula/Compiled";
    private static final String SIGNATURE = "([D[" + Type.getDescriptor(Routine.class) + ")V";

    interface Code {
        void run(double[] memory, Routine[] routines);
    }

    sealed interface Instruction {}

    record Calculate(int step, Tape.Calculation calculation) implements Instruction {}

    record Store(int step, int slot) implements Instruction {}

    record Run(int routine, int at) implements Instruction {}

    private final MethodVisitor method;
    private final IntUnaryOperator slots;
    private final Map<Integer, Integer> locals = new HashMap<>();

    private Bytecode(MethodVisitor method, IntUnaryOperator slots) {
        this.method = method;
        this.slots = slots;
    }

    /** @param slots where in the memory a step's number is kept, or −1 */
    static Code compile(List<Instruction> instructions, IntUnaryOperator slots) {
        if (instructions.size() > CLASS) {
            Code first = compile(instructions.subList(0, CLASS), slots);
            Code rest = compile(instructions.subList(CLASS, instructions.size()), slots);
            return (memory, routines) -> {
                first.run(memory, routines);
                rest.run(memory, routines);
            };
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        String[] interfaces = {Type.getInternalName(Code.class)};
        writer.visit(Opcodes.V17, Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, NAME, null, "java/lang/Object", interfaces);
        MethodVisitor constructor = writer.visitMethod(0, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
        finish(constructor);
        MethodVisitor run = writer.visitMethod(Opcodes.ACC_PUBLIC, "run", SIGNATURE, null, null);
        for (int from = 0; from < instructions.size(); from += PART) {
            String name = "part" + from / PART;
            Bytecode part = new Bytecode(writer.visitMethod(Opcodes.ACC_STATIC, name, SIGNATURE, null, null), slots);
            instructions
                    .subList(from, Math.min(from + PART, instructions.size()))
                    .forEach(part::write);
            finish(part.method);
            run.visitVarInsn(Opcodes.ALOAD, 1);
            run.visitVarInsn(Opcodes.ALOAD, 2);
            run.visitMethodInsn(Opcodes.INVOKESTATIC, NAME, name, SIGNATURE, false);
        }
        finish(run);
        byte[] bytes = writer.toByteArray();
        return RECENT.get(ByteBuffer.wrap(bytes), key -> define(bytes));
    }

    /** A hidden class is unloaded once nothing uses it. */
    private static Code define(byte[] bytes) {
        try {
            Class<?> compiled =
                    MethodHandles.lookup().defineHiddenClass(bytes, true).lookupClass();
            return (Code) compiled.getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("A compiled formula could not be loaded", e);
        }
    }

    private static void finish(MethodVisitor method) {
        method.visitInsn(Opcodes.RETURN);
        method.visitMaxs(0, 0);
        method.visitEnd();
    }

    private void write(Instruction instruction) {
        if (instruction instanceof Calculate calculate) {
            calculate(calculate.step(), calculate.calculation());
        } else if (instruction instanceof Store store) {
            store(store.step(), store.slot());
        } else if (instruction instanceof Run call) {
            method.visitVarInsn(Opcodes.ALOAD, 1);
            push(call.routine());
            method.visitInsn(Opcodes.AALOAD);
            address(call.at());
            method.visitMethodInsn(Opcodes.INVOKEINTERFACE, Type.getInternalName(Routine.class), "run", "([DI)V", true);
        }
    }

    private void calculate(int step, Tape.Calculation calculation) {
        read(calculation.left());
        if (!calculation.operation().unary()) {
            read(calculation.right());
        }
        switch (calculation.operation()) {
            case ADD -> method.visitInsn(Opcodes.DADD);
            case SUBTRACT -> method.visitInsn(Opcodes.DSUB);
            case MULTIPLY -> method.visitInsn(Opcodes.DMUL);
            case DIVIDE -> method.visitInsn(Opcodes.DDIV);
            case POWER -> math("pow", "(DD)D");
            case LN -> math("log", "(D)D");
            case EXP -> math("exp", "(D)D");
            case SQRT -> math("sqrt", "(D)D");
        }
        int local = 2 + 2 * locals.size();
        locals.put(step, local);
        method.visitVarInsn(Opcodes.DSTORE, local);
        if (slots.applyAsInt(step) >= 0) {
            store(step, slots.applyAsInt(step));
        }
    }

    private void math(String name, String signature) {
        method.visitMethodInsn(Opcodes.INVOKESTATIC, "java/lang/Math", name, signature, false);
    }

    private void read(int step) {
        Integer local = locals.get(step);
        if (local != null) {
            method.visitVarInsn(Opcodes.DLOAD, local);
        } else {
            address(slots.applyAsInt(step));
            method.visitInsn(Opcodes.DALOAD);
        }
    }

    private void store(int step, int slot) {
        address(slot);
        read(step);
        method.visitInsn(Opcodes.DASTORE);
    }

    private void address(int slot) {
        method.visitVarInsn(Opcodes.ALOAD, 0);
        push(slot);
    }

    private void push(int number) {
        if (number <= Short.MAX_VALUE) {
            method.visitIntInsn(Opcodes.SIPUSH, number);
        } else {
            method.visitLdcInsn(number);
        }
    }
}
