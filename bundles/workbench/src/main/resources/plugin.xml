<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <category id="dev.shunter.workbench" name="Shunter"/>
    <view id="dev.shunter.workbench.migration" name="Migration" category="dev.shunter.workbench"
          class="dev.shunter.workbench.internal.MigrationView" icon="icons/migration.png">
      <description>Plans a data migration, and charts it.</description>
    </view>
  </extension>
  <!-- The view needs more room than the strip below the editors, where it would otherwise open. -->
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <view id="dev.shunter.workbench.migration" relative="org.eclipse.ui.editorss" relationship="stack"
            visible="false"/>
    </perspectiveExtension>
  </extension>
</plugin>
