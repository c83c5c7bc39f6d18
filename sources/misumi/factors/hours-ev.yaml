# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: hours-addition
title: 表16. 运行时间的补偿系数表 (Kh)
name: Hours addition, EV belts
symbol: Kh
profiles: [EV5GT, EV8YU]
rows:
  - { label: ≤8, hoursPerDay: "(,8]", value: 0.1 }
  - { label: 8<16, hoursPerDay: "(8,16)", value: 0.2 }
  - { label: 16≤, hoursPerDay: "[16,)", value: 0.3 }
