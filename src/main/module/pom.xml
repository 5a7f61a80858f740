<?xml version="1.0" encoding="UTF-8"?>
<!-- What the library is installed with, so that it brings none of the service's dependencies. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>dev.wellspring</groupId>
  <artifactId>wellspring-core</artifactId>
  <version>1.0.0</version>
  <name>Wellspring core</name>
  <description>Wellspring's generators and distributions, in process</description>
</project>
