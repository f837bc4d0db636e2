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

  <artifactId>engine-io</artifactId>
  <name>queuenet engine-io</name>
  <description>Model files and reports together, with the planner</description>

  <properties>
    <module.name>io.queuenet.io</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.queuenet</groupId>
      <artifactId>engine-files</artifactId>
    </dependency>
    <dependency>
      <groupId>io.queuenet</groupId>
      <artifactId>engine-report</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Run by bin/api-diff, which puts old.jar and new.jar in api.baseline. This module reaches all others. -->
    <profile>
      <id>api-diff</id>
      <activation>
        <property>
          <name>api.baseline</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
            <version>0.27.0</version>
            <configuration>
              <oldVersion>
                <file>
                  <path>${api.baseline}/old.jar</path>
                </file>
              </oldVersion>
              <newVersion>
                <file>
                  <path>${api.baseline}/new.jar</path>
                </file>
              </newVersion>
              <parameter>
                <onlyModified>true</onlyModified>
                <excludes>
                  <exclude>*.internal</exclude>
                </excludes>
                <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
                <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
                <overrideCompatibilityChangeParameters>
                  <!-- Only queuenet implements its interfaces, so they may gain methods. -->
                  <overrideCompatibilityChangeParameter>
                    <compatibilityChange>METHOD_ADDED_TO_INTERFACE</compatibilityChange>
                    <binaryCompatible>true</binaryCompatible>
                    <sourceCompatible>true</sourceCompatible>
                    <semanticVersionLevel>MINOR</semanticVersionLevel>
                  </overrideCompatibilityChangeParameter>
                </overrideCompatibilityChangeParameters>
              </parameter>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>cmp</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
