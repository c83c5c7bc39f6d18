# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: mesh-factor
title: 咬合补正系数 KZ
name: Mesh factor
symbol: Kz
constraints:
  - { agreesWith: misumi/factors/mesh }
rows:
  - { label: 6齿以上, teethInMesh: "[6,)", value: 1.0 }
  - { label: 5齿, teethInMesh: 5, value: 0.8 }
  - { label: 4齿, teethInMesh: 4, value: 0.6 }
  - { label: 3齿, teethInMesh: 3, value: 0.4 }
  - { label: 2齿, teethInMesh: 2, value: 0.2 }
