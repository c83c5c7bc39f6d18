# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: idler-addition
title: 表3. 惰轮补偿系数 (Ki)
name: Idler addition
symbol: Ki
profiles: [MXL, XL, L, H, T5, T10, S2M, S3M, S5M, S8M, S14M, MTS8M]
rows:
  - { label: 位于皮带松弛侧，从皮带内侧使用时, idler: slack-inside, value: 0 }
  - { label: 位于皮带松弛侧，从皮带外侧使用时, idler: slack-outside, value: 0.1 }
  - { label: 位于皮带张紧侧，从皮带内侧使用时, idler: tight-inside, value: 0.1 }
  - { label: 位于皮带张紧侧，从皮带外侧使用时, idler: tight-outside, value: 0.2 }
