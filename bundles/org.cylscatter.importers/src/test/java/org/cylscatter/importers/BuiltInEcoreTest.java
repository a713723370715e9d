package org.cylscatter.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cylscatter.scene.StructureSummary;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BuiltInEcoreTest extends GisFixture {
    @ParameterizedTest
    @ValueSource(strings = {"platform:/plugin", "platform:/resource", "../../plugin", "../.."})
    void ecoreIsKnownWhereverEclipseKeptIt(String place) throws IOException {
        String attributes = Stream.of("east", "north", "axle")
                .map(name -> "<eStructuralFeatures xsi:type='ecore:EAttribute' name='" + name
                        + "' eType='ecore:EDataType " + place + "/org.eclipse.emf.ecore/model/Ecore.ecore#//EDouble'/>")
                .collect(Collectors.joining());
        Files.writeString(
                folder.resolve("park.ecore"),
                """
            <ecore:EPackage xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" name="park" nsURI="urn:park"
                xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore" nsPrefix="park">
              <eClassifiers xsi:type="ecore:EClass" name="Unit">%s</eClassifiers>
            </ecore:EPackage>"""
                        .formatted(attributes));
        options = options.withMapping(Files.writeString(
                folder.resolve("park.mapping"),
                "format = 1\nmetamodel = park.ecore\n[Unit]\nkind = turbine\nx = east\ny ="
                        + " north\nhub_height = axle\n"));
        StructureSummary unit =
                read("<park:Unit xmi:version='2.0' xmlns:xmi='http://www.omg.org/XMI' xmlns:park='urn:park'"
                                + " east='10' north='20' axle='95'/>")
                        .get(0);
        assertEquals(95, unit.hubHeight().orElseThrow());
    }
}
