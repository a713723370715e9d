<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.cylscatter.ui.sceneEditor" name="Scene Editor" extensions="scene" default="true"
        icon="icons/scene.png" class="org.cylscatter.ui.editor.SceneEditor"
        contributorClass="org.cylscatter.ui.editor.SceneContributor"/>
  </extension>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.cylscatter.ui.sceneInput" class="org.cylscatter.ui.editor.SceneInput$Factory"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.cylscatter.ui" name="cylscatter"/>
    <view id="org.cylscatter.ui.studyView" name="Study" category="org.cylscatter.ui" icon="icons/study.png"
        class="org.cylscatter.ui.study.StudyView"/>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.cylscatter.ui" name="cylscatter"/>
    <wizard id="org.cylscatter.ui.importWizard" name="Turbines and Masts" category="org.cylscatter.ui"
        icon="icons/import.png" class="org.cylscatter.ui.wizard.SceneImportWizard">
      <description>Make a scene from a table, a register, a GIS file, an obstacle list or a windIO file.</description>
    </wizard>
  </extension>
  <!-- A host may have no File menu, so everything is reachable from a menu of our own. -->
  <extension point="org.eclipse.ui.commands">
    <category id="org.cylscatter.ui" name="cylscatter"/>
    <command id="org.cylscatter.ui.newScene" name="New Scene..." categoryId="org.cylscatter.ui"
        defaultHandler="org.cylscatter.ui.editor.NewSceneHandler"/>
    <command id="org.cylscatter.ui.openScene" name="Open Scene..." categoryId="org.cylscatter.ui"
        defaultHandler="org.cylscatter.ui.editor.OpenSceneHandler"/>
    <command id="org.cylscatter.ui.import" name="Import Turbines and Masts..." categoryId="org.cylscatter.ui"
        defaultHandler="org.cylscatter.ui.wizard.ImportHandler"/>
    <command id="org.cylscatter.ui.showStudy" name="Run a Study" categoryId="org.cylscatter.ui"
        defaultHandler="org.cylscatter.ui.study.ShowStudyHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.cylscatter.ui.menu" label="Scattering" mnemonic="S">
        <command commandId="org.cylscatter.ui.newScene"/>
        <command commandId="org.cylscatter.ui.openScene" icon="icons/scene.png"/>
        <command commandId="org.cylscatter.ui.import" icon="icons/import.png"/>
        <separator name="studies" visible="true"/>
        <command commandId="org.cylscatter.ui.showStudy" icon="icons/study.png"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
