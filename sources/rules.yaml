# yaml-language-server: $schema=../schema/rules.schema.json
# `pitchline explain RULE` says what a rule checks and what its options do.
formatVersion: 1
rules:
  axis/pitch-diameter: { severity: error, options: { toleranceMm: 0.015 } }
  cross/copy: { severity: warning }
  cross/overrated: { severity: warning, options: { mostFactor: 2 } }
  cross/printing: { severity: error }
  cross/ratio: { severity: note, options: { samePercent: 5 } }
  cross/scale: { severity: error, options: { ownPercent: 4, otherPercent: 25 } }
  cross/unit: { severity: error, options: { leastFactor: 100 } }
  description/profile: { severity: warning }
  description/quantity: { severity: error }
  description/title: { severity: error, options: { tolerancePercent: 2 } }
  example/replay: { severity: warning, options: { tolerancePercent: 0.5 } }
  factor/agreement: { severity: error }
  factor/band-text: { severity: error }
  factor/bands: { severity: error }
  factor/classes: { severity: error }
  factor/constraint: { severity: error }
  factor/coverage: { severity: warning }
  factor/cross-vendor: { severity: note, options: { tolerancePercent: 3 } }
  factor/hole: { severity: error }
  factor/monotonic: { severity: error }
  factor/names: { severity: error }
  factor/number: { severity: error }
  factor/pitch-order: { severity: error }
  factor/range: { severity: error }
  factor/reference-width: { severity: error }
  factor/repeat: { severity: error, options: { scrambledProfiles: 2 } }
  factor/row-pattern: { severity: error, options: { leastRows: 5, rowsPerException: 4 } }
  factor/service-spread: { severity: note, options: { hoursPerDay: 8, rpm: 1450, tolerance: 0.15 } }
  factor/shape: { severity: error }
  factor/shared-bound: { severity: warning }
  factor/tension-law: { severity: error, options: { tolerancePercent: 10 } }
  factor/width-law: { severity: error, options: { minExponent: 1, maxExponent: 1.5, tolerancePercent: 2 } }
  file/assumption: { severity: warning }
  file/unlisted: { severity: error }
  file/unread: { severity: note }
  method/constant: { severity: error }
  method/omission: { severity: error }
  method/steps: { severity: warning }
  method/unused-table: { severity: warning }
  rating/belt-speed: { severity: error, options: { lastDigits: 2.5, agreePercent: 80 } }
  rating/formula: { severity: error, options: { lastDigits: 1.5 } }
  rating/monotonic-speed: { severity: error, options: { slowPercent: 20, reboundPercent: 5 } }
  rating/monotonic-teeth: { severity: error, options: { slowPercent: 15, reboundPercent: 5 } }
  rating/pull: { severity: error, options: { leastNPerMm2: 0.15, mostNPerMm2: 40 } }
  rating/surface: { severity: error, options: { deviations: 6, lastDigits: 2.5, percent: 0.2, notePercent: 0.5 } }
  sizes/order: { severity: error }
  sizes/range: { severity: warning, options: { fewestBeltTeeth: 15, mostBeltTeeth: 1000, fewestPulleyTeeth: 8, mostPulleyTeeth: 300 } }
  structure/hole: { severity: error }
  structure/lost-edge: { severity: warning }
  structure/not-a-number: { severity: error }
  structure/ragged-row: { severity: error }
  structure/repeated-label: { severity: error }
