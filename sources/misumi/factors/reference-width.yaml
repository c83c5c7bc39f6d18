# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: reference-width
title: 表27. 基准皮带宽度 (Wp)
name: Reference width, mm
symbol: Wp
columnsBy: profile
parts:
  - columns: [MXL, XL, L, H, S2M, S3M, S5M, S8M, S14M, MTS8M]
    values: [6.4, 25.4, 25.4, 25.4, 4, 6, 10, 60, 120, 60]
  - { columns: [P2M, P3M, P5M, P8M, T5, T10, 2GT, 3GT], values: [4, 6, 10, 15, 10, 10, 4, 6] }
