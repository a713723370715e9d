package org.cylscatter.cli;

import java.util.ArrayList;
import java.util.List;
import org.cylscatter.jobs.option.ServiceLookup;
import org.cylscatter.jobs.run.RegistryServices;
import org.cylscatter.jobs.value.Refusals;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRevision;

/**
 * The services of the registry, and those of the bundles that this one's manifest lets the launcher leave unstarted.
 * They hold most of the components, whose registration would be a good part of a command that runs no study.
 */
final class DeferredServices implements ServiceLookup {
    private final ServiceLookup registry;
    private final List<Bundle> waiting = new ArrayList<>();

    DeferredServices(BundleContext context) {
        registry = new RegistryServices(context);
        for (Bundle bundle : context.getBundles()) {
            if (bundle.getState() == Bundle.RESOLVED && !services(bundle).isEmpty()) {
                waiting.add(bundle);
            }
        }
    }

    @Override
    public <T> List<T> all(Class<T> type) {
        startFor(type);
        return registry.all(type);
    }

    /** All start together, since their components look for each other in the registry itself. */
    private synchronized void startFor(Class<?> type) {
        if (!isAwaited(type)) {
            return;
        }
        for (Bundle bundle : waiting) {
            try {
                bundle.start(Bundle.START_TRANSIENT);
            } catch (BundleException e) {
                throw Refusals.installation("The bundle " + bundle.getSymbolicName() + " failed to start: " + e);
            }
        }
        waiting.clear();
    }

    private boolean isAwaited(Class<?> type) {
        for (Bundle bundle : waiting) {
            for (BundleCapability service : services(bundle)) {
                if (service.getAttributes().get("objectClass") instanceof List<?> names
                        && names.contains(type.getName())) {
                    return true;
                }
            }
        }
        return false;
    }

    private static List<BundleCapability> services(Bundle bundle) {
        return bundle.adapt(BundleRevision.class).getDeclaredCapabilities("osgi.service");
    }
}
