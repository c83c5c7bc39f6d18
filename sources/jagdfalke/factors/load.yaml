# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: service-factor
title: 表 1.负荷修正系数 Ko
name: Load factor
symbol: Ko
sampled: [hoursPerDay]
columns:
  - { label: 断续使用3~5小时/每天, driverClass: 1, hoursPerDay: "[3,5]" }
  - { label: 一般使用8~12小时/每天, driverClass: 1, hoursPerDay: "[8,12]" }
  - { label: 连续使用16~24 小时/每天, driverClass: 1, hoursPerDay: "[16,24]" }
  - { label: 断续使用3~5小时/每天, driverClass: 2, hoursPerDay: "[3,5]" }
  - { label: 一般使用8~12 小时/每天, driverClass: 2, hoursPerDay: "[8,12]" }
  - { label: 连续使用16~24 小时/每天, driverClass: 2, hoursPerDay: "[16,24]" }
rows:
  - label: 复印机、测量设备、医疗机器
    name: Copiers and instruments
    machine: [copier, measuring-instrument, medical-equipment]
    values: [1.0, 1.2, 1.4, 1.2, 1.4, 1.6]
  - label: 吸尘器、缝纫机、事务机、木工机
    name: Office and wood machines
    machine: [vacuum-cleaner, sewing-machine, sewing-machine-domestic, typewriter, office-printer]
    values: [1.2, 1.4, 1.6, 1.4, 1.6, 1.8]
  - label: 轻负荷输送带、轻型包装机、筛选机、绕线机、木工车床、筛选机、带锯机
    name: Light conveyors and packers
    machine: [belt-conveyor-light, packaging-machine, drum-screen, wood-lathe, band-saw]
    values: [1.3, 1.5, 1.7, 1.5, 1.7, 1.9]
  - label: 液体搅拌机、圆锯机、洗衣机、印刷机械、制纸机械、钻床、冲床、车床、龙门刨床、攻牙机、造纸机
    name: Liquid mixers and lathes
    machine: [liquid-mixer, circular-saw, washing-machine, printing-machine, paper-machine, drill-press, punch-press, lathe, planer]
    values: [1.4, 1.6, 1.8, 1.6, 1.8, 2.0]
  - label: 搅拌机(水泥、黏性物体)、皮带输送机(矿石、煤、砂)、研磨机、离心压缩机、振动筛选机、纺织机械(整经机、绕线机)、旋转压缩机
    name: Viscous mixers and grinders
    machine: [viscous-mixer, belt-conveyor-heavy, grinder, centrifugal-compressor, vibrating-screen, warping-machine, rotary-compressor]
    values: [1.5, 1.7, 1.9, 1.7, 1.9, 2.1]
  - label: 输送带(盘式、吊式、电梯)、抽水帮浦、风扇马达、起动机、脱水机、清洗机、发电机、起重机、升降机、锯木机、橡胶加工机(压延、滚轧压出机)、纺织机械(纺纱、精纺、捻线、绕线机)
    name: Heavy conveyors, fans and hoists
    machine: [apron-conveyor, bucket-elevator, centrifugal-pump, fan, generator, hoist, lift, sawmill, rubber-machine, spinning-machine]
    values: [1.6, 1.8, 2.0, 1.8, 2.0, 2.2]
  - label: 离心分离机、输送机(货物、螺旋)、粉碎机、造纸机(碎浆)
    name: Centrifuges and crushers
    machine: [centrifuge, screw-conveyor, hammer-mill, pulp-beater]
    values: [1.7, 1.9, 2.1, 1.9, 2.1, 2.3]
  - label: 陶土机械(硅、黏土搅拌)、强制送风机
    name: Clay mixers and forced blowers
    machine: [clay-mixer]
    values: [1.8, 2.0, 2.2, 2.0, 2.2, 2.4]
  - label: 往复式压缩机、往复式帮浦、球磨机、棒磨机
    name: Piston machines and ball mills
    machine: [piston-compressor, piston-pump, ball-mill]
    values: [1.9, 2.1, 2.3, 2.1, 2.3, 2.5]
