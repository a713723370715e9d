<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.cylscatter.headless" label="cylscatter services" version="1.2.0" provider-name="cylscatter">
  <description>Services that predict what wind turbines and masts scatter. They need no user interface.</description>

  <plugin id="org.cylscatter.api" version="0.0.0" unpack="false"/>
  <plugin id="org.cylscatter.numerics" version="0.0.0" unpack="false"/>
  <plugin id="org.cylscatter.solver.core" version="0.0.0" unpack="false"/>
  <plugin id="org.cylscatter.solver" version="0.0.0" unpack="false"/>
  <plugin id="org.cylscatter.fullwave" version="0.0.0" unpack="false"/>
  <plugin id="org.cylscatter.earth" version="0.0.0" unpack="false"/>
  <plugin id="org.cylscatter.io" version="0.0.0" unpack="false"/>
  <plugin id="org.cylscatter.yaml" version="0.0.0" unpack="false"/>
  <plugin id="org.cylscatter.scene" version="0.0.0" unpack="false"/>
  <plugin id="org.cylscatter.mapping" version="0.0.0" unpack="false"/>
  <plugin id="org.cylscatter.importers" version="0.0.0" unpack="false"/>
  <plugin id="org.cylscatter.studies" version="0.0.0" unpack="false"/>
  <plugin id="org.cylscatter.plot" version="0.0.0" unpack="false"/>
  <plugin id="org.cylscatter.pipeline" version="0.0.0" unpack="false"/>
  <plugin id="org.cylscatter.jobs" version="0.0.0" unpack="false"/>
</feature>
