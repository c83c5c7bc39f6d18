# yaml-language-server: $schema=../../schema/errata.schema.json
# The verdicts are model-labelled, and were not checked against the paper original.
formatVersion: 1
errata:
  - table: ratings/L
    at: { header: diameter, teeth: 30 }
    printed: "90.90"
    correct: "90.96"
    reason: 30 teeth × 9.525 mm / π. The ratings of the column fit 30 teeth.
  - table: ratings/XH
    at: { rpm: 3450, teeth: 28 }
    printed: "78.90"
    correct: "76.90"
    reason: Formula (1) with the constants of table A.8 gives 76.89; one changed digit makes 76.90.
  - table: ratings/XH
    at: { rpm: 3400, teeth: 28 }
    printed: "77.11"
    correct: "77.71"
    reason: Formula (1) with the constants of table A.8 gives 77.70; one changed digit makes 77.71.
  - table: ratings/XH
    at: { rpm: 3600, teeth: 26 }
    printed: "78.24"
    correct: "78.54"
    reason: Formula (1) with the constants of table A.8 gives 78.53; one changed digit makes 78.54.
  - table: examples/A.2
    at: { step: 11 }
    printed: "502.409"
    correct: "502.447"
    reason: >-
      Formulas (4) and (5) give 502.447, and the length formula of table A.1 turns that back into the belt's 1600.20 mm.
      The printed value comes from rounding θ to 1.3518.
  - table: examples/A.2
    at: { step: 16 }
    printed: "0.488"
    correct: "0.448"
    reason: Table A.8, which the step cites, has 0.448, and with v = 5.45 m/s that gives the printed 11.38 kW.
  - table: examples/A.2
    at: { step: { from: 21, to: 22 } }
    printed: "0.451 5.16"
    correct: "0.45 5.11"
    reason: >-
      (38.1 / 76.2)^1.14 is 0.454, which clause 10 rounds to 0.45, and formula (2) then gives 5.11 kW. The printed
      5.16 kW is that of the unrounded 0.454.
