package org.cylscatter.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.function.ToIntFunction;
import org.cylscatter.cli.command.CommandRunner;
import org.cylscatter.cli.shell.Console;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/**
 * The service that the launcher calls: arguments in, exit status out. It has no references, so that it can still report
 * a service that is missing.
 */
@Component(service = ToIntFunction.class, property = "cylscatter.main=true")
public final class CommandLineComponent implements ToIntFunction<String[]> {
    private final BundleContext context;

    /** Called by Declarative Services. */
    @Activate
    public CommandLineComponent(BundleContext context) {
        this.context = context;
    }

    @Override
    @SuppressWarnings("checkstyle:Printing")
    public int applyAsInt(String[] args) {
        // Not System.out, which hides a full disk and a closed pipe.
        Console console = new Console(
                new FileOutputStream(FileDescriptor.out), System.err, Boolean.getBoolean("cylscatter.terminal"));
        String version = context.getBundle().getVersion().toString();
        return new CommandRunner(new DeferredServices(context), console, version).run(args);
    }
}
