package org.cylscatter.importers.internal.built;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Makeup;
import org.cylscatter.api.Material;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.io.Quantities;
import org.cylscatter.scene.Lattice;
import org.cylscatter.scene.StructureSummary;

/** Compares the figures that an export gives on how a structure is built with the structure itself. */
public final class ListedBuild {
    private final Function<ColumnMeaning, String> texts;

    private ListedBuild(Function<ColumnMeaning, String> texts) {
        this.texts = texts;
    }

    /** Whether nobody has edited them. A lattice's may be absent, as they are from an older export. */
    public static boolean agrees(StructureSummary shape, Function<ColumnMeaning, String> texts) {
        ListedBuild listed = new ListedBuild(texts);
        return listed.isMakeup(shape.makeup(), StatedMakeup.BODY)
                && listed.isMakeup(shape.bladeMakeup(), StatedMakeup.BLADES)
                && listed.is(ColumnMeaning.MATERIAL_HEIGHT, shape.makeupHeight())
                && shape.lattice().map(listed::isLattice).orElse(true);
    }

    private boolean isMakeup(Optional<Makeup> makeup, StatedMakeup.Columns columns) {
        String name = texts.apply(columns.material());
        if (makeup.isEmpty()) {
            return MaterialWord.of(name).material().isEmpty()
                    && texts.apply(columns.permittivity()).isEmpty();
        }
        Material material = makeup.get().material();
        try {
            Material listed = name.isEmpty() ? Material.of(1, 0) : Material.named(name);
            String permittivity = texts.apply(columns.permittivity());
            String conductivity = texts.apply(columns.conductivity());
            listed = permittivity.isEmpty() ? listed : listed.withPermittivity(Quantities.number(permittivity));
            listed = conductivity.isEmpty() ? listed : listed.withConductivity(Quantities.number(conductivity));
            return listed.equals(material)
                    && is(columns.wall(), makeup.get().wall())
                    && is(columns.coreRadius(), makeup.get().coreRadius());
        } catch (InvalidInputException e) {
            return false;
        }
    }

    private boolean isLattice(Lattice lattice) {
        String bracing = texts.apply(ColumnMeaning.BRACING);
        return (bracing.isEmpty() || bracing.equals(lattice.bracing().getLiteral()))
                && Map.of(
                                ColumnMeaning.LEG_COUNT, (double) lattice.legCount(),
                                ColumnMeaning.LEG_RADIUS, lattice.legRadius(),
                                ColumnMeaning.BAY_HEIGHT, lattice.bayHeight(),
                                ColumnMeaning.DIAGONAL_RADIUS, lattice.diagonalRadius(),
                                ColumnMeaning.RUNG_RADIUS, lattice.rungRadius(),
                                ColumnMeaning.GUYS, (double) lattice.guys().size())
                        .entrySet()
                        .stream()
                        .allMatch(value -> texts.apply(value.getKey()).isEmpty()
                                || is(value.getKey(), OptionalDouble.of(value.getValue())));
    }

    private boolean is(ColumnMeaning column, OptionalDouble value) {
        String text = texts.apply(column);
        try {
            return value.isEmpty() ? text.isEmpty() : Math.abs(Quantities.number(text) - value.getAsDouble()) < 1e-6;
        } catch (InvalidInputException e) {
            return false;
        }
    }
}
