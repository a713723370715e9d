package org.cylscatter.cli;

import org.cylscatter.cli.field.FieldCommand;
import picocli.CommandLine;

/**
 * Initialises picocli and the options that most commands share. The manifest names it, for the launcher to run while
 * it starts the bundles. It must not touch EMF: two threads that initialise those classes at once could deadlock.
 */
public final class ParserLoader implements Runnable {
    @Override
    public void run() {
        FieldCommand command = new FieldCommand();
        command.parameters();
        new CommandLine(command).parseArgs("scene");
    }
}
