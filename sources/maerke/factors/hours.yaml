# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: hours-addition
title: 表5. 运行时间的补偿系数 (C_4)
name: Hours addition
symbol: C4
rows:
  - { label: 10小时以下, hoursPerDay: "(,10)", value: 0 }
  - { label: 10~16, hoursPerDay: "[10,16)", value: +0.2 }
  - { label: 16小时以上, hoursPerDay: "[16,)", value: +0.4 }
  - { label: 一年500小时以下, hoursPerYear: "(,500]", value: -0.2 }
