# yaml-language-server: $schema=../../schema/examples.schema.json
formatVersion: 1
examples:
  - name: A.2
    title: 表 A.2 设计方法示例
    duty: { profile: H, powerKw: 2.2, rpm: 1430, smallTeeth: 18, largeTeeth: 72, beltTeeth: 126, centreMm: 500, machine: liquid-mixer, driver: ac-motor, hoursPerDay: 24 }
    steps:
      - { figure: serviceFactor, printed: 1.8 }
      - { figure: designPowerKw, printed: 3.96 }
      - { figure: pitchMm, printed: 12.7 }
      - { figure: smallDiameterMm, printed: 72.77 }
      - { figure: largeDiameterMm, printed: 291.06 }
      - { figure: beltSpeedMs, printed: 5.45 }
      - { figure: speedLimitMs, printed: 40 }
      - { figure: trialLengthMm, printed: 1595.42 }
      - { figure: beltLengthMm, printed: 1600.20 }
      - { figure: approximateCentreDistanceMm, printed: 502.496 }
      - { figure: centreDistanceMm, printed: 502.409 }
      - { figure: teethInMesh, printed: 7 }
      - { figure: basePowerKw, printed: 11.37 }
      - { figure: formulaPowerKw, printed: 11.38 }
      - { figure: allowedTensionN, printed: 2100.85 }
      - { figure: massKgPerM, printed: 0.488 }
      - { figure: meshFactor, printed: 1 }
      - { figure: referenceWidthMm, printed: 76.2 }
      - { figure: requiredWidthMm, printed: 30.21 }
      - { figure: widthMm, printed: 38.1 }
      - { figure: widthFactor, printed: 0.451 }
      - { figure: ratedPowerKw, printed: 5.16 }
