formatVersion: 1
errata:
  - { table: ratings/T5, at: { header: rpm, rpm: 60 }, printed: "60", correct: "600", reason: A zero is lost. }
  - { table: ratings/T5, at: { rpm: 1000, teeth: 20 }, printed: "939.9", correct: "399.9", reason: Swapped digits. }
  - { table: ratings/T5, at: { rpm: 1800, teeth: 14 }, printed: "50.38", withhold: true, reason: Out of line. }
  - { table: ratings/T5, at: { rpm: 2400, teeth: 26 }, printed: "1344.5", accept: rating/belt-speed, reason: As meant. }
  - { table: factors/width, at: { part: 1, column: 3 }, printed: "2.48", correct: "2.84", reason: Swapped digits. }
  - { table: examples/one, at: { step: 2 }, printed: "6.0", correct: "0.6", reason: 0.5 kW times 1.2. }
