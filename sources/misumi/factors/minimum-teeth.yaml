# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: minimum-teeth
title: 表25. 带轮最小容许齿数
name: Minimum teeth
columnsBy: profile
columns: [MXL, XL, L, H, S2M, S3M, S5M, S8M, S14M, MTS8M, T5, T10, 2GT, 3GT, EV5GT, EV8YU]
rows:
  - { label: 900以下, rpm: "(,900)", values: [12, 10, 12, 14, 14, 14, 14, 22, —, 24, 12, 14, 12, 14, 18, 26] }
  - { label: 900以上 1200以下, rpm: "[900,1200)", values: [12, 10, 12, 16, 14, 14, 16, 24, 34, 24, 12, 16, 14, 14, 20, 28] }
  - { label: 1200以上 1800以下, rpm: "[1200,1800)", values: [14, 11, 14, 18, 16, 16, 20, 26, 38, 24, 14, 18, 16, 16, 24, 32] }
  - { label: 1800以上 3600以下, rpm: "[1800,3600)", values: [16, 12, 16, 20, 18, 18, 24, 28, 40, 24, 16, 20, 18, 20, 28, 36] }
  - { label: 3600以上 4800以下, rpm: "[3600,4800]", values: [—, 16, 20, 24, 20, 20, 26, 30, 48, 24, 20, 22, 20, 20, 30, —] }
  - { label: 4800以上 10000以下, rpm: "(4800,10000]", values: [—, —, —, —, 20, 20, 26, —, —, —, —, —, —, —, —, —] }
