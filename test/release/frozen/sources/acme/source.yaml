# Made up: P = (240 - 0.025 v²) v in W, at the belt speed v in m/s.
formatVersion: 1
name: Acme
publisher: Nobody
document: Made up
ratings:
  - { file: ratings/T5.csv, profiles: [T5], unit: W, widthMm: 10, title: Table 1 }
losses:
  - { title: Figure 1, state: lost, kind: figure, note: A selection chart. }
method:
  - { step: service-factor, symbol: K, tables: [factors/load] }
  - { step: speed-warning, constants: { beltSpeedMs: 30 } }
  - { step: mesh-formula, clause: clause 2, constants: { fullTeeth: 6, lossPerTooth: 0.2 } }
  - { step: width-table, tables: [factors/width] }
formulaFaults:
  - { clause: clause 1, printed: v = p z n / 6000, correct: v = p z n / 60000, reason: A minute has 60 seconds. }
