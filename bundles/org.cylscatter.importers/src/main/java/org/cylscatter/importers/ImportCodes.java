package org.cylscatter.importers;

/** The codes of the findings of an import, beside those on files and scenes. Later releases add to them. */
public final class ImportCodes {
    /** Error: no importer recognises the file. */
    public static final String UNKNOWN_FORMAT = "unknown-format";

    /** Error: the file has no structures, or no points. */
    public static final String NO_ROWS = "no-rows";

    /** Error: the coordinate system is not known, or cannot be used. */
    public static final String UNKNOWN_CRS = "unknown-crs";

    /** Warning: rows that are no structure or have no position were left out. */
    public static final String SKIPPED_ROWS = "skipped-rows";

    /** Warning: columns were not understood, and may have been meant to count. */
    public static final String IGNORED_COLUMNS = "ignored-columns";

    /** Warning: rows that start with {@code #} were read as structures. */
    public static final String REMARK_READ = "remark-read";

    /** Warning: structures were renamed because an earlier file or row has their ids. */
    public static final String RENAMED = "renamed";

    /** Warning: x and y look like map coordinates, and were used as they are. */
    public static final String GRID_NORTH = "grid-north";

    /** Warning: the stated coordinate system applied to nothing. */
    public static final String CRS_UNUSED = "crs-unused";

    /** Warning: the shift from the coordinate system's datum to WGS 84 is in doubt. */
    public static final String DATUM_SHIFT = "datum-shift";

    /** Warning: local coordinates were taken to be on the plane of another file. */
    public static final String SHARED_ORIGIN = "shared-origin";

    /** Warning: structures lie too far from the origin for a flat earth. */
    public static final String FAR_FROM_ORIGIN = "far-from-origin";

    /** Warning: rows of several statuses, such as planned and dismantled, were all read. */
    public static final String MIXED_STATUS = "mixed-status";

    /** Warning: a turbine definition was resized to fit a layout, or was not used. */
    public static final String DEFINITION_FIT = "definition-fit";

    /** Warning: the stated coordinate system was used in place of one that a heading names. */
    public static final String CRS_OVERRIDDEN = "crs-overridden";

    /** Warning: the file is not Unicode, so letters beyond ASCII in its names may be wrong. */
    public static final String ENCODING_ASSUMED = "encoding-assumed";

    /** Error: no structure has an id that is to be excluded. */
    public static final String UNKNOWN_ID = "unknown-id";

    /** Warning: eastings start with the number of their UTM zone, and were read without it. */
    public static final String ZONE_PREFIX = "zone-prefix";

    /**
     * Warning: a body was taken for metal though its file names another material, or its concrete for plain.
     *
     * @since 1.2
     */
    public static final String MATERIAL_ASSUMED = "material-assumed";

    /**
     * Warning: a word alone made a structure a lattice, or one that is called a lattice or guyed is a bare tube.
     *
     * @since 1.2
     */
    public static final String LATTICE_ASSUMED = "lattice-assumed";

    /**
     * Warning: cards of a NEC deck that would change the scattering were not read.
     *
     * @since 1.2
     */
    public static final String IGNORED_CARDS = "ignored-cards";

    private ImportCodes() {}
}
