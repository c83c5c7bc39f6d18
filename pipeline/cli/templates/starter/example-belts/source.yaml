# yaml-language-server: $schema=../../../../../schema/source.schema.json
# Every number in this folder is made up. Never size a real drive with it.
# The ratings are P = (240 - 0.025 v²) v in W, at the belt speed v = 5 mm × teeth × rpm / 60000 in m/s.
formatVersion: 1
name: Example Belts (made up)
publisher: Nobody; this vendor does not exist
document: The starter of `pitchline init`
ratings:
  - { file: ratings/T5.csv, profiles: [T5], unit: W, widthMm: 10, title: Table 1 }
method:
  - { step: service-factor, tables: [factors/load] }
  - { step: mesh-formula, constants: { fullTeeth: 6, lossPerTooth: 0.2 } }
  - { step: width-table, tables: [factors/width] }
