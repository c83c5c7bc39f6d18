# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: idler-addition
title: 表 3.惰轮修正系数 Ki
name: Idler addition
symbol: Ki
constraints:
  - { agreesWith: misumi/factors/idler }
rows:
  - { label: 松边 内侧, idler: slack-inside, value: 0 }
  - { label: 松边 外侧, idler: slack-outside, value: +0.1 }
  - { label: 紧边 内侧, idler: tight-inside, value: +0.1 }
  - { label: 紧边 外侧, idler: tight-outside, value: +0.2 }
