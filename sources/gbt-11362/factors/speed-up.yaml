# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: ratio-addition
title: 表 A.5 增速传动修正系数
name: Speed-up addition
rows:
  - { label: 1.00~1.24, speedUpRatio: "[1.00,1.24]", value: 0 }
  - { label: 1.25~1.74, speedUpRatio: "[1.25,1.74]", value: 0.1 }
  - { label: 1.75~2.49, speedUpRatio: "[1.75,2.49]", value: 0.2 }
  - { label: 2.50~3.49, speedUpRatio: "[2.50,3.49]", value: 0.3 }
  - { label: ≥ 3.50, speedUpRatio: "[3.50,)", value: 0.4 }
