package org.cylscatter.importers.internal.table;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.importers.internal.text.Spellings;
import org.jspecify.annotations.Nullable;

/** What a row of a table is, with the words that say so, each as {@link ColumnMeaning#key} gives it. */
enum RowKind {
    TURBINE("turbine windturbine wtg wt wea wka windenergieanlage windkraftanlage vindmoelle eolienne"
            + " aerogenerateur windmill windmotor windrad windgenerator vindkraftverk vindturbin windmolen"
            + " aerogenerador aerogeneratore turbina wiatrak elektrowniawiatrowa tuulivoimala"),
    MAST("mast metmast meteorologicalmast mettower messmast windmessmast maalemast matdemesure tower met"
            + " antenna stack chimney pylon tltwr turm sendemast funkmast antennenmast antenne schornstein"
            + " kamin maetmast telemast skorsten skorstein zendmast meetmast schoorsteen mat pylone cheminee"
            + " torre antena chimenea traliccio ciminiera maszt komin masto savupiippu"),
    /** A mast that is too low to count unless its height is given. */
    POLE("pole flagpole utilitypole lamppost fahnenmast flaggenmast lichtmast flaggstaang flaggstang"
            + " flagstang vlaggenmast poteau poste palo lipputanko"),
    CYLINDER("cylinder"),
    OTHER("substation offshoresubstation oss transformer building house dwelling receptor cable road"
            + " lidar sodar boundary solar battery umspannwerk uebergabestation trafo postedelivraison bldg"
            + " tank silo crane tree vegetation bridge church spire cooling water control viewpoint receiver"
            + " beacon navaid vor dvor vortac dme tacan ndb ils localizer radar waypoint airport aerodrome"
            + " airfield heliport seaplane balloonport runway gebaeude kran baum kirche flugplatz funkfeuer"
            + " byggnad bygning gebouw batiment grue edificio budynek rakennus");

    private static final Pattern DIGIT = Pattern.compile("\\d");

    private final Set<String> words;

    RowKind(String words) {
        this.words = Set.copyOf(List.of(Spellings.folded(words).split(" ")));
    }

    /** The kind that a text is a word for. */
    static @Nullable RowKind named(String text) {
        String key = text.isEmpty() ? "" : Spellings.folded(ColumnMeaning.key(text));
        for (RowKind kind : values()) {
            if (kind.words.contains(key)) {
                return kind;
            }
        }
        return null;
    }

    /** The kind that the words of a phrase such as "lattice mast" point to. One with digits is a make. */
    static @Nullable RowKind described(String text) {
        Set<RowKind> found = EnumSet.noneOf(RowKind.class);
        if (!DIGIT.matcher(text).find()) {
            for (String word : Spellings.words(text).split(" ", -1)) {
                RowKind kind = named(word);
                if (kind != null) {
                    found.add(kind);
                }
            }
        }
        if (found.contains(TURBINE)) {
            return TURBINE;
        }
        return found.contains(OTHER) ? OTHER : found.stream().findFirst().orElse(null);
    }
}
