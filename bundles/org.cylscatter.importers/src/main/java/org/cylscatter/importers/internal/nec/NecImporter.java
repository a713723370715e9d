package org.cylscatter.importers.internal.nec;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.ImportOptions;
import org.cylscatter.importers.Importer;
import org.cylscatter.importers.SceneDraft;
import org.cylscatter.importers.internal.built.WireStructures;
import org.cylscatter.importers.internal.text.FileKinds;
import org.cylscatter.io.FileErrors;
import org.cylscatter.io.IoCodes;
import org.cylscatter.io.TextReader;
import org.cylscatter.scene.GeoPosition;
import org.cylscatter.scene.model.Origin;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.SceneFactory;
import org.cylscatter.scene.model.WireStructure;

/** Reads a NEC-2 deck as one structure of wires, which has the name of the file. */
public final class NecImporter implements Importer {
    private static final long MAX_BYTES = 64L << 20;
    private static final Set<String> SHAPES = Set.of("GW", "GA", "GH", "GF", "SP", "SM");
    private static final Set<String> PREAMBLE = Set.of("CM", "CE", "SY", "FR", "GS");
    private static final Pattern NUMBERED = Pattern.compile("[\\s,]*+[-+]?\\d++\\.?0*+([\\s,].*)?");
    private static final Pattern DEFINING = Pattern.compile("[\\s,]*+[\\p{L}_][\\p{L}\\d_]*+\\s*+=.*");

    @Override
    public String description() {
        return "a NEC-2 deck";
    }

    /** Nothing but comments and symbols may stand above the first shape, since a table's rows may start with GW too. */
    @Override
    public boolean recognizes(Path file, String start) {
        if (FileKinds.isBinary(start)) {
            return false;
        }
        boolean named = file.toString().toLowerCase(Locale.ROOT).endsWith(".nec");
        List<Card> cards = cards(file, start.lines());
        int stray = 0;
        for (Card card : cards) {
            if (SHAPES.contains(card.name()) && builds(card) && (stray == 0 || named)) {
                return true;
            }
            boolean closes = "CE".equals(card.name()) && card.text().matches("|\\s.*");
            stray = closes ? 0 : stray + (PREAMBLE.contains(card.name()) ? 0 : 1);
        }
        return named && !cards.isEmpty() && PREAMBLE.contains(cards.get(0).name());
    }

    /** Whether a card is beyond doubt a shape or a symbol. */
    static boolean builds(Card card) {
        return SHAPES.contains(card.name())
                ? NUMBERED.matcher(card.text()).matches()
                        || card.text().matches("[\\s,].*")
                                && card.text().split("[\\s,]+", -1).length > 9
                                && card.text().matches(".*\\d.*")
                : "SY".equals(card.name()) && DEFINING.matcher(card.text()).matches();
    }

    private static List<Card> cards(Path file, Stream<String> lines) {
        List<Card> cards = new ArrayList<>();
        long line = 0;
        for (Iterator<String> each = lines.iterator(); each.hasNext(); ) {
            Card.of(file, ++line, each.next()).ifPresent(cards::add);
        }
        return cards;
    }

    @Override
    public SceneDraft read(Path file, ImportOptions options) {
        if (file.toFile().length() > MAX_BYTES) {
            throw new InvalidInputException(
                    Finding.error(IoCodes.TOO_LARGE, file + " is over the limit of 64 MiB for a deck; split it."));
        }
        NecDeck deck = new NecDeck(file);
        try (BufferedReader text = new BufferedReader(TextReader.open(file))) {
            deck.read(cards(file, text.lines()));
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        } catch (UncheckedIOException e) {
            throw FileErrors.unreadable(file, new IOException(e.getMessage(), e));
        }
        SceneDraft draft = new SceneDraft(SceneFactory.eINSTANCE.createScene());
        keepLocal(file, options, draft.scene());
        WireStructures.Frame frame = new WireStructures.Frame();
        deck.cutInto(frame);
        WireStructure structure = WireStructures.add(draft, file, WireStructures.idOf(file), frame, 0);
        deck.warnings().forEach(warning -> draft.reportOn(List.of(structure), left -> Optional.of(warning)));
        return draft;
    }

    /** A deck's metres are no map's, so a coordinate system that is meant for other files must not take them. */
    private static void keepLocal(Path file, ImportOptions options, Scene scene) {
        if (options.crs().isEmpty()) {
            return;
        }
        GeoPosition place = options.origin()
                .orElseThrow(() -> new InvalidInputException(Finding.error(
                        IoCodes.AMBIGUOUS,
                        file + ": a deck counts in metres from its own origin, to which --crs does not apply; give"
                                + " that point's longitude and latitude with --origin.")));
        Origin origin = SceneFactory.eINSTANCE.createOrigin();
        origin.setLongitudeDeg(place.longitudeDeg());
        origin.setLatitudeDeg(place.latitudeDeg());
        scene.setOrigin(origin);
    }
}
