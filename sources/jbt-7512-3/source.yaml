# yaml-language-server: $schema=../../schema/source.schema.json
formatVersion: 1
name: JB/T 7512.3
publisher: Machinery industry standard of the People's Republic of China
document: JB/T 7512.3-1994 圆弧齿同步带传动 设计方法 (Curvilinear belt drives, design method)
ratings:
  - { file: ratings/3M.csv, profiles: [3M], unit: kW, widthMm: 6, title: "表 7 3M（6mm宽）基本额定功率 P0 kW" }
  - { file: ratings/5M.csv, profiles: [5M], unit: kW, widthMm: 9, title: "表 8 5M（9mm宽）基本额定功率 P0 kW" }
  - { file: ratings/8M.csv, profiles: [8M], unit: kW, widthMm: 20, title: "表 9 8M(20mm宽)基本额定功率 P0 kW" }
  - { file: ratings/14M.csv, profiles: [14M], unit: kW, widthMm: 40, title: "表 10 14M(40mm宽)基本额定功率 P0 kW" }
  - { file: ratings/20M.csv, profiles: [20M], unit: kW, widthMm: 115, title: "表 11 20M（115mm宽）基本额定功率 P0 kW" }
losses:
  - { title: 图1–4, state: lost, kind: figure, note: "The selection chart and the vector-sum factor K_F are among them." }
  - { title: 表12, state: lost, kind: factor, note: "Installation force." }
  - { title: Boxed ranges, state: lost, kind: figure, note: "They mark ratings with a shorter belt life." }
