# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: unit-mass
title: 皮带单位重量
name: Unit mass, g per mm of width and m of length
columnsBy: profile
parts:
  - columns: [MXL, XL, L, T5, T10, AT5, AT10]
    rows:
      - { label: 镀锌钢索, cord: steel, values: [—, 2.2, 3.3, 2.3, 4.6, 3.1, 5.9] }
      - { label: aramid纤维, cord: aramid, values: [1.0, 1.8, —, 1.8, —, —, —] }
  - columns: [1M, 2M, 3M, 5M, 8M, S1M, S2M, S3M, S5M, S8M]
    rows:
      - { label: 镀锌钢索, cord: steel, values: [—, —, —, 3.7, 5.5, —, —, —, 3.5, 5.7] }
      - { label: aramid纤维, cord: aramid, values: [0.9, 1.2, 2.0, 3.3, —, 0.9, 1.1, 1.6, 2.8, —] }
