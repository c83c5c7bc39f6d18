# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: length-factor
title: 长度补正系数 KL
name: Length factor
symbol: KL
constraints:
  - { agreesWith: jbt-7512-3/factors/length }
parts:
  - { profiles: [MXL, XL, L, T5, T10], values: [1] }
  - profiles: [1M, S1M]
    rows:
      - { label: ≦90, lengthMm: "(,90]", value: 0.80 }
      - { label: 91~126, lengthMm: "[91,126]", value: 0.90 }
      - { label: 127~195, lengthMm: "[127,195]", value: 1.00 }
      - { label: 196~300, lengthMm: "[196,300]", value: 1.10 }
      - { label: ">300", lengthMm: "(300,)", value: 1.20 }
  - profiles: [2M, S2M]
    rows:
      - { label: ≦130, lengthMm: "(,130]", value: 0.80 }
      - { label: 131~182, lengthMm: "[131,182]", value: 0.90 }
      - { label: 183~280, lengthMm: "[183,280]", value: 1.00 }
      - { label: 281~420, lengthMm: "[281,420]", value: 1.10 }
      - { label: ">420", lengthMm: "(420,)", value: 1.20 }
  - profiles: [3M, S3M]
    rows:
      - { label: ≦190, lengthMm: "(,190]", value: 0.80 }
      - { label: 191~260, lengthMm: "[191,260]", value: 0.90 }
      - { label: 261~400, lengthMm: "[261,400]", value: 1.00 }
      - { label: 401~600, lengthMm: "[401,600]", value: 1.10 }
      - { label: ">600", lengthMm: "(600,)", value: 1.20 }
  - profiles: [5M, S5M]
    rows:
      - { label: ≦440, lengthMm: "(,440]", value: 0.80 }
      - { label: 441~550, lengthMm: "[441,550]", value: 0.90 }
      - { label: 551~800, lengthMm: "[551,800]", value: 1.00 }
      - { label: 801~1100, lengthMm: "[801,1100]", value: 1.10 }
      - { label: ">1100", lengthMm: "(1100,)", value: 1.20 }
  - profiles: [8M, S8M]
    rows:
      - { label: ≦600, lengthMm: "(,600]", value: 0.80 }
      - { label: 601~900, lengthMm: "[601,900]", value: 0.90 }
      - { label: 901~1250, lengthMm: "[901,1250]", value: 1.00 }
      - { label: 1251~1800, lengthMm: "[1251,1800]", value: 1.10 }
      - { label: ">1800", lengthMm: "(1800,)", value: 1.20 }
