# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: ratio-addition
title: 表10. 增速时的补偿系数表 (Kr)
name: Speed-up addition, 2GT and 3GT
symbol: Kr
constraints:
  - { agreesWith: maerke/factors/speed-up }
profiles: [2GT, 3GT]
rows:
  - { label: 1以上1.25以下, speedUpRatio: "[1,1.25)", value: 0 }
  - { label: 1.25以上1.75以下, speedUpRatio: "[1.25,1.75)", value: +0.1 }
  - { label: 1.75以上 2.5以下, speedUpRatio: "[1.75,2.5)", value: +0.2 }
  - { label: 2.5以上 3.5以下, speedUpRatio: "[2.5,3.5)", value: +0.3 }
  - { label: 3.5以上, speedUpRatio: "[3.5,)", value: +0.4 }
