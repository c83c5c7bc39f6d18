formatVersion: 1
rules:
  rating/surface: { severity: warning, options: { deviations: 7 } }
  cross/ratio: { severity: "off" }
