package org.cylscatter.importers.internal.text;

import java.util.List;
import java.util.StringJoiner;
import org.cylscatter.scene.model.Structure;

/** Wording that the messages of an import share. */
public final class Phrases {
    private static final int NAMED = 10;

    private Phrases() {}

    /** The ids of the first few structures, and how many more there are. */
    public static String ids(List<Structure> structures) {
        return some(
                structures.stream().map(each -> String.valueOf(each.getId())).toList());
    }

    /** The first few items, and how many more there are. */
    public static String some(List<?> items) {
        StringJoiner names = new StringJoiner(", ");
        for (Object item : items.subList(0, Math.min(items.size(), NAMED))) {
            names.add(item.toString());
        }
        return items.size() > NAMED ? names + " and " + (items.size() - NAMED) + " more" : names.toString();
    }
}
