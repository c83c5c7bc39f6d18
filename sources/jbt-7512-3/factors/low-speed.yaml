# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: low-speed-addition
title: 表 2 注②
name: Low-speed addition
otherwise: 0
constraints:
  - { min: 0.1, max: 0.3 }
profiles: [14M, 20M]
rows:
  - { label: ≤200, rpm: "(,200]", value: 0.3 }
  - { label: 201～400, rpm: "[201,400]", value: 0.2 }
  - { label: 401～600, rpm: "[401,600]", value: 0.1 }
