# yaml-language-server: $schema=../../schema/errata.schema.json
# The verdicts are model-labelled, and were not checked against the paper original.
formatVersion: 1
errata:
  - table: ratings/3M
    at: { rpm: 6000, teeth: 48 }
    printed: "0.945"
    correct: "0.949"
    reason: The neighbours give 0.949, and the same data in JB/T 7512.3 gives 0.951. One changed digit.
  - table: ratings/5M
    at: { header: teeth, teeth: { from: 20, to: 56 } }
    printed: "20 24 28 32 36 40 44 48 56 56"
    correct: "18 20 24 28 32 36 40 44 48 56"
    reason: >-
      18 is missing and 56 stands twice. The diameter row and the same data in JB/T 7512.3 both show these counts.
  - table: ratings/5M
    at: { rpm: 200, teeth: 56 }
    printed: "0.288"
    correct: "0.268"
    reason: Twice the value at 100 rpm is 0.268, and JB/T 7512.3 has 0.268. One changed digit.
  - table: ratings/8M
    at: { rpm: 2200, teeth: 38 }
    printed: "8.73"
    correct: "8.79"
    reason: The rows above and below have 1.123 times their 36-tooth value here, which makes 8.79. One changed digit.
  - table: ratings/14M
    at: { rpm: 700, teeth: 80 }
    printed: "36.7"
    correct: "35.7"
    reason: The neighbours give 35.7, and JB/T 7512.3 has 35.83. One changed digit.
  - table: ratings/S14M
    at:
      - { rpm: { from: 4000, to: 4200 }, teeth: 40 }
      - { rpm: { from: 4200, to: 4600 }, teeth: 36 }
    printed: "224.26 225.59 222.21 224.63 225.62"
    correct: "224.63 225.62 221.89 224.26 225.47"
    reason: >-
      The ends of these two columns are mixed up. The values are those that MISUMI prints, and agree with the cells of
      equal belt speed.
  - table: ratings/T10
    at: { rpm: { from: 3400, to: 3600 }, teeth: 20 }
    printed: "1236 1287"
    correct: "1184 1236"
    reason: Both cells hold the value of the next faster row. MISUMI has 1183.8 and 1235.4.
  - table: ratings/3GT
    at: { rpm: 870, teeth: 48 }
    printed: "254.4"
    correct: "255.4"
    reason: The neighbours give 255.4, one changed digit away.
  - table: ratings/3GT
    at: { rpm: { from: 1400, to: 1750 }, teeth: 40 }
    printed: "272.2 279.5 301.1 322.1"
    correct: "305.7 313.9 338.1 362.0"
    reason: >-
      Copies of the 36-tooth column. In the rows above and below, 40 teeth rate 1.123 to 1.124 times 36 teeth, and the
      neighbours in both directions pin each value to 0.1 %.
  - table: factors/drivers
    at: [{ row: 1, heading: peakPercent }, { row: 3, heading: peakPercent }]
    printed: "[200,) (,300]"
    correct: "(,200) [300,)"
    reason: >-
      "Over" and "under" have changed places in the outer headings, so all three overlap. MISUMI table 4 has the same
      motors under 200 % or less, 200 to 300 %, and 300 % or more.
  - table: factors/length
    at: [{ part: 5, row: 1, heading: lengthMm }, { part: 5, row: 5, heading: lengthMm }]
    printed: "(,130) (420,)"
    correct: "(,130] [420,)"
    reason: 2GT belts of 130 and 420 mm fall in no band. MISUMI table 29 has the same bands with both bounds included.
  - table: factors/length
    at: [{ part: 6, row: 1, heading: lengthMm }, { part: 6, row: 5, heading: lengthMm }]
    printed: "(,190) (600,)"
    correct: "(,190] [600,)"
    reason: For 3GT, 190 and 600 mm fall in no band. MISUMI table 29 has the same bands with both bounds included.
  - table: factors/length
    at: { part: 7, row: 1, heading: lengthMm }
    printed: "(,440)"
    correct: "(,440]"
    reason: An EV5GT belt of 440 mm falls in no band. MISUMI table 29 has the same band with 440 included.
  - table: factors/length
    at: { part: 7, row: 5, heading: lengthMm }
    printed: "(1001,)"
    correct: "[1101,)"
    reason: For EV5GT, "over 1001" overlaps 801–1100. MISUMI table 29 has the same bands and ends with 1101 and over.
  - table: factors/length
    at: [{ part: 8, row: 1, heading: lengthMm }, { part: 8, row: 5, heading: lengthMm }]
    printed: "(,600) (1800,)"
    correct: "(,600] [1800,)"
    reason: EV8YU belts of 600 and 1800 mm fall in no band. MISUMI table 29 has the same bands with both bounds included.
  - table: factors/minimum-teeth
    at: { part: 2, row: 2, heading: rpm }
    printed: "[90,1200)"
    correct: "[900,1200)"
    reason: The band "90-1200" lost a zero. The band before it ends at 900, and the first half of the table has 900-1200.
  - table: factors/minimum-teeth
    at: { part: 2, row: 6, column: 13 }
    printed: "8"
    withhold: true
    reason: >-
      EV5GT needs 30 teeth at 4800 rpm, so it cannot do with 8 above that. MISUMI table 25, otherwise the same for
      EV5GT, leaves the cell blank, and nothing pins a number.
