<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cylscatter</groupId>
    <artifactId>cylscatter-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../../..</relativePath>
  </parent>

  <artifactId>cylscatter-rcp-proof</artifactId>
  <name>Installation proof</name>
  <description>Installs the features in the bare host with p2, tests them there and uninstalls them.</description>

  <dependencies>
    <dependency>
      <groupId>org.cylscatter</groupId>
      <artifactId>cylscatter-rcp-provisioning</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <!-- These only have to be built first. -->
    <dependency>
      <groupId>org.cylscatter</groupId>
      <artifactId>cylscatter-site</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.cylscatter</groupId>
      <artifactId>org.cylscatter.workbench</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.cylscatter</groupId>
      <artifactId>cylscatter-distribution</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>default-test</id>
            <phase>integration-test</phase>
            <configuration>
              <systemPropertyVariables>
                <cylscatter.root>${maven.multiModuleProjectDirectory}</cylscatter.root>
                <cylscatter.version>${project.version}</cylscatter.version>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
