package org.cylscatter.importers;

/** The codes of the findings on maps, obstacle files and places on the earth. Later releases add to them. */
public final class GisCodes {
    /** Error: a longitude and a latitude are given or wanted, and the scene has no place on the earth. */
    public static final String NO_ORIGIN = "no-origin";

    /** Warning: nothing says what some points are, and they were taken for turbines. */
    public static final String KIND_ASSUMED = "kind-assumed";

    /** Warning: a height may be that of the hub or the tip, or an elevation that of the foot or the top. */
    public static final String HEIGHT_AMBIGUOUS = "height-ambiguous";

    /** Warning: the file's coordinate system could not be read, and another was taken. */
    public static final String CRS_ASSUMED = "crs-assumed";

    /** Warning: the file refers to or stands for more than was read. */
    public static final String INCOMPLETE = "incomplete";

    /** Warning: exported structures were edited, so their exact shapes gave way to their properties. */
    public static final String SHAPE_REPLACED = "shape-replaced";

    /** Warning: a length has no unit where two are likely, and one was taken. */
    public static final String UNIT_ASSUMED = "unit-assumed";

    private GisCodes() {}
}
