package org.cylscatter.jobs.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cylscatter.jobs.option.ServiceLookup;
import org.cylscatter.jobs.value.Refusals;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** The services of the OSGi registry. */
public final class RegistryServices implements ServiceLookup {
    private final BundleContext context;

    public RegistryServices(BundleContext context) {
        this.context = context;
    }

    @Override
    public <T> List<T> all(Class<T> type) {

        List<ServiceReference<T>> references;
        try {
            references = new ArrayList<>(context.getServiceReferences(type, null));
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
        references.sort(Collections.reverseOrder());
        List<T> services = new ArrayList<>();
        for (ServiceReference<T> reference : references) {
            T service = context.getService(reference);
            // Skipping it would silently make another model the default.
            if (service == null) {
                throw Refusals.installation("The component " + reference.getProperty("component.name") + " failed");
            }
            services.add(service);
        }
        return services;
    }
}
