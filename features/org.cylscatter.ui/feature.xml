<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.cylscatter.ui" label="cylscatter workbench" version="1.2.0" provider-name="cylscatter">
  <description>The scene editor, the import wizard and the study view. They need the RCP workbench, not the IDE.</description>

  <includes id="org.cylscatter.headless" version="0.0.0"/>

  <plugin id="org.cylscatter.scene.edit" version="0.0.0" unpack="false"/>
  <plugin id="org.cylscatter.ui" version="0.0.0" unpack="false"/>
</feature>
