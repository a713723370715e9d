/**
 * What goes with the scene model of {@code org.cylscatter.scene.model}: its files, its validation, and the geometry
 * that follows from it. Lengths are metres; angles are degrees, and named so. Wrong input gives an
 * {@link org.cylscatter.api.InvalidInputException}. Like all EMF objects, a scene is for one thread at a time; the
 * types here keep no state of their own.
 */
@Export
@Version("1.2.0")
@NullMarked
package org.cylscatter.scene;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
