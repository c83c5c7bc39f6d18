# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: mesh-factor
title: 表2. 啮合齿数补偿系数 (C_1)
name: Mesh factor
symbol: C1
constraints:
  - { agreesWith: misumi/factors/mesh }
rows:
  - { label: 6以上, teethInMesh: "[6,)", value: 1 }
  - { label: "5", teethInMesh: 5, value: 0.8 }
  - { label: "4", teethInMesh: 4, value: 0.6 }
  - { label: "3", teethInMesh: 3, value: 0.4 }
  - { label: "2", teethInMesh: 2, value: 0.2 }
