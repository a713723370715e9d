<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.cylscatter.sources" label="cylscatter sources" version="1.2.0" provider-name="cylscatter">
  <description>The sources of every cylscatter bundle, for a host developer's target platform.</description>

  <plugin id="org.cylscatter.api.source" version="0.0.0" unpack="false"/>
  <plugin id="org.cylscatter.numerics.source" version="0.0.0" unpack="false"/>
  <plugin id="org.cylscatter.solver.core.source" version="0.0.0" unpack="false"/>
  <plugin id="org.cylscatter.solver.source" version="0.0.0" unpack="false"/>
  <plugin id="org.cylscatter.fullwave.source" version="0.0.0" unpack="false"/>
  <plugin id="org.cylscatter.earth.source" version="0.0.0" unpack="false"/>
  <plugin id="org.cylscatter.io.source" version="0.0.0" unpack="false"/>
  <plugin id="org.cylscatter.yaml.source" version="0.0.0" unpack="false"/>
  <plugin id="org.cylscatter.scene.source" version="0.0.0" unpack="false"/>
  <plugin id="org.cylscatter.mapping.source" version="0.0.0" unpack="false"/>
  <plugin id="org.cylscatter.importers.source" version="0.0.0" unpack="false"/>
  <plugin id="org.cylscatter.studies.source" version="0.0.0" unpack="false"/>
  <plugin id="org.cylscatter.plot.source" version="0.0.0" unpack="false"/>
  <plugin id="org.cylscatter.pipeline.source" version="0.0.0" unpack="false"/>
  <plugin id="org.cylscatter.jobs.source" version="0.0.0" unpack="false"/>
  <plugin id="org.cylscatter.scene.edit.source" version="0.0.0" unpack="false"/>
  <plugin id="org.cylscatter.ui.source" version="0.0.0" unpack="false"/>
</feature>
