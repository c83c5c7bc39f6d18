formatVersion: 1
examples:
  - name: one
    title: Example 1
    duty: { profile: T5, powerKw: 0.5, rpm: 1000, smallTeeth: 20, largeTeeth: 40, beltTeeth: 150, centreMm: 300 }
    steps:
      - { figure: serviceFactor, printed: 1.2 }
      - { figure: designPowerKw, printed: 6.0 }
      - { figure: widthMm, printed: 16 }
