package org.cylscatter.importers.internal.draft;

import java.util.List;
import java.util.regex.Pattern;
import org.cylscatter.importers.internal.text.Spellings;

/** What the registers of Europe and America call the states of a structure. */
public final class StatusWords {
    /** Stems, each matched from the start of a word of {@link Spellings#words}. */
    private record Rule(Standing standing, Pattern stems) {
        Rule(Standing standing, String stems) {
            this(standing, Pattern.compile("\\b(" + Spellings.folded(stems) + ")"));
        }
    }

    private static final String REMOVAL = "(demoli|dismantl|decommis|remov|rueckbau|abbau|stilllegung|demant|demont)";

    /**
     * The first that fits counts. Nothing is called gone while a word leaves it open that it stands or may be built.
     */
    private static final List<Rule> RULES = List.of(
            new Rule(
                    Standing.EXISTING,
                    "(to be|awaiting|being|for|under|pending|partly|partially|planned|proposed|im|zum|en cours de) "
                            + REMOVAL + "|" + REMOVAL
                            + "\\w* (planned|proposed|approved|pending|geplant|beantragt|genehmigt|prevu)"
                            + "|voruebergehend|temporar|still standing|not (yet )?(removed|demolished|dismantled)"),
            new Rule(
                    Standing.PROPOSED,
                    "not yet|noch nicht|vor inbetrieb|pre ?(operation|construct)|(not|nicht|non|no|ej"
                            + "|inte|ikke|niet) (built|errichtet|gebaut|construi|costrui|uppfoer|bygg|opfoer"
                            + "|gebouwd)|appeal (lodged|pending|granted|allowed)|(under|at|on|in) appeal$"
                            + "|oeverklag|beklagt"),
            new Rule(Standing.GONE, "(inte|ej|ikke) aktuel"),
            new Rule(Standing.UNKNOWN, "(not|nicht|non|no|ej|inte|ikke|niet|nie|ei)\\b"),
            new Rule(
                    Standing.GONE,
                    "demolish|dismantled|decommissioned|removed|razed|destroyed|refused|rejected|denied"
                            + "|withdrawn|cancel|expired|lapsed|revoked|(zu)?rueckgebaut|abgebaut|abgerissen"
                            + "|demontiert|(endgueltig|dauerhaft) stillgelegt|abgelehnt|zurueckgezogen|zurueckgenommen"
                            + "|versagt|erloschen|nedmonter|avslag|aaterkalla|nedtage|afmeldt|afslag|demonter"
                            + "|revet\\b|avslaatt|trukket|gesloopt|verwijderd|afgebroken|ontmanteld|geweigerd"
                            + "|ingetrokken|demantelee?s?\\b|demontee?s?\\b|demolie?s?\\b|refuse|rejete|annule"
                            + "|desmantelad|desmontad|demolid|denegad|desistid|smantellat|demolit[oa]|rimoss"
                            + "|respint|ritirat|zdemontowan|rozebran|zlikwidowan|odrzucon|wycofan|purettu|hylaetty"
                            + "|peruttu"),
            new Rule(
                    Standing.PROPOSED,
                    "propos|plann|planning|approved|consented|permitted|granted|authori[sz]ed|application"
                            + "|submitted|scoping|(under|in|awaiting) construction|construction$|in development"
                            + "|geplant|(in )?planung|genehmig|beantragt|im gen|im bau|in bau|bewilligt|beviljat?"
                            + "|handlaegg|planer|samraad|under (bygg|opfoer|uppfoer|behandling)|planlagt|godkendt"
                            + "|konsesjon|gepland|vergund|in aanbouw|en projet|projete|autoris|accorde|instruction"
                            + "|en construc|proyect|autoriz|tramitacion|in progetto|in costruzione|planowan"
                            + "|projektowan|w budowie|suunnit|rakenteilla|luvitettu"),
            new Rule(
                    Standing.EXISTING,
                    "exist|operat|in (operation|service|use)|active|built|constructed|completed"
                            + "|commissioned|installed|standing|online|disused|in betrieb|ausser betrieb|errichtet"
                            + "|bestand|bestehend|uppfoer[dt]|i ?drift|opfoert|tilsluttet|eksister|in (bedrijf"
                            + "|gebruik)|bestaand|gebouwd|en (service|exploitation|fonctionnement)|construit"
                            + "|en (servicio|operacion|funcionamiento|explotacion)|construid|in (esercizio|funzione)"
                            + "|esistent|istniejac|w eksploatacji|dzialajac|tuotannossa|toiminnassa|kaeytoessae"
                            + "|rakennettu"));

    private static final int MAX_LENGTH = 200;

    private StatusWords() {}

    /** What a status says, in any case and spelling; unknown if it is empty, or no word in it is known. */
    public static Standing of(String text) {
        if (text.isEmpty() || text.length() > MAX_LENGTH) {
            return Standing.UNKNOWN;
        }
        String words = Spellings.words(text);
        return RULES.stream()
                .filter(rule -> rule.stems().matcher(words).find())
                .map(Rule::standing)
                .findFirst()
                .orElse(Standing.UNKNOWN);
    }
}
