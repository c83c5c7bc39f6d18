# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: service-factor
title: 表8. 负载补偿系数表 (Ko)
name: Load factor, 2GT and 3GT
symbol: Ko
profiles: [2GT, 3GT]
columns:
  - { label: I, driverClass: 1 }
  - { label: II, driverClass: 2 }
  - { label: III, driverClass: 3 }
rows:
  - { label: 办公设备 打印机、传真机、复印机, name: Printers and copiers, machine: [office-printer, copier], values: [—, 1.2, 1.4] }
  - { label: 家用电器 榨汁机, name: Juicers, machine: [kitchen-appliance], values: [—, 1.4, 1.6] }
  - { label: 家用电器 吸尘器, name: Vacuum cleaners, machine: [vacuum-cleaner], values: [1, 1.2, 1.4] }
  - { label: 金融设备 货币兑换机、售票机、检票机、ATM机, name: Cash and ticket machines, machine: [ticket-machine], values: [1.3, 1.4, 1.5] }
  - { label: 食品、制药、医疗器械 面包机, name: Bread machines, machine: [bakery-machine], values: [1.2, 1.4, 1.6] }
  - label: 食品、制药、医疗器械 搅拌机、造粒机
    name: Mixers and granulators
    machine: [liquid-mixer, viscous-mixer, granulator]
    values: [1.4, 1.6, 1.8]
  - { label: 食品、制药、医疗器械 离心分离机, name: Centrifuges, machine: [centrifuge], values: [1.5, 1.7, 1.9] }
  - label: 食品、制药、医疗器械 医疗器械、计量仪器
    name: Medical and measuring equipment
    machine: [medical-equipment, measuring-instrument]
    values: [1, 1.2, 1.4]
  - { label: 机床 钻床、车床, name: Drills and lathes, machine: [drill-press, lathe], values: [1.2, 1.4, 1.6] }
  - { label: 机床 磨床、铣床, name: Grinders and milling machines, machine: [grinder, milling-machine], values: [1.3, 1.5, 1.7] }
  - { label: 机床 木工车床, name: Wood lathes, machine: [wood-lathe], values: [1.2, 1.4, 1.6] }
  - label: 印刷装订 印刷机、装订机、裁切机
    name: Printing and binding
    machine: [printing-machine, paper-cutter]
    values: [1.2, 1.4, 1.6]
  - { label: 印刷装订 织布机、纺织机, name: Looms and spinning machines, machine: [loom, spinning-machine], values: [1.3, 1.5, 1.7] }
  - { label: 缝纫机 家用缝纫机, name: Domestic sewing machines, machine: [sewing-machine-domestic], values: [—, 1.2, 1.4] }
  - { label: 缝纫机 工业用缝纫机, name: Industrial sewing machines, machine: [sewing-machine], values: [—, 1.6, 1.8] }
  - { label: 皮带输送机・包装膜・金属丝制造机 轻型皮带输送机, name: Light belt conveyors, machine: [belt-conveyor-light], values: [1.1, 1.3, 1.5] }
  - { label: 皮带输送机・包装膜・金属丝制造机 捆包机, name: Packers, machine: [packaging-machine], values: [1.2, 1.4, 1.6] }
  - { label: 薄膜・金属丝制造机 压延机、挤压机, name: Film calenders and extruders, machine: [], values: [1.4, 1.6, 1.8] }
  - { label: 薄膜・金属丝制造机 精线机、拉丝机、绞线机, name: Wire machines, machine: [wire-machine], values: [1.4, 1.6, 1.8] }
