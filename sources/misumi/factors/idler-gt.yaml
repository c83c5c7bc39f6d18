# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: idler-addition
title: 表9. 惰轮补偿系数表 (Ki)
name: Idler addition, 2GT and 3GT
symbol: Ki
constraints:
  - { agreesWith: maerke/factors/idler }
profiles: [2GT, 3GT]
rows:
  - { label: 皮带松弛侧 内侧, idler: slack-inside, value: 0 }
  - { label: 皮带松弛侧 外侧, idler: slack-outside, value: +0.1 }
  - { label: 皮带张紧侧 内侧, idler: tight-inside, value: +0.1 }
  - { label: 皮带张紧侧 外侧, idler: tight-outside, value: +0.2 }
