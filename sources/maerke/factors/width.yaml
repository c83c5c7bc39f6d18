# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: width-factor
title: 表8. 宽度补偿系数 (C_6)
name: Width factor
symbol: C6
constraints:
  - { agreesWith: misumi/factors/width }
columnsBy: widthMm
parts:
  - { profiles: [MXL], columns: [4.8, 6.4, 9.5, 12.7], values: [0.72, 1.00, 1.57, 2.18] }
  - { profiles: [XL], columns: [6.4, 7.9, 9.5, 12.7], values: [0.15, 0.21, 0.28, 0.42] }
  - { profiles: [L], columns: [12.7, 19.1, 25.4, 38.1], values: [0.42, 0.71, 1.00, 1.56] }
  - { profiles: [H], columns: [19.1, 25.4, 38.1, 50.8], values: [0.71, 1.00, 1.56, 2.14] }
  - { profiles: [XH], columns: [25.4, 50.8, 76.2, 101.6], values: [1.00, 2.14, 3.36, 4.76] }
  - { profiles: [XXH], columns: [25.4, 50.8, 76.2, 101.6], values: [1.00, 2.14, 3.36, 4.76] }
  - { profiles: [P2M], columns: [4, 6], values: [1.00, 1.59] }
  - { profiles: [P3M], columns: [10, 15], values: [1.78, 2.84] }
  - { profiles: [UP5M, P5M], columns: [10, 15], values: [1.00, 1.59] }
  - { profiles: [UP8M, P8M], columns: [15, 25], values: [1.00, 1.79] }
  - { profiles: [T5], columns: [10, 15, 20, 25], values: [1.00, 1.60, 2.30, 2.90] }
  - { profiles: [T10], columns: [15, 20, 25, 30, 40, 50], values: [1.60, 2.30, 2.90, 3.50, 4.60, 5.80] }
  - { profiles: [S2M], columns: [4, 6, 10], values: [1.00, 1.59, 2.84] }
  - { profiles: [S3M], columns: [6, 10, 15], values: [1.00, 1.79, 2.84] }
  - { profiles: [S5M], columns: [10, 15, 25], values: [1.00, 1.59, 2.84] }
  - { profiles: [S8M, MTS8M], columns: [15, 25, 30, 40], values: [0.21, 0.37, 0.45, 0.63] }
  - { profiles: [S14M], columns: [40, 60], values: [0.29, 0.45] }
  - { profiles: [3M], columns: [9, 12, 15], values: [1.00, 1.44, 1.87] }
  - { profiles: [5M], columns: [9, 12, 15], values: [1.00, 1.44, 1.87] }
  - { profiles: [8M], columns: [20, 30, 50], values: [1.00, 1.58, 2.73] }
  - { profiles: [14M], columns: [40, 55, 85, 115], values: [1.00, 1.50, 2.50, 3.47] }
  - { profiles: [2GT], columns: [4, 6, 9], values: [1.00, 1.67, 2.67] }
  - { profiles: [3GT], columns: [6, 9, 15], values: [1.00, 1.66, 2.97] }
  - { profiles: [EV5GT], columns: [9, 12, 15], values: [0.53, 0.76, 1.00] }
  - { profiles: [EV8YU], columns: [15, 20, 25], values: [0.71, 1.00, 1.29] }
