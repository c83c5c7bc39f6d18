# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: length-factor
title: 表 5 带长系数 KL
name: Length factor
symbol: KL
parts:
  - profiles: [3M]
    rows:
      - { label: ≤190, lengthMm: "(,190]", value: 0.80 }
      - { label: 191～260, lengthMm: "[191,260]", value: 0.90 }
      - { label: 261～400, lengthMm: "[261,400]", value: 1.00 }
      - { label: 401～600, lengthMm: "[401,600]", value: 1.10 }
      - { label: ＞600, lengthMm: "(600,)", value: 1.20 }
  - profiles: [5M]
    rows:
      - { label: ≤440, lengthMm: "(,440]", value: 0.80 }
      - { label: 441～550, lengthMm: "[441,550]", value: 0.90 }
      - { label: 551～800, lengthMm: "[551,800]", value: 1.00 }
      - { label: 801～1100, lengthMm: "[801,1100]", value: 1.10 }
      - { label: ＞1100, lengthMm: "(1100,)", value: 1.20 }
  - profiles: [8M]
    rows:
      - { label: ≤600, lengthMm: "(,600]", value: 0.80 }
      - { label: 601～900, lengthMm: "[601,900]", value: 0.90 }
      - { label: 901～1250, lengthMm: "[901,1250]", value: 1.00 }
      - { label: 1251～1800, lengthMm: "[1251,1800]", value: 1.10 }
      - { label: ＞1800, lengthMm: "(1800,)", value: 1.20 }
  - profiles: [14M]
    rows:
      - { label: ≤1400, lengthMm: "(,1400]", value: 0.80 }
      - { label: 1401～1700, lengthMm: "[1401,1700]", value: 0.90 }
      - { label: 1701～2000, lengthMm: "[1701,2000]", value: 0.95 }
      - { label: 2001～2500, lengthMm: "[2001,2500]", value: 1.00 }
      - { label: 2501～3400, lengthMm: "[2501,3400]", value: 1.05 }
      - { label: ＞3400, lengthMm: "(3400,)", value: 1.10 }
  - profiles: [20M]
    rows:
      - { label: ≤2000, lengthMm: "(,2000]", value: 0.80 }
      - { label: 2001～2500, lengthMm: "[2001,2500]", value: 0.85 }
      - { label: 2501～3400, lengthMm: "[2501,3400]", value: 0.95 }
      - { label: 3401～4600, lengthMm: "[3401,4600]", value: 1.00 }
      - { label: 4601～5600, lengthMm: "[4601,5600]", value: 1.05 }
      - { label: ＞5600, lengthMm: "(5600,)", value: 1.10 }
