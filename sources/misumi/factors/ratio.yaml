# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: ratio-addition
title: 表2. 旋转比补偿系数 (Kr)
name: Ratio addition
symbol: Kr
constraints:
  - { agreesWith: jagdfalke/factors/ratio }
profiles: [MXL, XL, L, H, T5, T10, S2M, S3M, S5M, S8M, S14M, MTS8M]
rows:
  - { label: 1.00以上1.25未満, ratio: "[1.00,1.25)", value: 0 }
  - { label: 1.25以上1.75未満, ratio: "[1.25,1.75)", value: 0.1 }
  - { label: 1.75以上2.50未満, ratio: "[1.75,2.50)", value: 0.2 }
  - { label: 2.50以上3.50未満, ratio: "[2.50,3.50)", value: 0.3 }
  - { label: 3.50以上, ratio: "[3.50,)", value: 0.4 }
