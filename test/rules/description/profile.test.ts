import { profile } from "../../../pipeline/rules/description/profile.js";
import { testRule } from "../../factor-support.js";
import { vendor } from "../cross/support.js";

const profiles = {
  "profiles.yaml": `formatVersion: 1
profiles:
  - { name: L, pitchMm: 9.525, family: trapezoidal }
  - { name: 8M, pitchMm: 8, family: curvilinear }
  - { name: S8M, pitchMm: 8, family: curvilinear, aliases: [STS 8M] }
  - { name: 8MGT, pitchMm: 8, family: curvilinear }
`,
};
const titled = (title: string, name: string) => ({ ...profiles, ...vendor("a", { title, profile: name }) });

testRule(profile, {
  "its own name": [titled("表 9 8M基本额定功率", "8M")],
  "one of two": [titled("8M、S8M ratings", "S8M")],
  "an alias": [titled("STS 8M ratings", "S8M")],
  "a name in two parts": [titled("8M series GT3", "8MGT")],
  "a symbol": [titled("Ratings for a length L", "8M")],
  "another name": [titled("8M ratings P_R", "S8M"), "listed for S8M, but its title names 8M"],
  "a longer one": [titled("S8M基准传动功率表", "8M"), "listed for 8M, but its title names S8M"],
  "a letter that leads": [titled("Table 3 L belts", "8M"), "its title names L"],
});
