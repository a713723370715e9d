package org.cylscatter.importers.internal.nec;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.GisCodes;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.internal.built.WireStructures;
import org.cylscatter.io.IoCodes;
import org.jspecify.annotations.Nullable;

/** One pass over the cards of a deck. */
final class NecDeck {
    private static final int MAX_ERRORS = 100;

    /** The cards that would change the scattering, with what they give. */
    private static final Map<String, String> UNREAD = Map.of(
            "LD", "loads",
            "TL", "transmission lines",
            "NT", "networks",
            "IS", "insulation",
            "GN", "the ground",
            "GD", "a second ground",
            "EX", "the source",
            "FR", "the frequency");

    /** Those that ask for output or tune NEC's method. */
    private static final Set<String> HARMLESS = Set.of(
            "CM", "CE", "CP", "EK", "GP", "KH", "LE", "LH", "NE", "NH", "PL", "PQ", "PS", "PT", "RP", "WG", "XQ", "ZO");

    private final Path file;
    private final Symbols symbols = new Symbols();
    private final Strands strands = new Strands();
    private final List<Finding> errors = new ArrayList<>();
    private final Map<String, Long> unread = new LinkedHashMap<>();
    private @Nullable CardFields untapered;
    private boolean ended;
    private boolean grounded;

    NecDeck(Path file) {
        this.file = file;
    }

    /**
     * Takes the cards up to EN. Lines before CE are comments, whatever they start with, unless they build something.
     */
    void read(List<Card> cards) {
        int first = IntStream.range(0, cards.size())
                .filter(i -> "CE".equals(cards.get(i).name()) || NecImporter.builds(cards.get(i)))
                .findFirst()
                .orElse(0);
        boolean commented = !cards.isEmpty() && "CE".equals(cards.get(first).name());
        for (Card card : cards.subList(commented ? first : 0, cards.size())) {
            if ("EN".equals(card.name()) || errors.size() >= MAX_ERRORS) {
                break;
            }
            attempt(card, () -> requireTaper(card.name()));
            attempt(card, () -> take(card));
        }
        if (untapered != null) {
            attempt(untapered.card(), () -> requireTaper(""));
        }
        strands.all().stream()
                .filter(strand -> IntStream.range(0, strand.radii().size())
                        .anyMatch(i -> strand.segmentLength(i) < WireStructures.SHORTEST))
                .map(Strand::card)
                .distinct()
                .limit(MAX_ERRORS)
                .forEach(card -> errors.addAll(card.error(
                                Codes.ZERO_LENGTH_WIRE,
                                "gives segments that end where they start; move one end, or delete the card")
                        .findings()));
        if (errors.isEmpty() && strands.all().isEmpty()) {
            errors.add(Finding.error(ImportCodes.NO_ROWS, file + ": the deck has no wire; add a GW card before GE."));
        }
        if (!errors.isEmpty()) {
            throw new InvalidInputException(errors);
        }
    }

    private void attempt(Card card, Runnable step) {
        try {
            step.run();
        } catch (InvalidInputException e) {
            Finding first = e.findings().get(0);
            // Arithmetic that overflows is refused by a vector, which knows no line.
            errors.addAll(
                    first.message().startsWith(file.toString())
                            ? e.findings()
                            : card.error(first.code(), "gives numbers that are too large; check its sizes")
                                    .findings());
            if (IoCodes.TOO_LARGE.equals(first.code())) {
                throw new InvalidInputException(errors);
            }
        }
    }

    private void requireTaper(String next) {
        CardFields wire = untapered;
        if (wire != null && !"GC".equals(next) && !"SY".equals(next) && !"CM".equals(next)) {
            untapered = null;
            throw wire.error(IoCodes.MISSING_VALUE, 8, "give one above zero, or a GC card on the next line");
        }
    }

    private void take(Card card) {
        switch (card.name()) {
            case "SY" -> symbols.define(card);
            case "GW", "GC", "GA", "GH", "GM", "GR", "GX", "GS", "GE" -> build(card);
            case "SP", "SM", "SC" ->
                throw card.error(
                        Codes.UNSUPPORTED, "gives a surface patch, and only wires are read; make it a grid of wires");
            case "GF" ->
                throw card.error(
                        Codes.UNSUPPORTED,
                        "takes its structure from a Green's function file, which is not read; give the deck that"
                                + " wrote that file");
            case "NX" -> throw card.error(Codes.UNSUPPORTED, "starts another structure; give each a file of its own");
            default -> passOver(card);
        }
    }

    private void passOver(Card card) {
        String what = UNREAD.get(card.name());
        if (what != null) {
            unread.putIfAbsent(card.name() + " (" + what, card.line());
        } else if (!HARMLESS.contains(card.name())) {
            errors.add(Finding.error(
                    IoCodes.MALFORMED_FILE,
                    file + ", line " + card.line() + ": " + Card.quote(card.name() + card.text())
                            + " is no card of NEC-2; delete it, or put CM before it."));
        }
    }

    private void build(Card card) {
        if (ended) {
            throw card.error(IoCodes.MALFORMED_FILE, "follows GE, which ends the geometry; move it up, or delete it");
        }
        switch (card.name()) {
            case "GW" -> wire(fields(card, "tag,segments,x1,y1,z1,x2,y2,z2,radius"));
            case "GC" -> taper(fields(card, "first field,second field,ratio of lengths,first radius,last radius"));
            case "GA" ->
                strands.add(
                        card,
                        Strand.arc(fields(card, "tag,segments,arc's radius,first angle,last angle,wire's radius")));
            case "GH" ->
                strands.add(
                        card,
                        Strand.helix(fields(
                                card,
                                "tag,segments,spacing,length,first x radius,first y radius,last x radius,"
                                        + "last y radius,wire's radius")));
            case "GM" ->
                move(fields(card, "tag step,copies,x angle,y angle,z angle,x shift,y shift,z shift,first tag"));
            case "GR" -> strands.rotate(fields(card, "tag step,count"));
            case "GX" -> strands.reflect(fields(card, "tag step,axes"));
            case "GS" -> strands.scale(fields(card, "first field,second field,factor"));
            default -> end(card);
        }
    }

    private CardFields fields(Card card, String names) {
        return new CardFields(card, symbols, names.split(",", -1));
    }

    private void wire(CardFields wire) {
        if (wire.number(8) == 0) {
            untapered = wire;
        } else {
            strands.add(wire.card(), Strand.straight(wire));
        }
    }

    private void taper(CardFields taper) {
        CardFields wire = untapered;
        untapered = null;
        if (wire != null) {
            strands.add(wire.card(), Strand.tapered(wire, taper));
        } else if (errors.isEmpty()) {
            throw taper.card().error(IoCodes.MALFORMED_FILE, "follows no GW card of radius 0; mend that, or delete it");
        }
    }

    /** After an error the first tag may be that of a wire which could not be read. */
    private void move(CardFields move) {
        if (errors.isEmpty()) {
            strands.move(move);
        }
    }

    /** What follows its first field only tunes NEC's output. */
    private void end(Card card) {
        ended = true;
        Matcher flag = Pattern.compile("[\\s,]*+([-+]?)0*+[1-9]").matcher(card.text());
        if (flag.lookingAt()) {
            grounded = !"-".equals(flag.group(1));
            unread.put("GE (a ground plane", card.line());
        }
    }

    void cutInto(WireStructures.Frame frame) {
        Junctions.cut(strands.all(), grounded, frame);
    }

    List<Finding> warnings() {
        List<Finding> warnings = new ArrayList<>();
        if (!ended) {
            warnings.add(Finding.warning(
                    GisCodes.INCOMPLETE,
                    file + ": no GE card ends the geometry, so the deck may be cut short. If it is whole, add GE 0."));
        }
        if (!unread.isEmpty()) {
            String cards = unread.entrySet().stream()
                    .map(card -> card.getKey() + ", line " + card.getValue() + ")")
                    .collect(Collectors.joining(", "));
            warnings.add(Finding.warning(
                    ImportCodes.IGNORED_CARDS,
                    file + ": only the geometry is read, and not " + cards
                            + ". The wires are bare perfect conductors with no loads or gaps; the source, the"
                            + " frequency and the ground are those of the study."));
        }
        return warnings;
    }
}
