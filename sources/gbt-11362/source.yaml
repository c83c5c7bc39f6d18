# yaml-language-server: $schema=../../schema/source.schema.json
formatVersion: 1
name: GB/T 11362
publisher: National standard of the People's Republic of China
document: GB/T 11362-2008 同步带传动 梯形齿同步带额定功率和传动中心距的计算 (ISO 5295:1987, modified)
ratings:
  - { file: ratings/XL.csv, profiles: [XL], unit: kW, widthMm: 9.5, title: "表 A.9 XL 型带(节距 5.080 mm, 基准宽度 9.5 mm) 基准额定功率 P_0 单位为千瓦" }
  - { file: ratings/L.csv, profiles: [L], unit: kW, widthMm: 25.4, title: "表 A.10 L型带(节距 9.525 mm, 基准宽度 25.4 mm) 基准额定功率 P_0 单位为千瓦" }
  - { file: ratings/H.csv, profiles: [H], unit: kW, widthMm: 76.2, title: "表 A.11 H型带(节距 12.7 mm, 基准宽度 76.2 mm) 基准额定功率 P_0 单位为千瓦" }
  - { file: ratings/XH.csv, profiles: [XH], unit: kW, widthMm: 101.6, title: "表 A.12 XH 型带(节距 22.225 mm, 基准宽度 101.6 mm) 基准额定功率 P_0 单位为千瓦" }
  - { file: ratings/XXH.csv, profiles: [XXH], unit: kW, widthMm: 127, title: "表 A.13 XXH 型带(节距 31.75 mm, 基准宽度 127 mm) 基准额定功率 P_0 单位为千瓦" }
losses:
  - { title: 图A.1, state: lost, kind: figure, note: "Selection chart." }
  - { title: Boxed ranges, state: lost, kind: figure, note: "They mark rim speeds above 33 m/s, which need steel pulleys." }
