# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: reference-width
title: 表 6 带的基本宽度 bs0 mm
name: Reference width, mm
symbol: bs0
columnsBy: profile
columns: [3M, 5M, 8M, 14M, 20M]
values: [6, 9, 20, 40, 115]
