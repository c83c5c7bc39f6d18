# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: tolerance
title: 表30. 轴间距的最小调整量
name: Length and centre distance tolerances, mm
constraints:
  - { rises: lengthMm }
parts:
  - profiles: [MXL, XL, L, H, S2M, S3M, S5M, S8M, S14M, MTS8M, P2M, P3M, P5M, UP5M, P8M, UP8M, T5, T10]
    columns:
      - { label: 长度公差, name: Length tolerance ±, item: lengthMm }
      - { label: 轴间距公差, name: Centre distance tolerance ±, item: centreMm }
    rows:
      - { label: 150以下, lengthMm: "(,150)", values: [0.35, 0.18] }
      - { label: 150以上 250以下, lengthMm: "[150,250)", values: [0.41, 0.21] }
      - { label: 250以上 380以下, lengthMm: "[250,380)", values: [0.46, 0.23] }
      - { label: 380以上 500以下, lengthMm: "[380,500)", values: [0.51, 0.26] }
      - { label: 500以上 750以下, lengthMm: "[500,750)", values: [0.60, 0.30] }
      - { label: 750以上 1000以下, lengthMm: "[750,1000)", values: [0.66, 0.33] }
      - { label: 1000以上 1250以下, lengthMm: "[1000,1250)", values: [0.76, 0.38] }
      - { label: 1250以上 1500以下, lengthMm: "[1250,1500)", values: [0.82, 0.41] }
      - { label: 1500以上 1750以下, lengthMm: "[1500,1750)", values: [0.86, 0.43] }
      - { label: 1750以上 2000以下, lengthMm: "[1750,2000]", values: [0.92, 0.46] }
  - profiles: [2GT, 3GT, EV5GT, EV8YU]
    columns:
      - { label: 长度公差, name: Length tolerance ±, item: lengthMm }
      - { label: 轴间距公差, name: Centre distance tolerance ±, item: centreMm }
    rows:
      - { label: 150以下, lengthMm: "(,150]", values: [0.40, 0.20] }
      - { label: 150以上 250以下, lengthMm: "(150,250)", values: [0.40, 0.20] }
      - { label: 250以上 380以下, lengthMm: "[250,380)", values: [0.46, 0.23] }
      - { label: 380以上 500以下, lengthMm: "[380,500)", values: [0.50, 0.25] }
      - { label: 500以上 750以下, lengthMm: "[500,750)", values: [0.60, 0.30] }
      - { label: 750以上 1000以下, lengthMm: "[750,1000)", values: [0.66, 0.33] }
      - { label: 1000以上 1250以下, lengthMm: "[1000,1250)", values: [0.76, 0.38] }
      - { label: 1250以上 1500以下, lengthMm: "[1250,1500)", values: [0.82, 0.41] }
      - { label: 1500以上 1750以下, lengthMm: "[1500,1750)", values: [0.86, 0.43] }
      - { label: 1750以上 2000以下, lengthMm: "[1750,2000]", values: [0.92, 0.46] }
