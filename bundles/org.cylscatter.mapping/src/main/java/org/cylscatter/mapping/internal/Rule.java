package org.cylscatter.mapping.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.io.Quantities;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/**
 * One line of a mapping: where a value comes from.
 *
 * @param place the line or annotation that states it, for messages
 * @param source features with dots between, or a constant
 * @param factor what turns the source's unit into ours
 */
record Rule(String place, String source, double factor) {
    private static final Pattern LINE =
            Pattern.compile("([-+]?[\\d.]+(?:[eE][-+]?\\d+)?|[\\p{L}_][\\p{L}\\d_.$]*)\\s*(\\S*)");

    static Rule parse(Target target, String text, String place) {
        if (target.takesWord() && text.strip().matches("\\p{Alpha}[\\p{Alpha}-]*")) {
            return new Rule(place, text.strip(), 1);
        }
        Matcher parts = LINE.matcher(text.strip());
        if (!parts.matches()) {
            throw wrong(
                    place, "'" + text + "' is neither a feature nor a number; write one, and its unit if it has one.");
        }
        return new Rule(place, parts.group(1), target.factor(parts.group(2), place));
    }

    static InvalidInputException wrong(String place, String text) {
        return new InvalidInputException(Finding.error(Codes.INVALID_VALUE, place + ": " + text));
    }

    /** What the features lead to, or null if one of them is not set. */
    @Nullable
    Object value(EObject object) {
        if (!Character.isLetter(source.charAt(0)) && source.charAt(0) != '_') {
            return source;
        }
        Object value = object;
        for (String name : source.split("\\.", -1)) {
            if (!(value instanceof EObject holder)) {
                throw wrong(place, "what comes before '" + name + "' in '" + source + "' is no single object.");
            }
            EStructuralFeature feature = holder.eClass().getEStructuralFeature(name);
            if (feature == null) {
                List<String> known = holder.eClass().getEAllStructuralFeatures().stream()
                        .map(EStructuralFeature::getName)
                        .toList();
                throw wrong(
                        place,
                        holder.eClass().getName() + " has no feature '" + name + "'; it has " + String.join(", ", known)
                                + ".");
            }
            value = feature.isUnsettable() && !holder.eIsSet(feature) ? null : holder.eGet(feature);
            if (value == null) {
                return null;
            }
            if (value instanceof EObject next && next.eIsProxy()) {
                throw wrong(place, "'" + name + "' refers to " + EcoreUtil.getURI(next) + ", which cannot be found.");
            }
        }
        return value;
    }

    /** A name in lower case and with hyphens, if it is set. A feature goes before a constant of its name. */
    Optional<String> word(EObject object, List<String> constants) {
        if (source.indexOf('.') < 0 && object.eClass().getEStructuralFeature(source) == null) {
            if (constants.contains(plain(source))) {
                return Optional.of(plain(source));
            }
            throw wrong(
                    place,
                    "'" + source + "' is no feature of " + object.eClass().getName() + "; name one, or write "
                            + String.join(", ", constants) + ".");
        }
        Object value = value(object);
        if (value != null && !(value instanceof String || value instanceof Enumerator || value instanceof Enum)) {
            throw wrong(place, "'" + source + "' holds no name; name a text or an enum attribute.");
        }
        return Optional.ofNullable(value).map(name -> plain(name.toString())).filter(name -> !name.isEmpty());
    }

    private static String plain(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
    }

    /** The value in our unit, or NaN if it is not set. */
    double number(EObject object) {
        Object value = value(object);
        if (value == null) {
            return Double.NaN;
        }
        if (value instanceof Number number) {
            // Through its decimal form, so that a float's 2.1 stays 2.1.
            return factor * (number instanceof Float ? Double.parseDouble(number.toString()) : number.doubleValue());
        }
        try {
            return factor * Quantities.number(value instanceof String text ? text : "?");
        } catch (InvalidInputException e) {
            String shown = value instanceof String ? "'" + value + "', " : "";
            throw wrong(place, "'" + source + "' is " + shown + "no number; name a numeric attribute.");
        }
    }
}
