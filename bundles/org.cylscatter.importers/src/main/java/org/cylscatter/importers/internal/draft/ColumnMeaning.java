package org.cylscatter.importers.internal.draft;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.cylscatter.io.Heading;
import org.jspecify.annotations.Nullable;

/** What a column can mean, with the headings that say so, each as {@link #key} gives it. */
public enum ColumnMeaning {
    ID("id caseid turbineid structureid identifier turbineidentifier wtgid weaid mastrnrdereinheit"
            + " einheitmastrnummer mastrnummer moellenummer gsrn idaerogenerateur"),
    NAME("name label turbinename turbine turbineno turbinenumber wtg wtgno wea weanr bezeichnung"
            + " anzeigenamedereinheit namestromerzeugungseinheit navn nom nomeolienne"),
    KIND("kind structuretype objecttype"),
    TYPE("type typ"),
    MODEL("model tmodel turbinemodel turbinetype wtgtype wtgmodel typenbezeichnung anlagentyp weatyp"
            + " modell typebetegnelse typedesignation referencemodele modele"),
    SOURCE("energysource primaryfuel energietraeger"),
    STATUS("status betriebsstatus einheitbetriebsstatus etatparc"),
    CRS("crs epsg epsgcode srid"),
    X("x east easting eastings xcoordinate xcoord xkoordinat xkoordinate ost ostwert rechtswert oest"
            + " xaerogenerateur"),
    Y("y north northing northings ycoordinate ycoord ykoordinat ykoordinate nord nordwert hochwert"
            + " yaerogenerateur"),
    Z("z zcoordinate elevation groundelevation groundlevel baseelevation altitude gelaendehoehe"
            + " fusspunkthoehe terraenkote altitudesol"),
    LONGITUDE("longitude lon long lng xlong laengengrad koordinatelaengengrad geografischelaenge laengdegrad"),
    LATITUDE("latitude lat ylat breitengrad koordinatebreitengrad geografischebreite breddegrad"),
    HEIGHT("height overallheight totalheight gesamthoehe totalhoejde hauteurtotale"),
    TIP_HEIGHT("tipheight tttlh bladetipheight heighttotip"),
    HUB_HEIGHT("hubheight hub thh hh hubht nabenhoehe nabenhohe nabenhoehederwindenergieanlage navhoejde"
            + " hauteurmatnacelle hauteurmoyeu hauteurdumoyeu"),
    ROTOR_DIAMETER("rotordiameter rotor trd rd rotordia rotordiam rotordurchmesser"
            + " rotordurchmesserderwindenergieanlage diametrerotor diametredurotor"),
    RADIUS("radius baseradius bottomradius towerbaseradius"),
    TOP_RADIUS("topradius towertopradius"),
    BASE_DIAMETER("basediameter bottomdiameter towerbasediameter towerbottomdiameter"),
    TOP_DIAMETER("topdiameter towertopdiameter"),
    ASSUMED("assumed");

    private static final Map<String, ColumnMeaning> BY_NAME = new HashMap<>();

    static {
        for (ColumnMeaning column : values()) {
            for (String name : column.names) {
                BY_NAME.put(name, column);
            }
        }
    }

    private final List<String> names;

    ColumnMeaning(String names) {
        this.names = List.of(names.split(" "));
    }

    public static @Nullable ColumnMeaning of(String heading) {
        return BY_NAME.get(key(heading));
    }

    /** The {@link Heading#name()} with German, Danish and French letters spelt in ASCII. */
    public static String key(String heading) {
        return Heading.of(heading)
                .name()
                .replace("\u00E4", "ae")
                .replace("\u00E6", "ae")
                .replace("\u00F6", "oe")
                .replace("\u00F8", "oe")
                .replace("\u00FC", "ue")
                .replace("\u00DF", "ss")
                .replace('\u00E9', 'e')
                .replace('\u00E8', 'e')
                .replace('\u00E2', 'a');
    }

    /** The place of a heading among those of this meaning, of which the earlier are the more telling. */
    public int rank(String heading) {
        return names.indexOf(key(heading));
    }

    /** Its name in {@code --column}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Set<ColumnMeaning> among(List<String> headings) {
        Set<ColumnMeaning> found = EnumSet.noneOf(ColumnMeaning.class);
        for (String heading : headings) {
            ColumnMeaning column = of(heading);
            if (column != null) {
                found.add(column);
            }
        }
        return found;
    }
}
