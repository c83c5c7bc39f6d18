# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: take-up
title: 表30. 轴间距的最小调整量
name: Take-up, mm
parts:
  - columns:
      - { label: Ci, profile: MXL, item: inwardMm }
      - { label: Cs, profile: MXL, item: outwardMm }
      - { label: Ci, profile: XL, item: inwardMm }
      - { label: Cs, profile: XL, item: outwardMm }
      - { label: Ci, profile: L, item: inwardMm }
      - { label: Cs, profile: L, item: outwardMm }
      - { label: Ci, profile: H, item: inwardMm }
      - { label: Cs, profile: H, item: outwardMm }
      - { label: Ci, profile: [S2M, S3M, S5M], item: inwardMm }
      - { label: Cs, profile: [S2M, S3M, S5M], item: outwardMm }
      - { label: Ci, profile: [S8M, S14M], item: inwardMm }
      - { label: Cs, profile: [S8M, S14M], item: outwardMm }
      - { label: Ci, profile: MTS8M, item: inwardMm }
      - { label: Cs, profile: MTS8M, item: outwardMm }
      - { label: Ci, profile: [P2M, P3M, P5M, UP5M], item: inwardMm }
      - { label: Cs, profile: [P2M, P3M, P5M, UP5M], item: outwardMm }
      - { label: Ci, profile: [P8M, UP8M], item: inwardMm }
      - { label: Cs, profile: [P8M, UP8M], item: outwardMm }
      - { label: Ci, profile: T5, item: inwardMm }
      - { label: Cs, profile: T5, item: outwardMm }
      - { label: Ci, profile: T10, item: inwardMm }
      - { label: Cs, profile: T10, item: outwardMm }
    rows:
      - { label: 150以下, lengthMm: "(,150]", values: [3, 3, 3, 3, 3, 3, 3, 2, 2, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3] }
      - { label: 150以上 250以下, lengthMm: "(150,250]", values: [3, 3, 3, 3, 3, 3, 3, 2, 2, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3] }
      - { label: 250以上 380以下, lengthMm: "(250,380]", values: [5, 5, 5, 5, 5, 5, 2, 2, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 5, 5, 5, 5, 5] }
      - { label: 380以上 500以下, lengthMm: "(380,500]", values: [10, 10, 10, 10, 10, 10, 2, 2, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 10, 10, 10, 10, 10] }
      - { label: 500以上 750以下, lengthMm: "(500,750]", values: [3, 5, 10, 10, 10, 10, 15, 15, 3, 3, 5, 5, 5, 5, 5, 5, 5, 5, 5, 10, 10, 10, 10] }
      - { label: 750以上 1000以下, lengthMm: "(750,1000]", values: [15, 15, 10, 15, 15, 15, 15, 15, 10, 3, 15, 5, 15, 5, 10, 5, 15, 5, 5, 10, 10, 10, 15] }
      - { label: 1000以上 1250以下, lengthMm: "(1000,1250]", values: [15, 15, 15, 15, 15, 15, 15, 15, 5, 10, 5, 10, 5, 10, 10, 10, 10, 10, 10, 15, 15, 15, 15] }
      - { label: 1250以上 1500以下, lengthMm: "(1250,1500]", values: [25, 25, 25, 25, 25, 25, 25, 25, 5, 10, 10, 10, 10, 10, 10, 10, 10, 10, 25, 25, 25, 25, 25] }
      - { label: 1500以上 1750以下, lengthMm: "(1500,1750]", values: [25, 25, 25, 25, 25, 25, 25, 25, 5, 10, 10, 10, 10, 10, 10, 10, 10, 10, 25, 25, 25, 25, 25] }
      - { label: 1750以上 2000以下, lengthMm: "(1750,2000]", values: [30, 30, 30, 30, 30, 30, 30, 30, 5, 10, 10, 10, 10, 10, 10, 10, 10, 10, 30, 30, 30, 30, 30] }
  - columns:
      - { label: Ci, profile: 2GT, item: inwardMm }
      - { label: Cs, profile: 2GT, item: outwardMm }
      - { label: Ci, profile: 3GT, item: inwardMm }
      - { label: Cs, profile: 3GT, item: outwardMm }
      - { label: Ci, profile: EV5GT, item: inwardMm }
      - { label: Cs, profile: EV5GT, item: outwardMm }
      - { label: Ci, profile: EV8YU, item: inwardMm }
      - { label: Cs, profile: EV8YU, item: outwardMm }
    rows:
      - { label: 150以下, lengthMm: "(,150]", values: [3, 3, 3, 3, 3, 3, 3, 3] }
      - { label: 150以上 250以下, lengthMm: "(150,250]", values: [3, 3, 3, 3, 3, 3, 3, 3] }
      - { label: 250以上 380以下, lengthMm: "(250,380]", values: [3, 3, 3, 3, 3, 3, 3, 3] }
      - { label: 380以上 500以下, lengthMm: "(380,500)", values: [3, 3, 3, 3, 3, 3, 3, 3] }
      - { label: 500以上 750以下, lengthMm: "[500,750]", values: [4, 5, 5, 5, 10, 5, 20, 5] }
      - { label: 750以上 1000以下, lengthMm: "(750,1000)", values: [4, 5, 5, 5, 10, 5, 20, 5] }
      - { label: 1000以上 1250以下, lengthMm: "[1000,1250]", values: [10, 10, 10, 10, 10, 10, 10, 10] }
      - { label: 1250以上 1500以下, lengthMm: "(1250,1500]", values: [10, 10, 10, 10, 10, 10, 10, 10] }
      - { label: 1500以上 1750以下, lengthMm: "(1500,1750]", values: [10, 10, 10, 10, 10, 10, 10, 10] }
      - { label: 1750以上 2000以下, lengthMm: "(1750,2000]", values: [10, 10, 10, 10, 10, 10, 10, 10] }
