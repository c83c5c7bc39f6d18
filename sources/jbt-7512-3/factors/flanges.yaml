# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: flange-allowance
title: 表 4 注
name: Flange allowance, mm
columns:
  - { label: 单轮加挡圈, flanges: 1 }
  - { label: 两轮均加挡圈, flanges: 2 }
rows:
  - { profile: 3M, values: [3.0, 6.0] }
  - { profile: 5M, values: [13.5, 19.1] }
  - { profile: 8M, values: [21.6, 32.8] }
  - { profile: 14M, values: [35.6, 58.2] }
  - { profile: 20M, values: [47.0, 77.5] }
