package org.cylscatter.importers.internal.built;

import org.cylscatter.api.Codes;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.io.IoCodes;
import org.eclipse.emf.ecore.EObject;

/** What one row of a table, or one feature of a map, states. */
public interface Stated {
    /** How far a file's words can be taken as meant for this program. */
    enum Intent {
        /** A register or a map, made for another purpose. */
        FOREIGN,
        /** A table that has columns of other things too. */
        MIXED,
        /** A table whose every column is read. */
        OWN
    }

    Intent intent();

    /** Whether the file or an option shows that its materials are meant to be computed. */
    boolean asksForMaterials();

    /** A value as it is written; empty if there is none. */
    String text(ColumnMeaning column);

    /** The name of a value that is there. */
    String heading(ColumnMeaning column);

    /** A length (m), or NaN if unknown. */
    double length(ColumnMeaning column);

    /** A number that is no length, or NaN if unknown. */
    double number(ColumnMeaning column);

    /** The metres in the unit of the bare numbers in a list of lengths. */
    double unit(ColumnMeaning column);

    /** Whether the file itself calls a value a default. */
    boolean isMarked(String name);

    /** An error, to be thrown, that names the place and the value before the cure. */
    InvalidInputException error(String code, ColumnMeaning column, String cure);

    /** Warns of the structure. The problem completes "these structures ...", and the cure is a sentence. */
    void doubt(String code, String problem, String cure);

    /** Tells the validator where an object was read. */
    void locate(EObject object);

    /** Refuses a value in a table of the user's own. In any other file it goes unread, with a warning. */
    default void refuse(ColumnMeaning column, String cure) {
        if (intent() == Intent.OWN) {
            throw error(Codes.INVALID_VALUE, column, cure);
        }
        doubt(
                ImportCodes.IGNORED_COLUMNS,
                "have a value of '" + heading(column) + "' that was not understood",
                "To have it read, " + cure + ".");
    }

    /** A length above zero (m), or NaN if unknown. */
    default double size(ColumnMeaning column) {
        double size = length(column);
        if (size <= 0) {
            throw error(Codes.INVALID_VALUE, column, "it must be above zero, or blank");
        }
        return size;
    }

    /** A radius (m) that may be given as a diameter and may be 0, or NaN if unknown. */
    default double radius(ColumnMeaning asRadius, ColumnMeaning asDiameter) {
        double radius = length(asRadius);
        double half = length(asDiameter) / 2;
        if (radius < 0 || half < 0) {
            throw error(Codes.INVALID_VALUE, radius < 0 ? asRadius : asDiameter, "it must not be negative");
        }
        if (Math.abs(radius - half) > 1e-9 * radius) {
            throw error(
                    IoCodes.AMBIGUOUS, asRadius, "that is not half of " + heading(asDiameter) + ", so give only one");
        }
        return Double.isNaN(radius) ? half : radius;
    }
}
