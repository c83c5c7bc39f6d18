# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: ratio-addition
title: 表 2 注①
name: Speed-up addition
constraints:
  - { agreesWith: gbt-11362/factors/speed-up }
rows:
  - { label: R=1～1.24, speedUpRatio: "[1,1.24]", value: 0 }
  - { label: R=1.25～1.74, speedUpRatio: "[1.25,1.74]", value: 0.10 }
  - { label: R=1.75～2.49, speedUpRatio: "[1.75,2.49]", value: 0.20 }
  - { label: R=2.50～3.49, speedUpRatio: "[2.50,3.49]", value: 0.30 }
  - { label: R≥3.50, speedUpRatio: "[3.50,)", value: 0.40 }
