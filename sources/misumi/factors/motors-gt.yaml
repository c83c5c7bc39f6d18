# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: motor-factor
title: 表12. 特殊马达补偿系数表 (Kp)
name: Servo and spindle factors
symbol: Kp
profiles: [2GT, 3GT]
rows:
  - { label: 伺服马达 额定扭矩时, driver: servo-motor, item: rated, value: 2.5 }
  - { label: 伺服马达 最大扭矩时, driver: servo-motor, item: peak, value: 0.5 }
  - { label: 主轴马达 额定输出, driver: spindle-motor, item: rated, value: 2.2 }
