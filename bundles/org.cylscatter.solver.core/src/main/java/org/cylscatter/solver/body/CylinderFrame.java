package org.cylscatter.solver.body;

import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Vector3;
import org.cylscatter.numerics.ComplexArray;

/** A cylinder's own frame: its foot is the origin, and its axis is z. */
public final class CylinderFrame {
    /** The site's own frame, in which the upright bodies stand. */
    public static final CylinderFrame SITE = new CylinderFrame(Vector3.ZERO, Vector3.UP);

    private final Vector3 origin;
    private final Vector3[] axes;

    /** That of a cylinder. */
    public CylinderFrame(Cylinder cylinder) {
        this(cylinder.foot(), cylinder.axis());
    }

    private CylinderFrame(Vector3 origin, Vector3 z) {
        this.origin = origin;
        Vector3 x = (Math.abs(z.y()) < 0.7 ? new Vector3(0, 1, 0) : Vector3.UP)
                .cross(z)
                .unit();
        axes = new Vector3[] {x, z.cross(x), z};
    }

    /** The foot (m). */
    public Vector3 origin() {
        return origin;
    }

    /** The site's coordinates (m) of a point of this frame. */
    public Vector3 place(Vector3 local) {
        return origin.plus(axes[0].times(local.x()))
                .plus(axes[1].times(local.y()))
                .plus(axes[2].times(local.z()));
    }

    /** This frame's x, y or z, as a direction of the site. */
    public Vector3 axis(int index) {
        return axes[index];
    }

    /** A direction or an offset in this frame. */
    public Vector3 inward(Vector3 vector) {
        return new Vector3(vector.dot(axes[0]), vector.dot(axes[1]), vector.dot(axes[2]));
    }

    /** A field in this frame. */
    public ComplexVector3 inward(ComplexVector3 field) {
        return new ComplexVector3(field.dot(axes[0]), field.dot(axes[1]), field.dot(axes[2]));
    }

    /** Fields at many points, by threes of components, in the site's frame. */
    public ComplexArray[] outward(ComplexArray[] local) {
        ComplexArray[] turned = ComplexArray.several(local.length, local[0].length());
        for (int i = 0; i < local.length; i++) {
            Vector3 axis = axes[i % 3];
            int first = i - i % 3;
            turned[first].addMultiple(axis.x(), 0, local[i]);
            turned[first + 1].addMultiple(axis.y(), 0, local[i]);
            turned[first + 2].addMultiple(axis.z(), 0, local[i]);
        }
        return turned;
    }
}
