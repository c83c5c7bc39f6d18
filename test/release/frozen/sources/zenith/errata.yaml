formatVersion: 1
errata:
  - { table: ratings/T10, at: { header: unit }, printed: W, correct: Nm, reason: The values are torques. }
  - table: ratings/T10
    at: { rpm: { from: 2700, to: 3000 } }
    printed: sha256:ec72eb7b4867aee5
    withhold: true
    reason: A block that is pinned by its digest.
