# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: service-factor
title: 表13. 负载补偿系数表 (Ko)
name: Load factor, EV belts
symbol: Ko
profiles: [EV5GT, EV8YU]
columns:
  - { label: 感应马达, name: Induction motor, driver: [ac-motor, ac-motor-2-pole, ac-motor-6-pole, ac-motor-8-pole, ac-motor-high-torque, single-phase-motor, slip-ring-motor, slip-ring-6-pole, slip-ring-8-pole] }
  - { label: 主轴马达, driver: spindle-motor }
  - { label: 伺服马达 200%以下, driver: servo-motor, peakPercent: "(,200]" }
  - { label: 伺服马达 201~299%, driver: servo-motor, peakPercent: "[201,299]" }
  - { label: 伺服马达 300%以上, driver: servo-motor, peakPercent: "[300,)" }
rows:
  - { label: 机器人 SCARA型, name: SCARA robots, machine: [robot], values: [2.0, 2.0, 1.6, 1.7, 1.8] }
  - { label: 注塑机 合模、液流控制, name: Injection moulders, machine: [injection-moulder], values: [1.8, 1.8, 1.3, 1.4, 1.5] }
  - { label: 机床 车床、钻床, name: Lathes and drills, machine: [lathe, drill-press], values: [1.6, 1.3, 1.2, 1.3, 1.4] }
  - label: 机床 磨床、铣床
    name: Grinders and milling machines
    machine: [grinder, milling-machine]
    values: [1.7, 1.3, 1.2, 1.3, 1.4]
  - label: 传送带
    name: Conveyors
    machine: [belt-conveyor-light, belt-conveyor-heavy, apron-conveyor, screw-conveyor]
    values: [1.8, 1.8, 1.4, 1.5, 1.6]
  - label: 医疗器械、计量仪器
    name: Medical and measuring equipment
    machine: [medical-equipment, measuring-instrument]
    values: [1.5, 1.5, 1.1, 0.1, 0.2]
  - { label: 捆包设备, name: Packers, machine: [packaging-machine], values: [1.6, 1.5, 1.1, 0.1, 0.2] }
  - { label: 搅拌机 液体, name: Liquid mixers, machine: [liquid-mixer], values: [1.6, 1.6, 1.2, 1.3, 1.4] }
  - { label: 搅拌机 粘性体, name: Viscous mixers, machine: [viscous-mixer], values: [1.7, 1.7, 1.3, 1.4, 1.5] }
  - { label: 挖掘机、造粒机, name: Excavators and granulators, machine: [excavator, granulator], values: [1.8, 1.8, 1.4, 1.5, 1.6] }
  - { label: 离心分离机, name: Centrifuges, machine: [centrifuge], values: [1.9, 1.9, 1.5, 1.6, 1.7] }
  - { label: 铣床, name: Milling machines again (perhaps crushing mills), machine: [milling-machine], values: [2.2, 2.2, 1.7, 1.8, 1.9] }
  - label: 印刷机械、装订机械
    name: Printing and binding
    machine: [printing-machine, paper-cutter]
    values: [2.0, 2.0, 1.6, 1.7, 1.8]
  - { label: 造纸机械, name: Paper machines, machine: [paper-machine, pulp-beater], values: [2.0, 2.0, 1.6, 1.7, 1.8] }
  - label: 纤维机械
    name: Textile machines
    machine: [warping-machine, spinning-machine, loom]
    values: [2.0, 2.0, 1.6, 1.7, 1.8]
  - { label: 金属丝相关, name: Wire machines, machine: [wire-machine], values: [2.1, 2.0, 1.6, 0.1, 0.2] }
  - label: 木工机械
    name: Woodworking machines
    machine: [wood-lathe, band-saw, circular-saw]
    values: [1.7, 1.7, 1.2, 1.3, 1.4]
  - { label: 泵, name: Pumps, machine: [centrifugal-pump, gear-pump, piston-pump], values: [2.0, 2.0, 1.6, 1.7, 1.8] }
  - label: 压缩机
    name: Compressors
    machine: [centrifugal-compressor, rotary-compressor, piston-compressor]
    values: [2.0, 2.0, 1.6, 1.7, 1.8]
  - { label: 风扇、鼓风机, name: Fans and blowers, machine: [fan, mine-fan], values: [2.0, 1.8, 1.3, 1.4, 1.5] }
  - { label: 发电机、励磁机, name: Generators, machine: [generator], values: [1.8, 1.8, 1.4, 1.5, 1.6] }
  - label: 橡胶工业用机械、木材加工机械
    name: Rubber and timber machines
    machine: [rubber-machine, sawmill]
    values: [2.0, 2.0, 1.6, 1.7, 1.8]
