import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readDataset } from "../../pipeline/read/dataset.js";
import { Workspace } from "../support/cli.js";

const stored = readFileSync("test/release/frozen/profiles.json", "utf8");

function handles(data = JSON.parse(stored)) {
  const [offer, source] = [data.profiles.T5.sources.acme, data.sources.acme];
  const table = source.factors["factors/load"];
  return { data, offer, source, table, rating: offer.rating, part: table.parts[0] };
}

function read(text: string) {
  return readDataset(new Workspace({ "profiles.json": text }).path("profiles.json"));
}

const wider = (rating: object) => ({ ...rating, widthMm: 16 });

test.each<[string, (it: ReturnType<typeof handles>) => unknown, RegExp]>([
  ["a missing row", ({ rating }) => rating.powerKw.splice(3, 1), /powerKw has 13 rows for 14 row labels/],
  ["a missing speed", ({ rating }) => rating.rpm.pop(), /powerKw has 14 rows for 13 row labels/],
  ["a short row", ({ rating }) => rating.powerKw[2].shift(), /powerKw\.2 has 9 values for 10 columns/],
  ["unsorted speeds", ({ rating }) => rating.rpm.reverse(), /rpm must rise, but 2600 follows 2800/],
  ["a tooth count twice", ({ rating }) => (rating.teeth[1] = 12), /teeth must rise, but 12 follows 12/],
  ["a negative rating", ({ rating }) => (rating.powerKw[0][1] = -1), /powerKw\.0\.1 is below zero/],
  ["a change outside the table", ({ rating }) => (rating.changes[0].row = 14), /changes\.0 names a cell/],
  ["a change by no erratum", ({ rating }) => (rating.changes[0].erratum = "constructor"), /names "constructor"/],
  ["an acceptance by no erratum", ({ rating }) => (rating.accepted = [{ erratum: "x" }]), /accepted\.0 names "x"/],
  ["a unit corrected by no erratum", ({ rating }) => rating.errata.push("x"), /errata names "x"/],
  ["widths out of order", ({ offer, rating }) => (offer.ratings = [wider(rating), rating]), /10 follows 16/],
  [
    "a short row at the second width",
    ({ offer, rating }) => (offer.ratings = [rating, { ...wider(rating), teeth: [12] }]),
    /ratings\.1\.powerKw/,
  ],
  [
    "two narrowest tables",
    ({ offer, rating }) => (offer.ratings = [{ ...rating, title: "" }, wider(rating)]),
    /must start with/,
  ],
  ["unsorted stock", ({ offer }) => (offer.stock = { belts: [80, 60] }), /stock\.belts must rise/],
  ["unsorted trade sizes", ({ data }) => (data.profiles.T5.tradeSizes = { pulleys: [12, 12] }), /pulleys must rise/],
  ["a lost source", ({ data }) => delete data.sources.zenith, /sources\.zenith is not among the sources/],
  [
    "a lost table of a method",
    ({ source }) => delete source.factors["factors/width"],
    /method\.3 names "factors\/width"/,
  ],
  ["a lost constant", ({ source }) => delete source.method[2].constants.fullTeeth, /needs the constant "fullTeeth"/],
  ["a lost table of an offer", ({ offer }) => offer.factors.push("x"), /factors names "x"/],
  ["a table under another's id", ({ table }) => (table.table = "x"), /holds the table "x"/],
  ["the wrong safe side", ({ table }) => (table.safer = "lower"), /safer must be "higher"/],
  ["a missing row of factors", ({ part }) => part.values.shift(), /values has 2 rows for 3 row labels/],
  ["a heading corrected by no erratum", ({ part }) => (part.rows[1].errata = ["x"]), /rows\.1 names "x"/],
  ["a rating as text", ({ rating }) => (rating.powerKw[0][0] = "0.048"), /no dataset/],
])("a dataset with %s is refused", (_, spoil, message) => {
  const spoilt = handles();
  spoil(spoilt);
  expect(() => read(JSON.stringify(spoilt.data))).toThrow(message);
});

test("the optional fields are read", () => {
  const { data, offer, rating } = handles();
  Object.assign(offer, { ratings: [rating, wider(rating)], stock: { belts: [60, 80] } });
  rating.accepted = [{ erratum: rating.changes[0].erratum }, { ...rating.changes[0], printed: undefined }];
  expect(read(JSON.stringify(data))).toEqual(data);
});

test.each([
  ["a short row", "[0.096, ", "["],
  ["a value of the wrong type", "[0.096, ", "[true, "],
  ["broken JSON", "[0.096, ", "[0.096 "],
])("the line of %s is named", (_, sound, spoilt) => {
  const line = stored.split("\n").findIndex((text) => text.includes(sound)) + 1;
  expect(() => read(stored.replace(sound, spoilt))).toThrow(`profiles.json:${line}:`);
});
