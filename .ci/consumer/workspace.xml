<?xml version="1.0" encoding="UTF-8"?>
<!-- Builds the consumer together with a clone of queuenet, as with a git submodule. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>example</groupId>
  <artifactId>workspace</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <modules>
    <module>queuenet</module>
    <module>consumer</module>
  </modules>
</project>
