# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: installation-tension
title: 标准安装张力(Ti)与下压力量(Td)
name: Installation tension and deflection force
symbol: Ti
columnsBy: widthMm
parts:
  - profiles: [MXL]
    columns: [3.2, 4.8, 6.4, 7.9, 9.5, 12.7, 25.4, 38.1]
    rows:
      - { item: tensionN, values: [2.94, 5.00, 7.64, 10.29, 11.76, 16.78, 35.32, 53.87] }
      - { item: deflectionForceN, values: [0.20, 0.29, 0.49, 0.69, 0.78, 1.13, 2.37, 3.62] }
  - profiles: [XL]
    columns: [4.8, 6.4, 7.9, 9.5, 12.7, 25.4, 38.1, 50.8]
    rows:
      - { item: tensionN, values: [8.37, 13.93, 19.15, 24.72, 35.85, 80.04, 124.22, 168.41] }
      - { item: deflectionForceN, values: [0.60, 1.00, 1.37, 1.77, 2.57, 5.73, 8.89, 12.06] }
  - profiles: [L]
    columns: [4.8, 6.4, 7.9, 9.5, 12.7, 25.4, 38.1, 50.8]
    rows:
      - { item: tensionN, values: [7.68, 16.62, 25.01, 33.95, 51.84, 122.84, 193.84, 264.84] }
      - { item: deflectionForceN, values: [0.59, 1.28, 1.92, 2.61, 3.99, 9.45, 14.91, 20.37] }
  - profiles: [T5]
    columns: [5, 10, 15, 20, 25, 30, 40, 50]
    rows:
      - { item: tensionN, values: [10.78, 28.42, 46.06, 63.70, 81.34, 98.98, 134.26, 169.54] }
      - { item: deflectionForceN, values: [0.77, 2.03, 3.30, 4.56, 5.82, 7.09, 9.61, 12.14] }
  - profiles: [T10]
    columns: [10, 15, 20, 25, 30, 35, 40, 50]
    rows:
      - { item: tensionN, values: [69.58, 117.60, 171.50, 213.64, 267.54, 315.56, 364.76, 463.15] }
      - { item: deflectionForceN, values: [5.35, 9.05, 13.19, 16.43, 20.58, 24.27, 28.06, 35.63] }
  - profiles: [1M, S1M]
    columns: [1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5]
    rows:
      - { item: tensionN, values: [2.29, 3.38, 4.47, 5.56, 6.65, 7.74, 8.83, 9.92] }
      - { item: deflectionForceN, values: [0.14, 0.21, 0.28, 0.35, 0.42, 0.49, 0.56, 0.62] }
  - profiles: [2M, S2M]
    columns: [2, 3, 4, 6, 9, 12, 15, 20]
    rows:
      - { item: tensionN, values: [4.31, 6.37, 9.41, 15.78, 25.19, 34.59, 44.10, 59.43] }
      - { item: deflectionForceN, values: [0.27, 0.40, 0.59, 0.99, 1.57, 2.16, 2.76, 3.74] }
  - profiles: [3M, S3M]
    columns: [4, 6, 9, 12, 15, 18, 20, 25]
    rows:
      - { item: tensionN, values: [19.60, 29.40, 44.10, 58.80, 73.50, 88.20, 98.00, 122.50] }
      - { item: deflectionForceN, values: [1.27, 1.96, 2.94, 3.92, 4.90, 5.92, 6.57, 8.22] }
  - profiles: [5M, S5M]
    columns: [9, 15, 20, 25, 30, 35, 40, 50]
    rows:
      - { item: tensionN, values: [54.88, 96.04, 137.20, 178.36, 219.52, 257.34, 301.84, 375.89] }
      - { item: deflectionForceN, values: [3.92, 6.86, 9.80, 12.74, 15.68, 18.38, 21.56, 26.85] }
  - profiles: [8M, S8M]
    columns: [20, 25, 30, 40, 50, 60, 70, 80]
    rows:
      - { item: tensionN, values: [235.20, 294.00, 343.00, 499.80, 637.00, 764.40, 891.80, 1030.38] }
      - { item: deflectionForceN, values: [17.64, 22.54, 26.46, 38.22, 49.00, 58.80, 68.60, 79.26] }
