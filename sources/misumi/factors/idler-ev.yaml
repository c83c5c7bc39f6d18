# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: extra-idler-addition
title: 表14. 惰轮补偿系数表 (Ki)
name: Addition for each idler after the first, EV belts
symbol: Ki
profiles: [EV5GT, EV8YU]
rows:
  - { label: 无惰轮, idler: none, value: 0 }
  - { label: 内侧惰轮 ×(个数-1), idler: [slack-inside, tight-inside], value: 0.1 }
  - { label: 外侧惰轮 ×(个数-1), idler: [slack-outside, tight-outside], value: 0.1 }
