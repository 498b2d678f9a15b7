package phaseatlas.gui.controller;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import phaseatlas.figure.Captions;
import phaseatlas.figure.Cut;
import phaseatlas.figure.Display;
import phaseatlas.figure.EquationNames;
import phaseatlas.figure.Feature;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Units;
import phaseatlas.figure.View;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Interaction;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Substance;
import phaseatlas.fluid.models.Placement;
import phaseatlas.fluid.saft.Molecule;
import phaseatlas.fluid.saft.PcSaft;
import phaseatlas.fluid.saft.Provenance;
import phaseatlas.fluid.saft.SaftTable;
import phaseatlas.fluid.typed.AcentricParameters;
import phaseatlas.gui.model.Fluids;
import phaseatlas.gui.model.KnownKij;
import phaseatlas.gui.model.Setting;
import phaseatlas.io.PairRecord;
import phaseatlas.io.SaftSubstances;
import phaseatlas.io.SubstanceIndex;
import phaseatlas.io.Substances;
import phaseatlas.plot.Markup;

/** Changes to a pair of real substances. */
public final class Pairs {
    /** What writing ζ in a file and reading it back may change. */
    private static final double ROUNDING = 1e-9;

    private static final String EDITED = " (edited)";
    /** A much measured isotherm of the first pair, in K. */
    private static final double FIRST_ISOTHERM = 344;

    private Pairs() {}

    /** What is offered until the user has chosen a pair. */
    public static Setting first() {
        Substance solvent = Substances.named("CO2");
        return withUsualKij(new Setting(
                Mixture.of(Fluids.REAL.models().get(0), solvent, Substances.named("n-decane"), 0),
                View.DEFAULT
                        .with(Display.UNITS, new Units(Units.Temperature.KELVIN, Units.Pressure.BAR))
                        .withSection(new Cut(Cut.Kind.ISOTHERM, FIRST_ISOTHERM / solvent.tc()))));
    }

    private static Setting withUsualKij(Setting setting) {
        return setting.with(setting.mixture().withInteraction(KnownKij.usual(setting)));
    }

    /** The same in the sets that the pair's record belongs to, unless it has been fitted as it is. */
    public static Setting withBestSets(Setting setting) {
        Mixture old = setting.mixture();
        List<Substance> best = PairRecord.bestSets(old.model(), old.substances());
        return withUsualKij(
                best.equals(old.substances()) || !KnownKij.of(setting).isEmpty()
                        ? setting
                        : placed(setting, of(old, best, Interaction.NONE)));
    }

    /** Another substance in place 0 or 1. A new pair gets its own k_ij, and choosing the partner swaps the two. */
    public static Setting withSubstance(Setting setting, int index, Substance substance) {
        Mixture old = setting.mixture();
        if (substance.equals(old.substances().get(1 - index))) {
            return swapped(setting);
        }
        EquationOfState model = old.model().describesMolecules()
                ? with(
                        old.model(),
                        index,
                        SaftTable.find(substance.name()).orElseThrow().molecule())
                : old.model();
        Mixture pair = of(old, model, replaced(old.substances(), index, substance), old.interaction());
        boolean same =
                substance.name().equals(old.substances().get(index).name().replace(EDITED, ""))
                        && Captions.isItsSubstances(old);
        if (substance.plainName().equals(old.substances().get(index).plainName())) {
            // Another set of the same substance is taken as it was chosen.
            return same ? placed(setting, pair) : withUsualKij(placed(setting, pair));
        }
        return same ? placed(setting, pair) : withBestSets(placed(setting, pair));
    }

    /** Other constants for one component. Its name then says that they are not the table's. */
    public static Setting withConstants(Setting setting, int index, Substance constants) {
        Mixture old = setting.mixture();
        List<Substance> actual = List.of(component(old, 0), component(old, 1));
        return placed(
                setting,
                of(
                        old,
                        replaced(
                                actual,
                                index,
                                edited(actual.get(index), constants.tc(), constants.pc(), constants.omega())),
                        old.interaction()));
    }

    /** Other parameters for one molecule. Unless it is given a new name, its name then says that they are not the table's. */
    public static Setting withMolecule(Setting setting, int index, Molecule typed) {
        Mixture old = setting.mixture();
        EquationOfState model = old.model();
        Molecule other = molecule(old, 1 - index);
        boolean renamed = !typed.name().equals(model.molecules().get(index).name());
        Molecule own = renamed && Provenance.of(typed) != Provenance.MOVED ? typed : edited(typed);
        List<Substance> pair = replaced(old.substances(), index, SaftSubstances.asModelled(own));
        // The partner stays as it is computed with, wherever the marker and the sliders have taken it.
        if (!Captions.isItself(old, 1 - index)) {
            other = edited(other);
            pair = replaced(pair, 1 - index, SaftSubstances.asModelled(other));
        }
        return placed(
                setting,
                of(
                        old,
                        index == 0 ? model.withMolecules(own, other) : model.withMolecules(other, own),
                        pair,
                        old.interaction()));
    }

    /** The molecule in place 0 or 1 of a mixture in PC-SAFT, with the dispersion energy that the marker gives it. */
    public static Molecule molecule(Mixture mixture, int index) {
        Molecule own = mixture.model().molecules().get(index);
        return copy(own, own.name(), epsilon(mixture, index));
    }

    /** That energy alone, in K. Near the map's edge it is one that no molecule may have. */
    public static double epsilon(Mixture mixture, int index) {
        EquationOfState model = mixture.model();
        double moved = Placement.ratio(mixture.zeta())
                / Placement.ratio(model.ownPlace().orElseThrow().zeta());
        return model.molecules().get(index).epsilon() * (index == 0 || Math.abs(moved - 1) < ROUNDING ? 1 : moved);
    }

    public static Setting swapped(Setting setting) {
        Mixture old = setting.mixture();
        Mixture pair = of(old, List.of(old.substances().get(1), old.substances().get(0)), old.interaction());
        Setting next = Captions.isItsSubstances(old) ? placed(setting, pair) : withUsualKij(placed(setting, pair));
        OptionalDouble x = next.view().get(Inputs.ISOPLETH);
        return x.isEmpty()
                ? next
                : next.with(next.view().with(Inputs.ISOPLETH, OptionalDouble.of(1 - x.getAsDouble())));
    }

    /**
     * A fitted or tabulated k_ij holds for its own model only, so it gives way to the new one's. The user's own stays,
     * and so does any when an equation is typed, since that is how a model is edited.
     */
    public static Setting withModel(Setting setting, EquationOfState model) {
        Mixture old = setting.mixture();
        boolean own = KnownKij.isUsersOwn(setting);
        if (!(old.model().describesMolecules() || model.describesMolecules())) {
            Setting next = Edits.withModel(setting, model);
            boolean fitted = !KnownKij.of(next).isEmpty();
            if (Captions.isItsSubstances(old) && !own && (fitted || !EquationNames.isTyped(model))) {
                next = withUsualKij(next);
            }
            boolean still =
                    next.mixture().zeta() == old.zeta() && next.mixture().lambda() == old.lambda();
            return still ? next : Edits.withMarkerInView(next);
        }
        List<Substance> pair =
                old.substances().stream().map(each -> forModel(each, model)).toList();
        Setting placed = placed(setting, of(old, model, pair, old.interaction()));
        placed = Captions.isItsSubstances(old) && own ? placed : withBestSets(placed);
        return model.allowsUnequalSizes() ? placed : Edits.withModel(placed, model);
    }

    /** The pair in PC-SAFT with its record, whatever k_ij it had. */
    public static Setting inPcSaft(Setting setting) {
        return withBestSets(withModel(setting, PcSaft.standard()));
    }

    /** What a change of model did besides, in sentences. */
    public static List<String> remarks(Setting old, Mixture after) {
        Mixture before = old.mixture();
        List<String> remarks = new ArrayList<>();
        KnownKij.inUse(old)
                .filter(known -> known.isFitted() && !known.isIn(after))
                .ifPresent(known -> remarks.add("The fitted interaction parameter holds for "
                        + Markup.plain(Captions.model(known.model())) + " only, and comes back with it."));
        if (before.substances().isEmpty()
                || before.model().describesMolecules() == after.model().describesMolecules()) {
            return remarks;
        }
        if (Captions.isHypothetical(before)
                || before.substances().stream().anyMatch(own -> own.name().endsWith(EDITED))) {
            remarks.add("What was changed holds for the other model only, so these are the substances themselves.");
        } else if (KnownKij.isUsersOwn(old)) {
            remarks.add("Your own interaction parameter stays, though each model needs its own.");
        }
        after.substances().stream()
                .filter(own -> hasConstants(after) && Substances.entryOf(own).isEmpty())
                .forEach(own -> remarks.add("The table has no critical constants for " + own.name()
                        + ", so it has those that PC-SAFT gives it."));
        return remarks;
    }

    /** The substance as the model's own table has it. */
    private static Substance forModel(Substance own, EquationOfState model) {
        Optional<Substance> tabulated = Substances.entryOf(own).map(Substances.Entry::substance);
        if (!model.describesMolecules()) {
            return tabulated.orElse(own);
        }
        String name = own.name().replace(EDITED, "");
        try {
            return SubstanceIndex.of(model).named(name);
        } catch (BadInputException missing) {
            throw new BadInputException(
                    "The table has no PC-SAFT parameters for " + name
                            + ", so the model stays. Choose another substance first."
                            + " Under Parameters it can then be given any name and numbers",
                    missing);
        }
    }

    /** From a hypothetical mixture back to the substances that it began as. */
    public static Setting restored(Setting setting, Interaction interaction) {
        return placed(setting, of(setting.mixture(), setting.mixture().substances(), interaction));
    }

    /** Whether the model goes by the critical constants, so that they can be edited. */
    public static boolean hasConstants(Mixture mixture) {
        return !mixture.substances().isEmpty() && !mixture.model().describesMolecules();
    }

    /** Component 0 or 1 with the constants that the diagram is computed for, wherever the marker has been moved. */
    public static Substance component(Mixture mixture, int index) {
        Substance named = mixture.substances().get(index);
        if (Captions.isItself(mixture, index)) {
            return named;
        }
        Substance moved = index == 0 ? named : mixture.secondSubstance();
        double omega = AcentricParameters.departure(mixture, index).orElse(named.omega());
        return edited(named, moved.tc(), moved.pc(), Substance.allowedOmega(omega));
    }

    private static Substance edited(Substance old, double tc, double pc, double omega) {
        return new Substance(old.name().endsWith(EDITED) ? old.name() : old.name() + EDITED, tc, pc, omega);
    }

    private static Molecule edited(Molecule old) {
        return copy(old, old.name().endsWith(EDITED) ? old.name() : old.name() + EDITED, old.epsilon());
    }

    private static Molecule copy(Molecule old, String name, double epsilon) {
        return new Molecule(
                name,
                old.segments(),
                old.sigma(),
                epsilon,
                old.donors(),
                old.acceptors(),
                old.epsilonAb(),
                old.kappaAb(),
                old.dipole(),
                old.quadrupole());
    }

    private static EquationOfState with(EquationOfState model, int index, Molecule molecule) {
        return index == 0
                ? model.withMolecules(molecule, model.molecules().get(1))
                : model.withMolecules(model.molecules().get(0), molecule);
    }

    private static List<Substance> replaced(List<Substance> pair, int index, Substance substance) {
        return index == 0 ? List.of(substance, pair.get(1)) : List.of(pair.get(0), substance);
    }

    private static Mixture of(Mixture old, List<Substance> pair, Interaction interaction) {
        return of(old, old.model(), pair, interaction);
    }

    /** The substances themselves, with whatever sliders have moved set back. A chosen least temperature keeps its kelvins. */
    private static Mixture of(Mixture old, EquationOfState wanted, List<Substance> pair, Interaction interaction) {
        EquationOfState model = wanted.describesMolecules()
                ? wanted.withMolecules(
                        Provenance.unmoved(wanted.molecules().get(0)),
                        Provenance.unmoved(wanted.molecules().get(1)))
                : wanted.allowsUnequalSizes()
                        ? AcentricParameters.reset(wanted, pair)
                        : Fluids.REAL.models().get(0);
        Mixture plain = Mixture.of(model, pair.get(0), pair.get(1), 0);
        Mixture mixture = plain.withInteraction(interaction.only(plain.pairParameters()));
        return old.chosenTMin().isEmpty()
                ? mixture
                : mixture.withTMin(old.tMin()
                        * old.scale().orElseThrow().kelvin()
                        / mixture.scale().orElseThrow().kelvin());
    }

    private static Setting placed(Setting setting, Mixture pair) {
        Setting next = setting.with(pair);
        return next.with(next.view().with(Feature.SERIES_AXES, false).fitted(Panel.MAP));
    }
}
