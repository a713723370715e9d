<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cylscatter</groupId>
    <artifactId>cylscatter-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../../..</relativePath>
  </parent>

  <artifactId>cylscatter-rcp-jxpath</artifactId>
  <name>JXPath as a bundle</name>
  <description>The workbench needs JXPath, whose own manifest demands servlets and JDOM.</description>

  <dependencies>
    <dependency>
      <groupId>commons-jxpath</groupId>
      <artifactId>commons-jxpath</artifactId>
      <version>1.3</version>
      <scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
