# yaml-language-server: $schema=../../schema/errata.schema.json
# The verdicts are model-labelled, and were not checked against the paper original.
formatVersion: 1
errata:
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
