# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: hours-addition
title: 表11. 运行时间的补偿系数表 (Kh)
name: Hours addition, 2GT and 3GT
symbol: Kh
constraints:
  - { agreesWith: maerke/factors/hours }
profiles: [2GT, 3GT]
rows:
  - { label: 10小时以下(每天), hoursPerDay: "(,10)", value: 0 }
  - { label: 连续运行10~16小时(每天), hoursPerDay: "[10,16)", value: +0.2 }
  - { label: 连续运行16~24小时(每天), hoursPerDay: "[16,24]", value: +0.4 }
  - { label: 1年300小时以下(季节性运行等), hoursPerYear: "(,300]", value: -0.2 }
