# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: hours-addition
title: 表7. 运行时间的补偿系数 (Kh)
name: Hours addition, P belts
symbol: Kh
otherwise: 0
profiles: [P2M, P3M, P5M, P8M, UP5M, UP8M]
rows:
  - { label: 每天工作10小时以上时, hoursPerDay: "[10,20)", value: +0.1 }
  - { label: 每天工作20小时以上时, hoursPerDay: "[20,)", value: +0.2 }
  - { label: 1年500小时以下(季节性运行), hoursPerYear: "(,500]", value: -0.2 }
