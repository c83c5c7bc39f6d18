import { expect, test } from "vitest";
import { pitchDiameter } from "../../../pipeline/rules/axis/pitch-diameter.js";
import { reportsOf } from "../../support/tables.js";

const table = (teeth, diameters) => `rpm,${teeth}\npitch_diameter,${diameters}\n100,1,2,3,4,5\n200,2,4,6,8,10\n`;
const [teeth, diameters] = ["14,16,18,20,24", "22.28,25.46,28.65,31.83,38.20"];
const inches = "0.877,1.003,1.128,1.253,1.504";
const outside = "21.14,24.32,27.51,30.69,37.06";
const outsideNote = "2:16 The diameters are all about 1.1 mm smaller than pitch diameters, as outside diameters are.";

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
  ["inches", teeth, inches, "5M", []],
  ["inches with no profile", teeth, inches, undefined, []],
  ["inches of a pitch over an inch", teeth, "5.570,6.366,7.162,7.958,9.549", "XXH", []],
  ["a slip in inches", teeth, inches.replace("1.128", "1.182"), "5M", ["2:28 18 teeth make 1.128 in, not 1.182."]],
  [
    "inches of another pitch",
    teeth,
    inches,
    "8M",
    ["2:16 The diameters are those of a pitch of 5 mm, but 8M has 8 mm."],
  ],
  ["converted from inches", teeth, "22.28,25.48,28.65,31.83,38.20", "5M", []],
  ["outside diameters", teeth, outside, "5M", [outsideNote]],
  ["outside diameters with no profile", teeth, outside, undefined, [outsideNote]],
  [
    "a slip in outside diameters",
    teeth,
    outside.replace("27.51", "27.15"),
    "5M",
    [outsideNote, "2:28 18 teeth make 27.51 mm, not 27.15."],
  ],
  [
    "an offset, rounded to fives",
    teeth,
    "22.40,25.60,28.80,31.95,38.35",
    "T5",
    ["2:16 The diameters are all about 0.14 mm larger than pitch diameters."],
  ],
  [
    "every count one too high",
    "15,17,19,21,25",
    diameters,
    "5M",
    [
      "1:5 The header says 15, 17, 19, 21 and 25 teeth, but the pitch diameters below it are those of 14, 16, 18, 20 and 24 teeth.",
    ],
  ],
  [
    "diameters of twice the pitch",
    teeth,
    "44.56,50.93,57.30,63.66,76.39",
    "T5",
    ["2:16 The diameters are those of a pitch of 10 mm, but T5 has 5 mm."],
  ],
  ["a wrong profile", teeth, diameters, "XL", ["2:16 The diameters are those of a pitch of 5 mm, but XL has 5.08 mm."]],
])("%s", (_, counts, millimetres, profile, expected) => {
  expect(reportsOf(pitchDiameter, table(counts, millimetres), { profile })).toEqual(expected);
});
