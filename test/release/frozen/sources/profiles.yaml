formatVersion: 1
profiles:
  - { name: T5, pitchMm: 5, family: trapezoidal }
  - { name: T10, pitchMm: 10, family: trapezoidal }
