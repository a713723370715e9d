package org.cylscatter.api;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An error in the input or a reason to doubt a result: a stable code for programs and a message for people. */
public final class Finding implements Serializable {
    private static final long serialVersionUID = 1;

    /** How much a finding matters. There will never be a third. */
    public enum Severity {
        /** A result exists, and its user should read this. */
        WARNING,
        /** No result exists. */
        ERROR
    }

    private final Severity severity;
    private final String code;
    private final String message;
    private final String[] subjects;

    private Finding(Severity severity, String code, String message, String[] subjects) {
        this.severity = severity;
        this.code = code;
        this.message = printable(message);
        this.subjects = subjects;
    }

    /** An error with a code and a message that names the object, the value and the cure. */
    public static Finding error(String code, String message) {
        return new Finding(Severity.ERROR, code, message, new String[0]);
    }

    /** A warning with a code and a message that names the object, the value and the cure. */
    public static Finding warning(String code, String message) {
        return new Finding(Severity.WARNING, code, message, new String[0]);
    }

    /** This finding, about the named structures. */
    public Finding about(List<String> structures) {
        return new Finding(
                severity, code, message, structures.stream().distinct().toArray(String[]::new));
    }

    /** How much it matters. */
    public Severity severity() {
        return severity;
    }

    /** Its kind, which never changes between releases; {@link Codes} has those of the models. */
    public String code() {
        return code;
    }

    /** The text for people, which may change between releases. */
    public String message() {
        return message;
    }

    /** The structures concerned; empty if it is about none in particular. */
    public List<String> subjects() {
        return List.of(subjects);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Finding that
                && severity == that.severity
                && code.equals(that.code)
                && message.equals(that.message)
                && subjects().equals(that.subjects());
    }

    @Override
    public int hashCode() {
        return 31 * code.hashCode() + message.hashCode();
    }

    @Override
    public String toString() {
        return (severity == Severity.ERROR ? "error" : "warning") + " [" + code + "] " + message;
    }

    /** A damaged file's bytes may be quoted, and must not steer a terminal. */
    private static String printable(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            if (Character.isISOControl(letters[i]) && letters[i] != '\n' && letters[i] != '\r' && letters[i] != '\t') {
                letters[i] = ' ';
            }
        }
        return new String(letters);
    }
}
