package org.cylscatter.importers.internal.gis;

import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.importers.internal.draft.Standing;
import org.cylscatter.importers.internal.draft.StatusWords;

/**
 * Whether a feature stands.
 *
 * @param word what the file calls that state, or empty
 */
record GisStatus(Standing standing, String word) {
    static GisStatus of(GisProperties properties) {
        String own = properties.feature().tag(GisFeature.STATUS);
        String stated = GisDraft.printable(properties.text(ColumnMeaning.STATUS));
        String stage = properties.tags().stage();
        if (properties.isChosen(ColumnMeaning.STATUS)) {
            return named(stated);
        }
        if (!own.isEmpty()) {
            return named(own);
        }
        return switch (stage) {
            case "" -> stated.isEmpty() && properties.tags().isMapped() ? named("existing") : named(stated);
            case "construction", "proposed", "planned" -> new GisStatus(Standing.PROPOSED, stage);
            case "disused", "abandoned", "ruins" -> new GisStatus(Standing.EXISTING, stage);
            default -> new GisStatus(Standing.GONE, stage);
        };
    }

    /** AIXM's codes come first. What is being demolished still stands. */
    private static GisStatus named(String word) {
        return new GisStatus(
                switch (word) {
                    case "existing", "COMPLETED", "DEMOLITION_PLANNED", "IN_DEMOLITION" -> Standing.EXISTING;
                    case "IN_CONSTRUCTION" -> Standing.PROPOSED;
                    default -> StatusWords.of(word);
                },
                word.length() > 60 ? word.substring(0, 60) : word);
    }
}
