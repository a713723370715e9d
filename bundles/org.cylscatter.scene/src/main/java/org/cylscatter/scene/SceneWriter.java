package org.cylscatter.scene;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.ScenePackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.XMLSave;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.emf.ecore.xmi.impl.XMISaveImpl;

/** EMF's XMI writer, set up so that equal scenes give equal bytes on every system. */
final class SceneWriter {
    private SceneWriter() {}

    static void write(Scene scene, OutputStream out) throws IOException {
        XMLResource resource = new XMIResourceImpl() {
            @Override
            protected XMLSave createXMLSave() {
                return new OneLineSave(createXMLHelper());
            }
        };
        // A copy, since adding the scene itself would take it out of the host's resource.
        resource.getContents().add(EcoreUtil.copy(scene));
        ByteArrayOutputStream newest = new ByteArrayOutputStream();
        resource.save(newest, Map.of(XMLResource.OPTION_ENCODING, "UTF-8", XMLResource.OPTION_LINE_DELIMITER, "\n"));
        // The declaration comes before any text of the user's.
        String declaration = "xmlns:" + ScenePackage.eNS_PREFIX + "=\"";
        out.write(newest.toString(StandardCharsets.UTF_8)
                .replaceFirst(declaration + ScenePackage.eNS_URI, declaration + SceneFormats.namespaceOf(scene))
                .getBytes(StandardCharsets.UTF_8));
    }

    /** Writes the marks of assumed values as one attribute, not as an element each. XMI allows both. */
    private static final class OneLineSave extends XMISaveImpl {
        OneLineSave(XMLHelper helper) {
            super(helper);
        }

        @Override
        protected void init(XMLResource resource, Map<?, ?> options) {
            super.init(resource, options);
            featureTable = new Lookup(null) {
                @Override
                protected int featureKind(EStructuralFeature feature) {
                    int kind = super.featureKind(feature);
                    return kind == DATATYPE_MANY ? DATATYPE_ATTRIBUTE_MANY : kind;
                }
            };
        }
    }
}
