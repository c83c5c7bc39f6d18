# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: take-up
title: 表 4 中心距安装量 I和调整量 S mm
name: Take-up, mm
columns:
  - { label: I, item: inwardMm }
  - { label: S, item: outwardMm }
rows:
  - { label: ≤500, lengthMm: "(,500]", values: [1.02, 0.76] }
  - { label: ＞500～1000, lengthMm: "(500,1000]", values: [1.27, 0.76] }
  - { label: ＞1000～1500, lengthMm: "(1000,1500]", values: [1.78, 1.02] }
  - { label: ＞1500～2260, lengthMm: "(1500,2260]", values: [2.29, 1.27] }
  - { label: ＞2260～3020, lengthMm: "(2260,3020]", values: [2.79, 1.27] }
  - { label: ＞3020～4020, lengthMm: "(3020,4020]", values: [3.56, 1.27] }
  - { label: ＞4020～4780, lengthMm: "(4020,4780]", values: [4.32, 1.27] }
  - { label: ＞4780～6860, lengthMm: "(4780,6860]", values: [5.33, 1.27] }
