<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cylscatter</groupId>
    <artifactId>cylscatter-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>org.cylscatter.solver</artifactId>
  <name>cylscatter solver</name>
  <description>The fast scatterer models: sliced, uniform, infinite and po.</description>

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
    <dependency>
      <groupId>org.cylscatter</groupId>
      <artifactId>org.cylscatter.solver.core</artifactId>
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
