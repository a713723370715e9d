<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cylscatter</groupId>
    <artifactId>cylscatter-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../../..</relativePath>
  </parent>

  <artifactId>cylscatter-rcp-provisioning</artifactId>
  <name>Provisioning</name>
  <description>Starts Equinox to publish the update site, install hosts and run their tests.</description>
</project>
