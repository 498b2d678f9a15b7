package phaseatlas.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import phaseatlas.formula.Bytecode.Instruction;
import phaseatlas.formula.Tape.Calculation;
import phaseatlas.formula.Tape.Call;
import phaseatlas.formula.Tape.Input;
import phaseatlas.formula.Tape.Result;
import phaseatlas.formula.Tape.Step;

/**
 * The steps of a {@link Tape} that some outputs need, compiled. It works on a memory that holds the inputs, then the
 * outputs, then its constants and whatever it carries from one part to the next. Thread-safe; a memory is not.
 */
public final class Program {
    private final double[] blank;
    private final Routine[] routines;
    private final Bytecode.Code slow;
    private final Bytecode.Code fast;

    /** Compiles the values of the outputs, which follow so many inputs in the memory. */
    public Program(int inputs, List<Dual> outputs) {
        Layout layout = new Layout(inputs, outputs);
        slow = Bytecode.compile(layout.slow, layout::slot);
        fast = Bytecode.compile(layout.fast, layout::slot);
        routines = layout.routines.toArray(Routine[]::new);
        blank = layout.memory();
    }

    public double[] newMemory() {
        return blank.clone();
    }

    /** Works out what follows from the slow inputs. It is due whenever one of them has changed. */
    public void prepare(double[] memory) {
        slow.run(memory, routines);
    }

    /** Sets the outputs, allocating nothing. */
    public void run(double[] memory) {
        fast.run(memory, routines);
    }

    /** Orders the steps, and gives a slot to each number that cannot stay in a local variable. */
    private static final class Layout {
        final List<Instruction> slow = new ArrayList<>();
        final List<Instruction> fast = new ArrayList<>();
        final List<Routine> routines = new ArrayList<>();

        private final Tape tape;
        private final List<Dual> outputs;
        private final int inputs;
        private final int[] slots;

        /** The part of the code in which each step is worked out, or 0 for one that is only read. */
        private final int[] parts;

        private int size;

        Layout(int inputs, List<Dual> outputs) {
            this.inputs = inputs;
            this.outputs = outputs;
            tape = outputs.get(0).tape;
            slots = new int[tape.steps.size()];
            parts = new int[slots.length];
            Arrays.fill(slots, -1);
            size = inputs + outputs.size();
            needed().stream().forEach(this::schedule);
            for (int i = 0; i < outputs.size(); i++) {
                int step = outputs.get(i).terms[0];
                if (!tape.isConstant(step)) {
                    store(tape.fast.get(step) ? fast : slow, step, inputs + i);
                }
            }
        }

        int slot(int step) {
            return slots[step];
        }

        double[] memory() {
            double[] memory = new double[size];
            for (int step = 0; step < slots.length; step++) {
                if (slots[step] >= 0 && tape.isConstant(step)) {
                    memory[slots[step]] = tape.value(step);
                }
            }
            for (int i = 0; i < outputs.size(); i++) {
                memory[inputs + i] = outputs.get(i).value();
            }
            return memory;
        }

        private BitSet needed() {
            BitSet needed = new BitSet();
            outputs.forEach(output -> needed.set(output.terms[0]));
            for (int i = needed.length() - 1; i >= 0; i = needed.previousSetBit(i - 1)) {
                Step step = tape.steps.get(i);
                if (step instanceof Calculation calculation) {
                    needed.set(calculation.left());
                    needed.set(calculation.right());
                } else if (step instanceof Call call) {
                    call.arguments().forEach(needed::set);
                } else if (step instanceof Result result) {
                    needed.set(result.call());
                }
            }
            return needed;
        }

        private void schedule(int index) {
            Step step = tape.steps.get(index);
            List<Instruction> code = tape.fast.get(index) ? fast : slow;
            if (step instanceof Input input) {
                slots[index] = input.slot();
            } else if (step instanceof Result result) {
                slots[index] = slots[result.call()] + result.index();
            } else if (step instanceof Call call) {
                slots[index] = size;
                size += call.arguments().size();
                for (int i = 0; i < call.arguments().size(); i++) {
                    store(code, call.arguments().get(i), slots[index] + i);
                }
                code.add(new Bytecode.Run(routines.size(), slots[index]));
                routines.add(call.routine());
            } else if (step instanceof Calculation calculation) {
                read(code, calculation.left());
                read(code, calculation.right());
                parts[index] = part(code);
                code.add(new Bytecode.Calculate(index, calculation));
            }
        }

        private void store(List<Instruction> code, int step, int slot) {
            read(code, step);
            code.add(new Bytecode.Store(step, slot));
        }

        private void read(List<Instruction> code, int step) {
            if (slots[step] < 0 && parts[step] != part(code)) {
                slots[step] = size++;
            }
        }

        /** The part that the next instruction falls in. */
        @SuppressWarnings("ReferenceEquality")
        private int part(List<Instruction> code) {
            return (code == fast ? 1 : -1) * (1 + code.size() / Bytecode.PART);
        }
    }
}
