/** A user's own model, written with the API of cylscatter 1.0.0 alone. */
@NullMarked
package org.example.consumer;

import org.jspecify.annotations.NullMarked;
