# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: tolerance
title: "(参考) 皮带宽度公差"
name: Width tolerance, mm
constraints:
  - { rises: lengthMm, item: plusMm }
  - { falls: lengthMm, item: minusMm }
  - { rises: widthMm, item: plusMm }
  - { falls: widthMm, item: minusMm }
columns:
  - { label: 351以下, lengthMm: "(,351]" }
  - { label: 351以上 840以下, lengthMm: "(351,840)" }
  - { label: 840以上 1680以下, lengthMm: "[840,1680)" }
  - { label: 1680 以上, lengthMm: "[1680,)" }
rows:
  - { label: 10以下, name: "Width tolerance, upper", widthMm: "(,10)", item: plusMm, values: [+0.3, +0.3, +0.3, +0.6] }
  - { label: 10以下, name: "Width tolerance, lower", widthMm: "(,10)", item: minusMm, values: [-0.6, -0.6, -0.6, -0.6] }
  - { label: 10以上40以下, name: "Width tolerance, upper", widthMm: "[10,40)", item: plusMm, values: [+0.6, +0.6, +0.6, +0.6] }
  - { label: 10以上40以下, name: "Width tolerance, lower", widthMm: "[10,40)", item: minusMm, values: [-0.6, -0.6, -0.6, -0.6] }
  - { label: 40以上50以下, name: "Width tolerance, upper", widthMm: "[40,50]", item: plusMm, values: [+0.6, +0.6, +1.0, +1.0] }
  - { label: 40以上50以下, name: "Width tolerance, lower", widthMm: "[40,50]", item: minusMm, values: [-0.6, -0.6, -1.0, -1.3] }
