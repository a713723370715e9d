<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cylscatter</groupId>
    <artifactId>cylscatter-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>org.cylscatter.api</artifactId>
  <name>cylscatter API</name>
  <description>The scatterer model service and its values.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
