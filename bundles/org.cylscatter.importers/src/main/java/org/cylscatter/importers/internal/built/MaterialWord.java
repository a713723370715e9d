package org.cylscatter.importers.internal.built;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cylscatter.api.Material;
import org.cylscatter.importers.internal.text.Spellings;

/** What the free text of a column of materials says. The first whose words it has counts. */
enum MaterialWord {
    NONE("^(|na|n a|nan|null|none|missing|unknown|unbekannt|k a|9999)$"),
    /** Of several materials, or of one whose constants are not known. */
    OTHER("hybrid\\w*|(?<!reinforced |prestressed |stressed )(concrete|\\bbeton) (and |und |et )?(steel|stahl|acier)"
            + "|(steel|stahl|acier) (and |und |et )?(concrete|beton)|bricks?|masonry|stone|ziegel\\w*|mauerwerk"
            + "|backstein|brique|tegel|carbon|cfrp|cfk"),
    GLASS_FIBRE("glass ?fib(re|er)|fib(re|er) ?glass?|glasfaser\\w*|glasfiber|fibre de verre|gfrp|grp|gfk"),
    PLAIN_CONCRETE("(plain|unreinforced|non reinforced|mass) concrete|unbewehrter beton|beton non arme"),
    /** Bars at the usual spacing reflect VHF as a sheet would. */
    METAL("metall?\\w*|pec|steel|iron|alumin\\w+|alu|copper|galvani[sz]ed|\\w*stahl\\w*|eisen\\w*|stal\\w*|acier|acero"
            + "|acciaio|teras|lattice|gitter\\w*|tubular|guyed|spannbeton\\w*|schleuderbeton\\w*|zelbet\\w*|rcc?"
            + "|(reinforced|prestressed|pre stressed|post tensioned) ?concrete|concrete reinforced|beton arme"
            + "|hormigon armado|(cemento|calcestruzzo) armato|gewapend beton|armer(ad|et|t) betong?"),
    CONCRETE("concrete|beton\\w*|hormigon|calcestruzzo|cemento"),
    WOOD("wood(en)?|timber|holz\\w*|bois|madera|legno|hout"),
    ICE("ice"),
    /** A word that is known, and says too little. */
    VAGUE("composite|plastic|other|mixed|sonstige\\w*"),
    UNKNOWN(".*");

    private static final Remembered<MaterialWord> KNOWN = new Remembered<>(MaterialWord::inWords);

    private final Pattern words;

    MaterialWord(String words) {
        this.words = Pattern.compile("(?<![^ ])(" + Spellings.folded(words) + ")(?![^ ])");
    }

    static MaterialWord of(String text) {
        return KNOWN.of(text);
    }

    private static MaterialWord inWords(String words) {
        return Arrays.stream(values())
                .filter(word -> word.words.matcher(words).find())
                .findFirst()
                .orElse(UNKNOWN);
    }

    /** The dielectric that it names, if it names one. */
    Optional<Material> material() {
        return switch (this) {
            case GLASS_FIBRE -> Optional.of(Material.GLASS_FIBRE);
            case PLAIN_CONCRETE, CONCRETE -> Optional.of(Material.CONCRETE);
            case WOOD -> Optional.of(Material.WOOD);
            case ICE -> Optional.of(Material.ICE);
            default -> Optional.empty();
        };
    }
}
