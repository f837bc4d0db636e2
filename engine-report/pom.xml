<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.queuenet</groupId>
    <artifactId>queuenet</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>engine-report</artifactId>
  <name>queuenet engine-report</name>
  <description>Results as tables, JSON and CSV, and the HTML report</description>

  <properties>
    <module.name>io.queuenet.report</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.queuenet</groupId>
      <artifactId>engine-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.queuenet</groupId>
      <artifactId>engine-planner</artifactId>
    </dependency>
    <dependency>
      <groupId>io.queuenet</groupId>
      <artifactId>engine-files</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
  </dependencies>
</project>
