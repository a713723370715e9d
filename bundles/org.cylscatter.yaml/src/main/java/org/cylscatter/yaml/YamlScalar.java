package org.cylscatter.yaml;

import java.util.Optional;

/**
 * A single value as it was typed. YAML's numbers, booleans and nulls play no part.
 *
 * @param text the text, without its quotes
 * @param tag the tag before it, such as {@code !include}
 * @param plain whether it is neither quoted nor a block
 */
public record YamlScalar(String text, Optional<String> tag, boolean plain) {}
