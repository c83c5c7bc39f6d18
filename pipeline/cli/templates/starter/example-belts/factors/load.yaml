# yaml-language-server: $schema=../../../../../../schema/factor.schema.json
formatVersion: 1
kind: service-factor
title: Table 2
name: Load factor
note: Made up as 1.2, plus 0.2 for each further shift.
rows:
  - { label: One shift, hoursPerDay: "(,8]", value: 1.2 }
  - { label: Two shifts, hoursPerDay: "(8,16]", value: 1.4 }
  - { label: Three shifts, hoursPerDay: "(16,24]", value: 1.6 }
