# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: minimum-teeth
title: 表 A.6 带轮最少许用齿数
name: Minimum teeth
symbol: Zmin
columnsBy: profile
columns: [MXL, XXL, XL, L, H, XH, XXH]
rows:
  - { label: "<900", rpm: "(,900)", values: [10, 10, 10, 12, 14, 22, 22] }
  - { label: 900~<1 200, rpm: "[900,1200)", values: [12, 12, 10, 12, 16, 24, 24] }
  - { label: 1 200~<1 800, rpm: "[1200,1800)", values: [14, 14, 12, 14, 18, 26, 26] }
  - { label: 1 800~<3 600, rpm: "[1800,3600)", values: [16, 16, 12, 16, 20, 30, —] }
  - { label: 3 600~<4 800, rpm: "[3600,4800)", values: [18, 18, 15, 18, 22, —, —] }
