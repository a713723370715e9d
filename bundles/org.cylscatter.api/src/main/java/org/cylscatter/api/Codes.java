package org.cylscatter.api;

/** The codes of the findings that the models raise. Later releases add to them. */
public final class Codes {
    /** Error: a number or a name is out of its range. */
    public static final String INVALID_VALUE = "invalid-value";

    /** Error: no model of that name is installed. */
    public static final String UNKNOWN_MODEL = "unknown-model";

    /** Error: two cylinders have one id. */
    public static final String DUPLICATE_ID = "duplicate-id";

    /** Error: two bodies overlap or touch. */
    public static final String OVERLAP = "overlap";

    /** Error: the model cannot represent this body, ground, source or request. */
    public static final String UNSUPPORTED = "unsupported";

    /** Error: the wave runs along a body's axis. */
    public static final String AXIAL_INCIDENCE = "axial-incidence";

    /** Error: the job is past a stated limit, or does not fit in memory. */
    public static final String TOO_LARGE = "too-large";

    /** Failure: the coupled system could not be solved to the tolerance. */
    public static final String NOT_CONVERGED = "not-converged";

    /** Failure: the arithmetic gave a value that is not finite. */
    public static final String NOT_FINITE = "not-finite";

    /** Warning: a body whose radius varies was given one equivalent radius. */
    public static final String EQUIVALENT_RADIUS = "equivalent-radius";

    /** Warning, by point: it lies inside a body and has no value. */
    public static final String INSIDE_BODY = "inside-body";

    /** Warning, by point: it is so near a surface that the tolerance may not be met. */
    public static final String NEAR_SURFACE = "near-surface";

    /** Warning, by point: it lies under the ground's surface and has no value. */
    public static final String BELOW_GROUND = "below-ground";

    /**
     * Warning, by point: it lies so far off the beams that what the model omits of the bodies' ends and shapes matters.
     */
    public static final String RIMS_DOMINATE = "rims-dominate";

    /** Warning, by point: the ground's surface wave, which the model omits, is a large share of the field. */
    public static final String SURFACE_WAVE = "surface-wave";

    /** Warning: a body is too few wavelengths long for what the model makes of its ends. */
    public static final String SHORT_BODY = "short-body";

    /**
     * Warning: a body is too wide for its length, or flares too quickly, for what the model omits of its caps and
     * cones.
     */
    public static final String STUBBY_BODY = "stubby-body";

    /** Warning: a wave meets a body at too small an angle to its axis. */
    public static final String STEEP_INCIDENCE = "steep-incidence";

    /** Warning: bodies that are coupled as if equally tall are not, or are too far apart for that. */
    public static final String UNEVEN_HEIGHTS = "uneven-heights";

    /** Warning: the part of a body under the ground's surface was left out. */
    public static final String CUT_BY_GROUND = "cut-by-ground";

    /** Warning: a body's foot hangs above the ground's surface. */
    public static final String ABOVE_GROUND = "above-ground";

    /** Warning: the illumination varies along a body in a way that could not be resolved. */
    public static final String ROUGH_ILLUMINATION = "rough-illumination";

    /** Warning: a tilted or uncoupled cylinder was solved alone, in its own frame. */
    public static final String SOLVED_ALONE = "solved-alone";

    /** Warning: a body is too thin for physical optics. */
    public static final String THIN_BODY = "thin-body";

    /** Warning: the model leaves out coupling, and the bodies are placed so that it matters. */
    public static final String NO_COUPLING = "no-coupling";

    /** Error: a place or a path lies outside the terrain, or on a void in it. */
    public static final String NO_TERRAIN = "no-terrain";

    /** Warning: a path crosses slopes that are too steep for the propagation. */
    public static final String STEEP_TERRAIN = "steep-terrain";

    /** Warning: a path lies so deep in a shadow that ways which the propagation leaves out carry more. */
    public static final String DEEP_SHADOW = "deep-shadow";

    /** Warning: the terrain is not known well enough for the phase of so short a wave. */
    public static final String TERRAIN_PHASE = "terrain-phase";

    /** Warning: the ground stands between two bodies that are coupled as if it did not. */
    public static final String BLOCKED_COUPLING = "blocked-coupling";

    /** Warning: a propagation applied an antenna's pattern along the straight line alone. */
    public static final String STRAIGHT_PATTERN = "straight-pattern";

    /** Warning, by point: the part of the scattered field that points along the path is left out. */
    public static final String ALONG_PATH = "along-path";

    /** Error: no material has that name. */
    public static final String UNKNOWN_MATERIAL = "unknown-material";

    /** Error: a wall is thicker than its body's radius. */
    public static final String WALL_TOO_THICK = "wall-too-thick";

    /** Error: a conducting core does not fit inside its body, or inside that body's wall. */
    public static final String CORE_OUTSIDE = "core-outside";

    /** Error: a wire starts where it ends. */
    public static final String ZERO_LENGTH_WIRE = "zero-length-wire";

    /** Warning: a named material is used outside the frequencies of its source. */
    public static final String MATERIAL_RANGE = "material-range";

    /** Warning: a lattice was solved as a closed tube as wide as a face. */
    public static final String LATTICE_AS_TUBE = "lattice-as-tube";

    /** Warning: a frame is too large or too thick to be solved as wires, so each of its members was lit alone. */
    public static final String MEMBERS_ALONE = "members-alone";

    /** Warning: wires are too thick, for the wavelength or for their length, to count as thin. */
    public static final String THICK_WIRES = "thick-wires";

    /** Warning: wires that cross or overlap were joined. */
    public static final String WIRES_JOINED = "wires-joined";

    /** Warning: wires, which are solved alone, touch a neighbour or exchange strong waves with it. */
    public static final String WIRES_TOO_CLOSE = "wires-too-close";

    private Codes() {}
}
