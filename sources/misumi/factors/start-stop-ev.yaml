# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: start-stop-addition
title: 表17. 启动停止的补偿系数表 (Km)
name: Start-stop addition, EV belts
symbol: Km
profiles: [EV5GT, EV8YU]
rows:
  - { label: ≤10, startsPerDay: "(,10]", value: 0.1 }
  - { label: 11<100, startsPerDay: "[11,100]", value: 0.2 }
  - { label: 101<500, startsPerDay: "[101,500]", value: 0.3 }
  - { label: 501<, startsPerDay: "[501,)", value: 0.4 }
