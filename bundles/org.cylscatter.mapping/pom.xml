<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cylscatter</groupId>
    <artifactId>cylscatter-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>org.cylscatter.mapping</artifactId>
  <name>cylscatter mapping</name>
  <description>Turns scenes into cylinders, and returns fields by scene object.</description>

  <dependencies>
    <dependency>
      <groupId>org.cylscatter</groupId>
      <artifactId>org.cylscatter.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.cylscatter</groupId>
      <artifactId>org.cylscatter.scene</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.cylscatter</groupId>
      <artifactId>org.cylscatter.io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- The scene's jar embeds it, but mvn test builds no jars. -->
    <dependency>
      <groupId>net.sf.geographiclib</groupId>
      <artifactId>GeographicLib-Java</artifactId>
      <version>2.1</version>
      <scope>test</scope>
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
