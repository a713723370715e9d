package org.cylscatter.emfgen;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.genmodel.GenClassifier;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.GenPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Runs the EMF generator outside Eclipse. */
public final class GenerateModel {
    private GenerateModel() {}

    /**
     * Takes a {@code .genmodel} file and an output folder, which is left alone if it is newer than the model. With a
     * third argument {@code edit} it generates the item providers in place of the model.
     */
    public static void main(String[] args) throws IOException {
        Path genModel = Path.of(args[0]).toAbsolutePath();
        Path output = Path.of(args[1]).toAbsolutePath();
        Path stamp = output.resolve("complete");
        if (!isNewer(stamp, genModel.resolveSibling("."))) {
            // The generator merges into old files, which would keep what the model has dropped.
            delete(output);
            GenModel model = load(genModel);
            boolean edit = args.length > 2 && "edit".equals(args[2]);
            generate(model, output, edit);
            if (!edit) {
                renumber(model.getGenPackages().get(0), output.resolve("src"));
            }
            Files.createFile(stamp);
        }
    }

    private static boolean isNewer(Path stamp, Path folder) throws IOException {
        long generated = stamp.toFile().lastModified();
        try (Stream<Path> sources = Files.list(folder)) {
            return sources.allMatch(source -> source.toFile().lastModified() < generated);
        }
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private static GenModel load(Path file) {
        ResourceSet resources = new ResourceSetImpl();
        resources.getPackageRegistry().put(GenModelPackage.eNS_URI, GenModelPackage.eINSTANCE);
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());
        return (GenModel) resources
                .getResource(URI.createFileURI(file.toString()), true)
                .getContents()
                .get(0);
    }

    private static void generate(GenModel model, Path output, boolean edit) {
        String plugin = edit ? model.getEditPluginID() : model.getModelPluginID();
        EcorePlugin.getPlatformResourceMap().put(plugin, URI.createFileURI(output + "/"));
        model.reconcile();
        model.setCanGenerate(true);
        check(model.diagnose());
        Generator generator = new Generator();
        generator
                .getAdapterFactoryDescriptorRegistry()
                .addDescriptor(GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
        generator.setInput(model);
        String project = edit ? GenBaseGeneratorAdapter.EDIT_PROJECT_TYPE : GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE;
        check(generator.generate(model, project, new BasicMonitor()));
    }

    /**
     * Numbers the classifiers in the order of the Ecore file. The generator counts the classes first, so a new class
     * would move the numbers of the enums, which programs have compiled in.
     */
    private static void renumber(GenPackage generated, Path sources) throws IOException {
        Path file = sources.resolve(generated.getQualifiedPackageInterfaceName().replace('.', '/') + ".java");
        String text = Files.readString(file);
        for (GenClassifier classifier : generated.getGenClassifiers()) {
            int number = generated.getEcorePackage().getEClassifiers().indexOf(classifier.getEcoreClassifier());
            String constant = "int " + generated.getClassifierID(classifier) + " = ";
            text = text.replaceFirst(constant + "\\d+;", constant + number + ";");
        }
        Files.writeString(file, text);
    }

    private static void check(Diagnostic diagnostic) {
        if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
            throw new IllegalStateException("The model cannot be generated: " + diagnostic);
        }
    }
}
