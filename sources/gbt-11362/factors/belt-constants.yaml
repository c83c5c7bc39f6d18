# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: belt-constants
title: 表 A.8 带的许用工作张力 T_u 及单位长度质量 m
name: Allowed tension and mass at the reference width
columns:
  - { label: T_u /N, item: allowedTensionN }
  - { label: m /(kg/m), item: massKgPerM }
rows:
  - { profile: MXL, values: [27, 0.007] }
  - { profile: XXL, values: [31, 0.010] }
  - { profile: XL, values: [50.17, 0.022] }
  - { profile: L, values: [244.46, 0.095] }
  - { profile: H, values: [2100.85, 0.448] }
  - { profile: XH, values: [4048.90, 1.484] }
  - { profile: XXH, values: [6398.03, 2.473] }
