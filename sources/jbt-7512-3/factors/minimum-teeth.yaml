# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: minimum-teeth
title: 表 3 最少齿数 Zmin
name: Minimum teeth
symbol: Zmin
columnsBy: profile
columns: [3M, 5M, 8M, 14M, 20M]
rows:
  - { label: ≤900, rpm: "(,900]", values: [10, 14, 22, 28, 34] }
  - { label: ＞900～1200, rpm: "(900,1200]", values: [14, 20, 28, 28, 34] }
  - { label: ＞1200～1800, rpm: "(1200,1800]", values: [16, 24, 32, 32, 38] }
  - { label: ＞1800～3600, rpm: "(1800,3600]", values: [20, 28, 36, —, —] }
  - { label: ＞3600～4800, rpm: "(3600,4800]", values: [22, 30, —, —, —] }
