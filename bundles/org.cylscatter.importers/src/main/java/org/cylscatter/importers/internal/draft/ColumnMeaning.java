package org.cylscatter.importers.internal.draft;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.cylscatter.importers.internal.text.Spellings;
import org.cylscatter.io.Heading;
import org.jspecify.annotations.Nullable;

/** What a column can mean, with the headings that say so, each as {@link #key} gives it. */
public enum ColumnMeaning {
    ID(
            "id caseid turbineid structureid identifier turbineidentifier wtgid weaid mastrnrdereinheit"
                    + " einheitmastrnummer mastrnummer moellenummer gsrn idaerogenerateur",
            "verkid verksid oas oasnumber obstacleid obstacleidentifier obstidentifier hindernisid"),
    NAME(
            "name label turbinename turbine turbineno turbinenumber wtg wtgno wea weanr bezeichnung"
                    + " anzeigenamedereinheit namestromerzeugungseinheit navn nom nomeolienne",
            "namn naam nombre nome nazwa nimi"),
    KIND("kind structuretype objecttype"),
    TYPE(
            "type typ",
            "typecode obstacletype obsttype typeofobstacle hindernisart hindernistyp hindertyp hindertype"
                    + " typedobstacle typeobstacle tipodeobstaculo tipodiostacolo rodzajprzeszkody estetyyppi tipo"
                    + " tyyppi soort"),
    MODEL(
            "model tmodel turbinemodel turbinetype wtgtype wtgmodel typenbezeichnung anlagentyp weatyp"
                    + " modell typebetegnelse typedesignation referencemodele modele",
            "modelo modello malli turbinmodell"),
    SOURCE("energysource primaryfuel energietraeger"),
    STATUS(
            "status betriebsstatus einheitbetriebsstatus etatparc",
            "operationalstatus developmentstatus constructionstatus projectstatus turbinestatus"
                    + " anlagenstatus driftstatus statut etat estado situacion stato tila stan"),
    CRS("crs epsg epsgcode srid"),
    X(
            "x east easting eastings xcoordinate xcoord xkoordinat xkoordinate ost ostwert rechtswert oest"
                    + " xaerogenerateur",
            "ekoordinat ekoordinate oestkoordinat oestkoordinater xcoordinaat coordenadax coordinatax"
                    + " coordonneex itaekoordinaatti"),
    Y(
            "y north northing northings ycoordinate ycoord ykoordinat ykoordinate nord nordwert hochwert"
                    + " yaerogenerateur",
            "nkoordinat nkoordinate nordkoordinat nordkoordinater ycoordinaat coordenaday coordinatay"
                    + " coordonneey pohjoiskoordinaatti"),
    Z(
            "z zcoordinate elevation groundelevation groundlevel baseelevation altitude gelaendehoehe"
                    + " fusspunkthoehe terraenkote altitudesol",
            "terrainelevation terrainheight terrainlevel groundheight groundaltitude groundelev"
                    + " siteelevation footelevation baselevel elevationatbase gelaendeoberkante gok bodenhoehe"
                    + " fusshoehe hoehefusspunkt markhoejd marknivaa terraenhoejde terrenghoeyde bakkehoeyde"
                    + " bakkenivaa maaiveld maaiveldhoogte altitudeausol altitudedusol altitudeterrain"
                    + " altitudeduterrain altitudeaupied cotesol cotaterreno cotadelterreno cotabase"
                    + " elevaciondelterreno quotaterreno quotadelterreno quotabase quotaalsuolo rzednaterenu"
                    + " wysokoscterenu maanpinnankorkeus maastonkorkeus elev elevacion altitud altitudine"),
    LONGITUDE(
            "longitude lon long lng xlong laengengrad koordinatelaengengrad geografischelaenge laengdegrad",
            "londec longdec longitud longitudine lengdegrad lengtegraad dlugoscgeograficzna pituusaste"),
    LATITUDE(
            "latitude lat ylat breitengrad koordinatebreitengrad geografischebreite breddegrad",
            "latdec latitud latitudine breedtegraad szerokoscgeograficzna leveysaste"),
    HEIGHT(
            "height overallheight totalheight gesamthoehe totalhoejde hauteurtotale",
            "verticalextent obstacleheight structureheight heightaboveground heightagl agl"
                    + " gesamthoehederwka gesamthoehederwea gesamthoehederanlage anlagenhoehe bauwerkshoehe"
                    + " hindernishoehe hoeheuebergrund totalhoejd hoejdoevermark totalhoeyde hoeydeoverbakken"
                    + " vertikalutstrekning totalehoogte hauteurhorssol alturatotal altezzatotale wysokosccalkowita"
                    + " calkowitawysokosc kokonaiskorkeus"),
    TIP_HEIGHT(
            "tipheight tttlh bladetipheight heighttotip",
            "turbinetipheight maxtipheight blattspitzenhoehe spetshoejd tiphoejde tiphoogte"
                    + " hauteurenboutdepale hauteurboutdepale alturapuntadepala alturaenpuntadepala pyyhkaeisykorkeus"),
    HUB_HEIGHT(
            "hubheight hub thh hh hubht nabenhoehe nabenhohe nabenhoehederwindenergieanlage navhoejde"
                    + " hauteurmatnacelle hauteurmoyeu hauteurdumoyeu",
            "turbinehubheight heightofhub nabenhoehederwka nabenhoehederwea navhoejd navhoeyde ashoogte"
                    + " naafhoogte hauteurdemoyeu hauteuraumoyeu alturabuje alturadebuje alturadelbuje altezzamozzo"
                    + " altezzadelmozzo altezzaalmozzo wysokoscpiasty wysokoscgondoli napakorkeus"),
    ROTOR_DIAMETER(
            "rotordiameter rotor trd rd rotordia rotordiam rotordurchmesser"
                    + " rotordurchmesserderwindenergieanlage diametrerotor diametredurotor",
            "turbinerotordiameter diameterofrotor rotordurchmesserderwka rotordurchmesserderwea"
                    + " rotordiametre diametrederotor diametrorotor diametroderotor diametrodelrotor diametrorotore"
                    + " diametrodelrotore srednicawirnika srednicarotora roottorinhalkaisija"),
    RADIUS("radius baseradius bottomradius towerbaseradius"),
    TOP_RADIUS("topradius towertopradius"),
    BASE_DIAMETER("basediameter bottomdiameter towerbasediameter towerbottomdiameter"),
    TOP_DIAMETER("topdiameter towertopdiameter"),
    ASSUMED("assumed"),
    /** The elevation of the top, from which the foot or the height follows. */
    TOP_ELEVATION(
            "",
            "topelevation elevationtop elevationattop elevationoftop topaltitude toplevel tipelevation amsl"
                    + " hoehederspitze spitzenhoehe topphoejd topkote toppkote altitudeausommet altitudesommet"
                    + " altitudesommitale cotesommitale cotacoronacion quotasommita quotaaltop rzednawierzcholka"
                    + " huipunkorkeus"),
    /** The rated power of a turbine. */
    POWER(
            "",
            "ratedpower ratedcapacity turbinecapacity nominalpower tcap nennleistung bruttoleistung"
                    + " bruttoleistungdereinheit nettonennleistung leistung maxeffekt effekt kapacitet vermogen"
                    + " puissancenominale puissance potencia potenciaunitaria potenza potenzanominale moc teho"
                    + " nimellisteho capacity power"),
    /** How many structures the row stands for. */
    QUANTITY("", "quantity numberofturbines noofturbines antallturbiner antalverk"),
    /** The unit of the heights and sizes of the row. */
    UNIT(
            "",
            "heightunit heightunits heightuom verticalextentuom verticalextentunit verticaluom verticalunit"
                    + " verticalunits lengthunit uom unit units einheit enhet enhed eenheid unite unidad unita"
                    + " jednostka yksikkoe"),
    /** The unit of the elevations of the row, where it has its own. */
    ELEVATION_UNIT("", "elevationunit elevationunits elevationuom elevuom elevunit altitudeunit zunit"),
    // What a body and its blades are made of.
    MATERIAL(
            "material",
            "towermaterial mastmaterial constructionmaterial visiblematerial werkstoff baustoff turmmaterial materiau"
                    + " materiale materiaal materiaali"),
    PERMITTIVITY("permittivity relativepermittivity dielectricconstant epsr epsilonr towerpermittivity"),
    CONDUCTIVITY("conductivity conductivitys electricalconductivity towerconductivity"),
    WALL("wall wallthickness towerwall towerwallthickness", "wandstaerke wanddicke"),
    CORE_RADIUS("coreradius conductorradius"),
    CORE_DIAMETER("corediameter conductordiameter"),
    /** Up to which a hybrid tower is of its material, and not of metal. */
    MATERIAL_HEIGHT("materialheight concreteheight hybridheight"),
    BLADE_MATERIAL("bladematerial", "blattmaterial rotorblattmaterial"),
    BLADE_PERMITTIVITY("bladepermittivity"),
    BLADE_CONDUCTIVITY("bladeconductivity bladeconductivitys"),
    BLADE_WALL("bladewall bladewallthickness"),
    BLADE_CORE_RADIUS("bladecoreradius bladeconductorradius"),
    BLADE_CORE_DIAMETER("bladecorediameter bladeconductordiameter"),
    // A lattice.
    /** Words such as "guyed lattice". */
    CONSTRUCTION("", "towerconstruction constructiontype construction towertype masttype bauart bauweise turmtyp"),
    LEG_COUNT("legcount legs numberoflegs"),
    WIDTH("facewidth basewidth", "width"),
    TOP_WIDTH("topwidth topfacewidth"),
    BEARING("legbearing", "bearing"),
    LEG_RADIUS("legradius"),
    LEG_DIAMETER("legdiameter"),
    BRACING("bracing bracingpattern"),
    BAY_HEIGHT("bayheight"),
    DIAGONAL_RADIUS("diagonalradius"),
    DIAGONAL_DIAMETER("diagonaldiameter"),
    RUNG_RADIUS("rungradius"),
    RUNG_DIAMETER("rungdiameter"),
    GUYS("guys guylevels", "guyed abgespannt"),
    GUY_HEIGHTS("guyheights guyheight"),
    GUY_ANCHORS("guyanchors guyanchor anchordistances anchordistance guyanchordistances guyanchordistance"),
    GUY_RADIUS("guyradius guyradii"),
    GUY_DIAMETER("guydiameter guydiameters"),
    /** How many wires a listed structure has. */
    WIRE_COUNT("wires"),
    // A table of wires.
    X1("x1 startx xstart fromx xfrom end1x easting1"),
    Y1("y1 starty ystart fromy yfrom end1y northing1"),
    Z1("z1 startz zstart fromz zfrom end1z elevation1 z1agl"),
    X2("x2 endx xend tox xto end2x easting2"),
    Y2("y2 endy yend toy yto end2y northing2"),
    Z2("z2 endz zend toz zto end2z elevation2 z2agl"),
    WIRE_RADIUS("wireradius", "r"),
    WIRE_DIAMETER("wirediameter diameter", "dia d durchmesser"),
    /** To which a wire belongs. */
    STRUCTURE("structure structurename", "mast");

    /** Those of materials. */
    public static final Set<ColumnMeaning> MAKEUP = Set.copyOf(EnumSet.range(MATERIAL, BLADE_CORE_DIAMETER));

    /** Those that a file has only if it was made for computing with materials. */
    public static final Set<ColumnMeaning> TELLING = Set.of(
            PERMITTIVITY,
            CORE_RADIUS,
            CORE_DIAMETER,
            MATERIAL_HEIGHT,
            BLADE_PERMITTIVITY,
            BLADE_WALL,
            BLADE_CORE_RADIUS);

    /** The sizes that nothing but a lattice has. */
    public static final Set<ColumnMeaning> MEMBER_SIZES = Set.of(
            LEG_RADIUS, LEG_DIAMETER, BAY_HEIGHT, DIAGONAL_RADIUS, DIAGONAL_DIAMETER, RUNG_RADIUS, RUNG_DIAMETER);

    private static final Set<String> BARE_ELEVATIONS =
            Set.of("elevation", "elev", "altitude", "elevacion", "altitud", "altitudine");
    private static final Pattern OBSTACLE_WORDS =
            Pattern.compile("obstac|^obst(id|type|name)|hindernis|^hinder|obstakel"
                    + "|ostacol|przeszkod|lentoeste|^estetyyppi|verticalextent|vertikalutstrekning|^oas(number)?$");
    private static final Pattern WARNING_LIGHTS = Pattern.compile("light|mark|feuer|kennz|lys|ljus|licht|balis");
    private static final Map<String, ColumnMeaning> BY_NAME = new HashMap<>();

    static {
        for (ColumnMeaning column : values()) {
            for (String name : column.names) {
                BY_NAME.put(name, column);
            }
        }
    }

    private final List<String> names;
    private final int mainNames;

    ColumnMeaning(String main) {
        this(main, "");
    }

    ColumnMeaning(String main, String further) {
        names = List.of(Spellings.folded(main + " " + further).strip().split(" "));
        mainNames = main.isEmpty() ? 0 : main.split(" ").length;
    }

    public static @Nullable ColumnMeaning of(String heading) {
        ColumnMeaning plain = BY_NAME.get(Spellings.folded(key(heading)));
        return plain == null && BY_NAME.get(Spellings.folded(key(RatedPower.without(heading)))) == POWER
                ? POWER
                : plain;
    }

    /** The {@link Heading#name()} with its Latin letters spelt in ASCII. */
    public static String key(String heading) {
        return Spellings.ascii(Heading.of(heading).name());
    }

    /** The place of a heading among those of this meaning, of which the earlier are the more telling. */
    public int rank(String heading) {
        return names.indexOf(Spellings.folded(key(heading)));
    }

    /** Whether a heading is one of the main ones, to which the further ones of this meaning give way. */
    public boolean isMain(String heading) {
        int rank = rank(heading);
        return rank >= 0 && rank < mainNames;
    }

    /** Whether a heading says elevation and not of what: the foot's in a layout, but the top's in obstacle data. */
    public static boolean isBareElevation(String heading) {
        return BARE_ELEVATIONS.contains(key(heading));
    }

    /** Whether a heading is one that only lists of obstacles to aviation have. */
    public static boolean marksObstacles(String heading) {
        String key = key(heading);
        return OBSTACLE_WORDS.matcher(key).find()
                && !WARNING_LIGHTS.matcher(key).find();
    }

    /** Whether it tells how a structure is built: of what, or with which members. */
    public boolean isOfBuild() {
        return compareTo(MATERIAL) >= 0 && !isOfWires();
    }

    /** Whether only a table of wires has it. */
    public boolean isOfWires() {
        return compareTo(X1) >= 0;
    }

    /** Its name in {@code --column}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The meanings of the {@linkplain #isMain main} headings. */
    public static Set<ColumnMeaning> among(List<String> headings) {
        Set<ColumnMeaning> found = EnumSet.noneOf(ColumnMeaning.class);
        for (String heading : headings) {
            ColumnMeaning column = of(heading);
            if (column != null && column.isMain(heading)) {
                found.add(column);
            }
        }
        return found;
    }
}
