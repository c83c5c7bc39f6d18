# yaml-language-server: $schema=../../schema/errata.schema.json
# The verdicts are model-labelled, and were not checked against the paper original.
formatVersion: 1
errata:
  - table: factors/width
    at: { part: 7, column: 1 }
    printed: "0.46"
    withhold: true
    reason: >-
      2M at 2 mm lies 38 % above the line through its row, which gives 0.33. The tension table has the same step, but
      may come from the same figure, so nothing pins the value.
  - table: factors/width
    at: { part: 7, column: 8 }
    printed: "6.52"
    withhold: true
    reason: >-
      2M at 20 mm overstates the belt: the line through six other widths gives 6.35, and the tension table 6.32. They
      do not pin one value.
  - table: factors/width
    at: { part: 10, column: 8 }
    printed: "4.75"
    withhold: true
    reason: >-
      8M at 80 mm overstates the belt by 6 %: the seven other widths rise by 0.58 for each 10 mm, which gives about
      4.47, and the tension table gives 4.38. No single slip makes either into 4.75.
  - table: factors/tension
    at: { part: 1, row: 2, column: 1 }
    printed: "0.20"
    accept: factor/tension-law
    reason: >-
      The first MXL forces are whole tens of gram-force (20, 30, 50, 70 and 80 gf), and that rounding makes the kink.
      0.20 N is a fifteenth of the tension, as for the wider belts.
  - table: examples/1
    at: { step: 4 }
    printed: "419.99"
    correct: "430.00"
    reason: The sum as written, with a trial centre of 165 mm, is 430.00. The printed result is that of 160 mm.
  - table: examples/2
    at: { step: 7 }
    printed: "89.54"
    correct: "85.94"
    reason: Two digits are swapped in the wrap formula. The other steps have 85.94, and so does its result of 168.55°.
  - table: examples/3
    at: { step: 6 }
    printed: "806.89"
    correct: "806.29"
    reason: The sum as written is 806.29. One digit differs.
  - table: examples/3
    at: { step: 9 }
    printed: "196.76"
    correct: "196.74"
    reason: The formula above it, the wrap formula and the summary all have 196.74.
  - table: examples/3
    at: { step: { from: 13, to: 21 } }
    printed: "26 10 2.5 2.91 3.31 60 7.45 764.4 1472.66"
    withhold: true
    reason: >-
      The text mixes 28 and 26 small teeth. Its geometry is that of 28, which needs a 50 mm belt; these steps follow
      26, which needs the printed 60 mm. Nothing tells which was meant.
