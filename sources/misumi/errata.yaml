# yaml-language-server: $schema=../../schema/errata.schema.json
# The verdicts are model-labelled, and were not checked against the paper original.
formatVersion: 1
errata:
  - table: factors/load-ev
    at: { row: 6, column: { from: 4, to: 5 } }
    printed: "0.1 0.2"
    correct: "1.2 1.3"
    reason: >-
      Medical equipment: the servo steps stand in place of the factors. All 19 sound rows rise by 0.1 and 0.2 from
      their first servo column, here 1.1.
  - table: factors/load-ev
    at: { row: 7, column: { from: 4, to: 5 } }
    printed: "0.1 0.2"
    correct: "1.2 1.3"
    reason: >-
      Packers: the servo steps stand in place of the factors. All 19 sound rows rise by 0.1 and 0.2 from their first
      servo column, here 1.1.
  - table: factors/load-ev
    at: { row: 16, column: { from: 4, to: 5 } }
    printed: "0.1 0.2"
    correct: "1.7 1.8"
    reason: >-
      Wire machines: the servo steps stand in place of the factors. All 19 sound rows rise by 0.1 and 0.2 from their
      first servo column, and each that starts at 1.6 goes on with 1.7 and 1.8.
  - table: factors/machines-p
    printed: "1 1 2 2 4"
    correct: "1 2 3 4 5"
    reason: >-
      The class letters have slipped against five lists of machines, which leaves C and E empty. Five lists for five
      classes, in the rising order that table 1 gives the same machines, are A to E.
  - table: factors/width
    at:
      - { part: 5, row: 4, heading: profile }
      - { part: 5, row: { from: 7, to: 8 }, heading: profile }
      - { part: 5, row: { from: 10, to: 11 }, heading: profile }
      - { part: 5, row: { from: 13, to: 16 }, heading: profile }
    printed: "S2M S3M S3M S5M S5M S8M S8M S8M S8M"
    correct: "S3M S5M S5M S8M,MTS8M S8M,MTS8M S8M,MTS8M S8M,MTS8M S14M S14M"
    reason: >-
      The profile labels stand at every fourth row, whatever the rows hold. MAERKE table 8 prints the same widths and
      factors in the same order under their right labels, and the reference widths of table 27 agree.
  - table: factors/width
    at: { part: 5, row: { from: 11, to: 12 } }
    printed: "2.84 0.21"
    correct: "0.37 ?"
    reason: >-
      These two rows repeat the two above them, where S8M at 25 mm belongs. MAERKE table 8, otherwise the same, has
      0.37 there, and (25 / 60)^1.14 is 0.37. The second repeat is withheld.
  - table: factors/width
    at: { part: 6, row: { from: 3, to: 8 }, heading: profile }
    printed: "P2M P2M UP5M UP5M UP8M P8M"
    correct: "P3M P3M UP5M,P5M UP5M,P5M UP8M,P8M UP8M,P8M"
    reason: >-
      The labels P3M and P5M are lost, and the shared label of UP8M and P8M is split over its two rows. MAERKE table 8
      prints the same six rows under these labels, and table 31 lists the same widths for P3M, P5M and P8M.
  - table: factors/tension
    at: { part: 13, heading: widthMm }
    printed: "30 40"
    correct: "40 60"
    reason: >-
      The S14M values stand one column too far left. Table 28 offers S14M at 40 and 60 mm only, and its factors there
      are 1.55 to 1, as the tensions are 1.56 to 1.
  - table: factors/take-up
    at: { part: 1 }
    printed: "sha256:f5dd2032ea8b0829"
    withhold: true
    reason: >-
      Every row has 23 values for 22 columns, and values fall with length, so none can be tied to its profile. The
      tolerances in the same rows are sound, and stand in a table of their own.
  - table: factors/take-up
    at: [{ part: 2, column: 1 }, { part: 2, column: 3 }, { part: 2, column: 5 }, { part: 2, column: 7 }]
    printed: ["3 3 3 3 4 4 10 10 10 10", "3 3 3 3 5 5 10 10 10 10", "3 3 3 3 10 10 10 10 10 10", "3 3 3 3 20 20 10 10 10 10"]
    withhold: true
    reason: >-
      Each Ci column copies the Cs column but for two middle rows, which hold 4, 5, 10 and 20, so EV8YU falls from 20
      to 10. That looks like one merged cell a profile, but nothing pins it. The four Cs columns agree and are kept.
