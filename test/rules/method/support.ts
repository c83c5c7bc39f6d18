import { rated, rows, table, widths, type Files } from "../../factor-support.js";

export const tables = {
  load: table("service-factor", "rows: [{ machine: lathe, value: 1.4 }]", "acme/factors/load.yaml"),
  hours: table("hours-addition", rows("hoursPerDay", { "(,24]": 0.2 }), "acme/factors/hours.yaml"),
  mesh: table("mesh-factor", rows("teethInMesh", { 5: 0.8, 6: 1 }), "acme/factors/mesh.yaml"),
  length: table("length-factor", `profiles: [5M]\n${rows("lengthMm", { "(0,)": 1 })}`, "acme/factors/length.yaml"),
  width: table("width-factor", widths("9", "1"), "acme/factors/width.yaml"),
  mass: table("unit-mass", "rows: [{ profile: 5M, value: 4 }]", "acme/factors/mass.yaml"),
};

/** A source that rates 5M, with these steps and tables. */
export function method(steps: readonly string[], ...factors: Files[]): Files {
  return Object.assign(rated(`method:\n${steps.map((step) => `  - { step: ${step} }`).join("\n")}`), ...factors);
}
