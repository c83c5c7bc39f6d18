# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: minimum-teeth
title: 表7. 同步带轮最小齿数 (Z_{min})
name: Minimum teeth
symbol: Zmin
constraints:
  - { agreesWith: misumi/factors/minimum-teeth, profiles: [MXL, XL, L, H, T5, T10, S2M, S3M, S5M, S8M, S14M, MTS8M, 2GT, 3GT, EV8YU, EV5GT] }
  - { agreesWith: jbt-7512-3/factors/minimum-teeth }
columnsBy: profile
parts:
  - columns: [MXL, XL, L, H, XH, XXH, T2.5, T5, T10, T20]
    rows:
      - { label: "<900", rpm: "(,900)", values: [12, 10, 12, 14, 22, 22, 10, 12, 14, 22] }
      - { label: 900-1200, rpm: "[900,1200)", values: [12, 10, 12, 16, 24, 24, 12, 12, 16, 24] }
      - { label: 1200-1800, rpm: "[1200,1800)", values: [14, 11, 14, 18, 26, 26, 14, 14, 18, 26] }
      - { label: 1800-3600, rpm: "[1800,3600)", values: [16, 12, 16, 20, 30, —, 16, 16, 20, 30] }
      - { label: 3600-4800, rpm: "[3600,4800]", values: [—, 16, 20, 24, —, —, 18, 20, 22, —] }
  - columns: [S2M, S3M, S5M, S8M, S14M, 3M, 5M, 8M, 14M, MTS8M, 2GT, 3GT, EV5GT, EV8YU]
    rows:
      - { label: "<900", rpm: "(,900)", values: [14, 14, 14, 22, —, 10, 14, 22, 28, 24, 12, 14, 18, 26] }
      - { label: 90-1200, rpm: "[90,1200)", values: [14, 14, 16, 24, 34, 14, 20, 28, 28, 24, 14, 14, 20, 28] }
      - { label: 1200-1800, rpm: "[1200,1800)", values: [16, 16, 20, 26, 38, 16, 24, 32, 32, 24, 16, 16, 24, 32] }
      - { label: 1800-3600, rpm: "[1800,3600)", values: [18, 18, 24, 28, 40, 20, 28, 36, —, 24, 18, 20, 28, 36] }
      - { label: 3600-4800, rpm: "[3600,4800)", values: [20, 20, 26, 30, 48, 22, 30, —, —, 24, 20, 20, 30, —] }
      - { label: 4800-10000, rpm: "[4800,10000]", values: [20, 20, 26, —, —, 22, 30, —, —, —, —, —, 8, —] }
