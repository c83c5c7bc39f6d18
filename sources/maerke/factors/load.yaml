# yaml-language-server: $schema=../../../schema/factor.schema.json
formatVersion: 1
kind: service-factor
title: 表1. 负载补偿系数 (C2)
name: Load factor
symbol: C2
columnsBy: driverClass
columns: [1, 2, 3]
rows:
  - { label: 办公设备 打字机, name: Typewriters, machine: [typewriter], values: [1.0, 1.1, 1.2] }
  - label: 办公设备 打印机, 扫描机, 电传打印机, 复印
    name: Printers and copiers
    machine: [office-printer, copier]
    values: [1.1, 1.2, 1.3]
  - { label: "小型设备 电影投影机, 电影摄影机", name: Film projectors and cameras, machine: [projector], values: [1.0, 1.1, 1.2] }
  - { label: 家用器械 离心机, name: Domestic centrifuges, machine: [], values: [1.0, 1.1, 1.2] }
  - { label: "家用器械 厨用器具, 通用切具", name: Kitchen appliances, machine: [kitchen-appliance], values: [1.1, 1.2, 1.3] }
  - { label: 缝纫机 家用缝纫机, name: Domestic sewing machines, machine: [sewing-machine-domestic], values: [1.1, 1.2, 1.3] }
  - { label: 缝纫机 工业缝纫机, name: Industrial sewing machines, machine: [sewing-machine], values: [1.2, 1.3, 1.4] }
  - { label: 洗衣机 烘干机, name: Laundry dryers, machine: [dryer], values: [1.2, 1.4, 1.6] }
  - { label: 洗衣机 洗涤机, name: Washing machines, machine: [washing-machine], values: [1.4, 1.6, 1.8] }
  - { label: 重型输送设备 轻型皮带传动机, name: Light belt conveyors, machine: [belt-conveyor-light], values: [1.1, 1.2, 1.3] }
  - label: 重型输送设备 煤矿, 砂石皮带输送机
    name: Belt conveyors for coal and sand
    machine: [belt-conveyor-heavy]
    values: [1.2, 1.4, 1.6]
  - label: 重型输送设备 升降机, 螺旋输送机, 斗式提升机
    name: Elevators and screw conveyors
    machine: [lift, screw-conveyor, bucket-elevator]
    values: [1.4, 1.6, 1.8]
  - { label: 搅拌机 液体搅拌机, name: Liquid mixers, machine: [liquid-mixer], values: [1.2, 1.4, 1.6] }
  - { label: 搅拌机 半流体搅拌机, name: Semi-liquid mixers, machine: [viscous-mixer], values: [1.3, 1.5, 1.7] }
  - { label: 焙烘机械 烘焙机, name: Bakery machines, machine: [bakery-machine], values: [1.4, 1.6, 1.8] }
  - { label: 机床 车床, name: Lathes, machine: [lathe], values: [1.2, 1.4, 1.6] }
  - label: 机床 钻床, 磨床, 刨床
    name: Drills, grinders and planers
    machine: [drill-press, grinder, planer]
    values: [1.3, 1.5, 1.7]
  - { label: "木工机械 木料旋转车床, 带锯床", name: Wood lathes and band saws, machine: [wood-lathe, band-saw], values: [1.2, 1.3, 1.5] }
  - { label: "木工机械 刨床, 圆盘锯床", name: Wood planers and circular saws, machine: [circular-saw], values: [1.2, 1.4, 1.6] }
  - { label: 木工机械 锯木机, name: Sawmills, machine: [sawmill], values: [1.4, 1.6, 1.8] }
  - { label: "纺织机械 绕经机, 整经机", name: Warping machines, machine: [warping-machine], values: [1.2, 1.4, 1.6] }
  - label: 纺织机械 纺纱机, 捻线机, 织机
    name: Spinning machines and looms
    machine: [spinning-machine, loom]
    values: [1.3, 1.5, 1.7]
  - { label: "造纸机械 搅拌机, 压烘干机", name: Paper agitators and calenders, machine: [paper-machine], values: [1.2, 1.4, 1.6] }
  - { label: 造纸机械 泵、打浆机、磨浆机, name: Paper pumps and beaters, machine: [pulp-beater], values: [1.4, 1.6, 1.8] }
  - { label: "印刷机 裁切机, 切纸机, 折叠机", name: Cutters and folders, machine: [paper-cutter], values: [1.2, 1.4, 1.6] }
  - { label: 印刷机 旋压机, name: Rotary presses, machine: [printing-machine], values: [1.3, 1.5, 1.7] }
  - { label: 筛网机械 滚筒筛, name: Drum screens, machine: [drum-screen], values: [1.2, 1.4, 1.6] }
  - { label: 筛网机械 振动筛, name: Vibrating screens, machine: [vibrating-screen], values: [1.3, 1.5, 1.7] }
  - { label: "风机、鼓风机 排气机, 径流鼓风机", name: Exhaust and radial fans, machine: [fan], values: [1.4, 1.6, 1.8] }
  - { label: "风机、鼓风机 矿用通风机, 轴流鼓风机", name: Mine and axial fans, machine: [mine-fan], values: [1.6, 1.8, 2.0] }
  - { label: 压缩机 螺杆式压缩机, name: Screw compressors, machine: [rotary-compressor], values: [1.4, 1.5, 1.6] }
  - { label: 压缩机 活塞式压缩机, name: Piston compressors, machine: [piston-compressor], values: [1.6, 1.8, 2.0] }
  - label: 泵 离心泵, 齿轮泵
    name: Centrifugal and gear pumps
    machine: [centrifugal-pump, gear-pump]
    values: [1.2, 1.4, 1.6]
  - { label: 泵 往复泵, name: Piston pumps, machine: [piston-pump], values: [1.7, 1.9, 2.1] }
  - { label: "提升机 电梯, 起重机", name: Lifts and cranes, machine: [lift, hoist], values: [1.4, 1.6, 1.8] }
  - { label: 离心机, name: Centrifuges, machine: [centrifuge], values: [1.5, 1.7, 1.9] }
  - { label: 加工机 橡胶加工机, name: Rubber machines, machine: [rubber-machine], values: [1.5, 1.7, 1.9] }
  - { label: 磨机 锤式粉碎机, name: Hammer mills, machine: [hammer-mill], values: [1.5, 1.7, 1.9] }
  - { label: "磨机 球磨机, 辊磨机, 碎石机", name: Ball mills and crushers, machine: [ball-mill], values: [1.7, 1.9, 2.1] }
