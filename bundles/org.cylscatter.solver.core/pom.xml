<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cylscatter</groupId>
    <artifactId>cylscatter-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>org.cylscatter.solver.core</artifactId>
  <name>cylscatter solver core</name>
  <description>What the scatterer models share: bodies, grounds, harmonics, radiation and results.</description>

  <dependencies>
    <dependency>
      <groupId>org.cylscatter</groupId>
      <artifactId>org.cylscatter.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.cylscatter</groupId>
      <artifactId>org.cylscatter.numerics</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>--add-modules jdk.incubator.vector</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
