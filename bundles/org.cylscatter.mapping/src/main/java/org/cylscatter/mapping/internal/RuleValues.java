package org.cylscatter.mapping.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.io.IoCodes;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** The values that its rules give to one object, and which of the rules were asked for. */
final class RuleValues {
    private final EObject object;
    private final Map<Target, Rule> rules;
    private final Set<Target> used = EnumSet.of(Target.KIND, Target.ID);

    RuleValues(EObject object, Map<Target, Rule> rules) {
        this.object = object;
        this.rules = rules;
    }

    boolean has(Target target) {
        return rules.containsKey(target);
    }

    boolean isUsed(Target target) {
        return used.contains(target);
    }

    /** The object's kind, or nothing if no rule gives it. */
    String kind() {
        Rule kind = rules.get(Target.KIND);
        return kind == null ? "" : kind.source();
    }

    @Nullable
    String id() {
        Rule rule = rules.get(Target.ID);
        Object id = rule == null ? EcoreUtil.getID(object) : rule.value(object);
        return id == null || id instanceof EObject ? null : id.toString();
    }

    /** A number of the object, or NaN if it is not known. */
    double number(Target target) {
        return number(object, target);
    }

    /** The same of a member of one of its lists. */
    double number(EObject holder, Target target) {
        used.add(target);
        Rule rule = rules.get(target);
        return rule == null ? Double.NaN : rule.number(holder);
    }

    boolean optional(Target target, DoubleConsumer setter) {
        return optional(object, target, setter);
    }

    boolean optional(EObject holder, Target target, DoubleConsumer setter) {
        double value = number(holder, target);
        if (!Double.isNaN(value)) {
            setter.accept(value);
        }
        return !Double.isNaN(value);
    }

    double required(Target target) {
        return required(object, target);
    }

    double required(EObject holder, Target target) {
        double value = number(holder, target);
        if (Double.isNaN(value)) {
            Rule rule = rules.get(target);
            throw wrong(
                    rule == null
                            ? "needs a rule for " + target.key() + "."
                            : "has no " + target.key() + "; set its '" + rule.source() + "'.");
        }
        return value;
    }

    int whole(Target target, double value) {
        if (value != Math.rint(value)) {
            throw wrong("has " + target.key() + " " + value + "; it must be a whole number.");
        }
        return (int) value;
    }

    /** A word of the object, or the one of some constants that its rule states. */
    Optional<String> word(Target target, List<String> constants) {
        used.add(target);
        return Optional.ofNullable(rules.get(target)).flatMap(rule -> rule.word(object, constants));
    }

    /** The objects of a list, for whose members there are further targets. */
    List<EObject> members(Target list, Target... ofMembers) {
        Rule rule = rules.get(list);
        if (rule == null) {
            return List.of();
        }
        used.add(list);
        used.addAll(List.of(ofMembers));
        Object value = Objects.requireNonNullElse(rule.value(object), List.of());
        List<EObject> members = new ArrayList<>();
        for (Object element : value instanceof Collection<?> many ? many : List.of(value)) {
            if (!(element instanceof EObject member)) {
                throw Rule.wrong(rule.place(), "'" + rule.source() + "' is no list of objects.");
            }
            members.add(member);
        }
        return members;
    }

    /** Refuses a rule that nothing asked for. */
    void requireAllUsed() {
        rules.forEach((target, rule) -> {
            if (!used.contains(target)) {
                throw Rule.wrong(
                        rule.place(),
                        target.key() + " would be ignored for "
                                + object.eClass().getName() + ", by its kind or its other rules; delete the line.");
            }
        });
    }

    InvalidInputException wrong(String text) {
        String id = id();
        String name = id == null ? "at " + EcoreUtil.getURI(object).fragment() : "'" + id + "'";
        return new InvalidInputException(
                Finding.error(IoCodes.MISSING_VALUE, "The " + object.eClass().getName() + " " + name + " " + text));
    }
}
