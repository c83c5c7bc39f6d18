# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: idler-addition
title: 表 A.4 使用张紧轮修正系数
name: Idler addition
constraints:
  - { agreesWith: misumi/factors/idler }
rows:
  - { label: 松边内侧, idler: slack-inside, value: 0 }
  - { label: 松边外侧, idler: slack-outside, value: 0.1 }
  - { label: 紧边内侧, idler: tight-inside, value: 0.1 }
  - { label: 紧边外侧, idler: tight-outside, value: 0.2 }
