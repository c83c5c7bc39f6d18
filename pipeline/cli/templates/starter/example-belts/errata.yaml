# yaml-language-server: $schema=../../../../../schema/errata.schema.json
# Tables stay as printed, and every judgement stands here. `pitchline check --suggest` drafts entries to append.
formatVersion: 1
errata:
  - table: ratings/T5
    at: { rpm: 1000, teeth: 20 }
    printed: "939.9"
    correct: "399.9"
    reason: A misprint put in as an example. Two digits are swapped, and the formula gives 399.9.
