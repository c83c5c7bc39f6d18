# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: start-stop-multiplier
title: 表1 注②
name: Start-stop multiplier
otherwise: 1
profiles: [MTS8M]
rows:
  - { label: 日启动停止次数超过100次或急剧加速减速, startsPerDay: "(100,)", value: 1.3 }
