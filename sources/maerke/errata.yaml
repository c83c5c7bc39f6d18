# yaml-language-server: $schema=../../schema/errata.schema.json
# The verdicts are model-labelled, and were not checked against the paper original.
formatVersion: 1
errata:
  - table: factors/drivers
    at: [{ row: 1, heading: peakPercent }, { row: 3, heading: peakPercent }]
    printed: "[200,) (,300]"
    correct: "(,200] (300,)"
    reason: >-
      "Over" and "under" have changed places in the outer headings, so all three overlap. MISUMI table 4 has the same
      motors under 200 % or less, 200 to 300 %, and over 300 %.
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
