# Made up: the torque of a pull of (700 - 0.06 v²) N, at the belt speed v in m/s.
formatVersion: 1
name: Zenith
publisher: Nobody
document: Made up
ratings:
  - { file: ratings/T10.tsv, profiles: [T10], unit: W, widthMm: 16, title: Table 1 }
