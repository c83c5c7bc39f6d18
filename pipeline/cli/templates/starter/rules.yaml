# yaml-language-server: $schema=../../../../schema/rules.schema.json
# The severity and options of rules. `pitchline explain RULE` prints an entry to start from.
formatVersion: 1
rules: {}
