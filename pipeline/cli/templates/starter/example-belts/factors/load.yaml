# yaml-language-server: $schema=../../../../../../schema/factor.schema.json
formatVersion: 1
kind: service-factor
title: Table 2
name: Load factor
note: Made up as 1.2, plus 0.2 for each further 8 hours.
rows:
  - { label: up to 8 h, hoursPerDay: "(,8]", value: 1.2 }
  - { label: over 8 to 16 h, hoursPerDay: "(8,16]", value: 1.4 }
  - { label: over 16 to 24 h, hoursPerDay: "(16,24]", value: 1.6 }
