# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: idler-addition
title: 表5. 使用惰轮时的补偿系数 (Ki)
name: Idler addition, P belts
symbol: Ki
constraints:
  - { agreesWith: maerke/factors/idler }
profiles: [P2M, P3M, P5M, P8M, UP5M, UP8M]
rows:
  - { label: 皮带松弛侧 内侧, idler: slack-inside, value: 0 }
  - { label: 皮带松弛侧 外侧, idler: slack-outside, value: +0.1 }
  - { label: 皮带张紧侧 内侧, idler: tight-inside, value: +0.1 }
  - { label: 皮带张紧侧 外侧, idler: tight-outside, value: +0.2 }
