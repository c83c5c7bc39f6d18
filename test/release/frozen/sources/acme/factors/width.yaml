formatVersion: 1
kind: width-factor
title: Table 3
name: Width factor
note: Made up as (width / 10 mm) to the power of 1.14.
columnsBy: widthMm
parts:
  - profiles: [T5]
    columns: [10, 16, 25, 32, 50]
    values: [1.00, 1.71, 2.48, 3.77, 6.26]
