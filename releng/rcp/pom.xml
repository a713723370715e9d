<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cylscatter</groupId>
    <artifactId>cylscatter-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>cylscatter-rcp</artifactId>
  <packaging>pom</packaging>
  <name>cylscatter in Eclipse</name>
  <description>The update site, an example host, and the tests in its workbench.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <modules>
    <module>batik</module>
    <module>jxpath</module>
    <module>platform</module>
    <module>example-host</module>
    <module>test-runner</module>
    <module>provisioning</module>
    <module>workbench-tests</module>
    <module>bare-host</module>
    <module>site</module>
    <module>proof</module>
  </modules>
</project>
