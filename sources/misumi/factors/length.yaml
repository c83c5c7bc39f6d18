# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: length-factor
title: 表29. 长度补偿系数 (KL)
name: Length factor
symbol: KL
parts:
  - profiles: [2GT]
    rows:
      - { label: 130以下, lengthMm: "(,130]", value: 0.80 }
      - { label: 131~182, lengthMm: "[131,182]", value: 0.90 }
      - { label: 183~280, lengthMm: "[183,280]", value: 1.00 }
      - { label: 281~419, lengthMm: "[281,419]", value: 1.10 }
      - { label: 420以上, lengthMm: "[420,)", value: 1.20 }
  - profiles: [3GT]
    rows:
      - { label: 190以下, lengthMm: "(,190]", value: 0.80 }
      - { label: 191~260, lengthMm: "[191,260]", value: 0.90 }
      - { label: 261~400, lengthMm: "[261,400]", value: 1.00 }
      - { label: 401~599, lengthMm: "[401,599]", value: 1.10 }
      - { label: 600以上, lengthMm: "[600,)", value: 1.20 }
  - profiles: [EV5GT]
    rows:
      - { label: 440以下, lengthMm: "(,440]", value: 0.80 }
      - { label: 441~550, lengthMm: "[441,550]", value: 0.90 }
      - { label: 551~800, lengthMm: "[551,800]", value: 1.00 }
      - { label: 801~1100, lengthMm: "[801,1100]", value: 1.10 }
      - { label: 1101以上, lengthMm: "[1101,)", value: 1.20 }
  - profiles: [EV8YU]
    rows:
      - { label: 600以下, lengthMm: "(,600]", value: 0.80 }
      - { label: 601~900, lengthMm: "[601,900]", value: 0.90 }
      - { label: 901~1250, lengthMm: "[901,1250]", value: 1.00 }
      - { label: 1251~1799, lengthMm: "[1251,1799]", value: 1.10 }
      - { label: 1800以上, lengthMm: "[1800,)", value: 1.20 }
