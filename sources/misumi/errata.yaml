# yaml-language-server: $schema=../../schema/errata.schema.json
# The verdicts are model-labelled, and were not checked against the paper original.
formatVersion: 1
errata: []
