import { expect, test } from "vitest";
import { pitchDiameter } from "../../../pipeline/rules/axis/pitch-diameter.js";
import { reportsOf } from "../../support/tables.js";

const table = (teeth, diameters) => `rpm,${teeth}\npitch_diameter,${diameters}\n100,1,2,3,4,5\n200,2,4,6,8,10\n`;
const [teeth, diameters] = ["14,16,18,20,24", "22.28,25.46,28.65,31.83,38.20"];

test.each([
  ["right diameters", teeth, diameters, undefined, []],
  ["one decimal", teeth, "22.3,25.5,28.6,31.8,38.2", "5M", []],
  ["swapped digits", teeth, "22.28,25.46,28.56,31.83,38.20", undefined, ["2:28 18 teeth make 28.65 mm, not 28.56."]],
  ["a copied diameter", teeth, "22.28,25.46,25.46,31.83,38.20", undefined, ["2:28 18 teeth make 28.65 mm, not 25.46."]],
  [
    "a wrong count",
    "14,16,19,20,24",
    diameters,
    undefined,
    ["1:11 The header says 19 teeth, but the pitch diameters below it are those of 18 teeth."],
  ],
  ["a wrong profile", teeth, diameters, "XL", ["2:16 The diameters are those of a pitch of 5 mm, but XL has 5.08 mm."]],
])("%s", (_, counts, millimetres, profile, expected) => {
  expect(reportsOf(pitchDiameter, table(counts, millimetres), { profile })).toEqual(expected);
});
