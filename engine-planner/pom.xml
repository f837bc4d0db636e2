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

  <artifactId>engine-planner</artifactId>
  <name>queuenet engine-planner</name>
  <description>The front door: method choice, what-if, sizing and sensitivity</description>

  <properties>
    <module.name>io.queuenet.planner</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.queuenet</groupId>
      <artifactId>engine-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.queuenet</groupId>
      <artifactId>engine-closed</artifactId>
    </dependency>
    <dependency>
      <groupId>io.queuenet</groupId>
      <artifactId>engine-qna</artifactId>
    </dependency>
    <dependency>
      <groupId>io.queuenet</groupId>
      <artifactId>engine-systems</artifactId>
    </dependency>
    <dependency>
      <groupId>io.queuenet</groupId>
      <artifactId>engine-sim</artifactId>
    </dependency>
  </dependencies>
</project>
