<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cylscatter</groupId>
    <artifactId>cylscatter-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>org.cylscatter.io</artifactId>
  <name>cylscatter input and output</name>
  <description>Tables, quantities with units, and files that appear whole.</description>

  <dependencies>
    <dependency>
      <groupId>org.cylscatter</groupId>
      <artifactId>org.cylscatter.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- No bundle, so bnd.bnd embeds it. -->
    <dependency>
      <groupId>ch.randelshofer</groupId>
      <artifactId>fastdoubleparser</artifactId>
      <version>2.0.1</version>
      <scope>provided</scope>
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
