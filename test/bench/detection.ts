import { applyErrata } from "../../pipeline/errata/apply.js";
import type { Fault } from "../../pipeline/model/finding.js";
import type { RatingTable } from "../../pipeline/model/rating-table.js";
import { readSources } from "../../pipeline/read/sources/index.js";
import { faultsIn, type Sheet } from "../support/tables.js";
import { broadFaults, type BroadFault } from "./broad-faults.js";
import { habits, type Habit } from "./habits.js";
import { madeUpSheet } from "./made-up.js";
import { pickSlips, seeded } from "./slips.js";

const percent = (part: number, whole: number) => `${((100 * part) / whole).toFixed(1)} %`;

function toSheet({ rows, columns }: RatingTable): Sheet {
  return {
    speeds: rows.map(({ rpm }) => rpm.text),
    teeth: columns.map(({ teeth }) => teeth.text),
    cells: rows.map(({ cells }) => cells.slice(0, columns.length).map(({ text }) => text)),
  };
}

/** A table is sound when no erratum touches its ratings or labels. */
function tableSets(firstSeed: number) {
  const tables = applyErrata(readSources("sources")).corrected.sources.flatMap(({ ratings }) => ratings);
  const isSound = ({ rows, columns }: RatingTable) =>
    [...rows.flatMap(({ rpm, cells }) => [rpm, ...cells]), ...columns.map(({ teeth }) => teeth)].every(
      ({ erratum }) => !erratum,
    );
  return {
    "sound as printed": tables.filter(isSound).map(toSheet),
    "the others, corrected": tables.filter((table) => !isSound(table)).map(toSheet),
    "made up": Array.from({ length: 60 }, (_, k) => madeUpSheet(seeded(firstSeed * 7919 + k))),
  };
}

/** The blamed cells as "row/column", with their suggestions. Withheld cells leave holes, which are no alarms here. */
function blamedBy(faults: Fault[], sheet: Sheet) {
  const cells = faults
    .filter(({ rule }) => !["structure/hole", "structure/lost-edge"].includes(rule))
    .flatMap((fault) => fault.cells);
  const place = (rpm: number, teeth: number) =>
    `${sheet.speeds.map(Number).indexOf(rpm)}/${sheet.teeth.map(Number).indexOf(teeth)}`;
  return new Map(cells.map(({ rpm, teeth, suggested }) => [place(rpm, teeth), suggested]));
}

/** The baseline: both cells of every fall along either axis. It counts as right when either is the slip. */
function falling({ speeds, cells }: Sheet) {
  const order = speeds.map((_, row) => row).sort((a, b) => Number(speeds[a]) - Number(speeds[b]));
  const blamed = new Map<string, undefined>();
  const compare = (first: number[], second: number[]) => {
    const [before, after] = [first, second].map(([row, column]) => Number(cells[row]?.[column] || NaN));
    if (after < before) for (const place of [first, second]) blamed.set(place.join("/"), undefined);
  };
  order.forEach((row, k) => {
    cells[row].forEach((_, column) => {
      compare([row, column], [row, column + 1]);
      compare([row, column], [order[k + 1], column]);
    });
  });
  return blamed;
}

function measureSlips(sheets: Sheet[], seeds: number[], judge: (sheet: Sheet) => Map<string, number | undefined>) {
  const sum = { cells: 0, alarms: 0, slips: 0, found: 0, suggested: 0, blamed: 0 };
  sheets.forEach((sheet, k) => {
    const alarms = judge(sheet);
    sum.cells += sheet.cells.flat().filter(Boolean).length;
    sum.alarms += alarms.size;
    for (const seed of seeds) {
      const spoilt = structuredClone(sheet);
      const slips = pickSlips(sheet.cells, 3, seeded(seed * 1000 + k));
      for (const { row, column, typed } of slips) spoilt.cells[row][column] = typed;
      const blamed = judge(spoilt);
      for (const { row, column, right, lastDigit } of slips) {
        const miss = Math.abs((blamed.get(`${row}/${column}`) ?? NaN) - Number(right));
        sum.slips++;
        if (blamed.delete(`${row}/${column}`)) sum.found++;
        if (miss <= Math.max(0.005 * Number(right), 1.5 * lastDigit)) sum.suggested++;
      }
      sum.blamed += [...blamed.keys()].filter((place) => !alarms.has(place)).length;
    }
  });
  return {
    tables: sheets.length,
    cells: sum.cells,
    slips: sum.slips,
    found: percent(sum.found, sum.slips),
    "good suggestion": percent(sum.suggested, sum.found),
    "false alarms per 10,000": +((10_000 * sum.alarms) / sum.cells).toFixed(2),
    "blamed per 100": +((100 * sum.blamed) / sum.slips).toFixed(2),
  };
}

function measureBroadFault(sheets: Sheet[], seeds: number[], { cause, spoil }: BroadFault) {
  const sum = { faults: 0, found: 0, named: 0, blamed: 0 };
  sheets.forEach((sheet, k) => {
    for (const seed of seeds.slice(0, 5)) {
      const random = seeded(seed * 1000 + k);
      const spoilt = structuredClone(sheet);
      let places: string[] | undefined;
      for (let attempt = 0; attempt < 50 && !places; attempt++) {
        places = spoil(
          spoilt,
          Math.floor(random() * sheet.speeds.length),
          Math.floor(random() * sheet.teeth.length),
          random,
        );
      }
      if (!places) continue;
      const faults = faultsIn(spoilt);
      const blamed = [...blamedBy(faults, spoilt).keys()];
      const hits = blamed.filter((place) => places.includes(place)).length;
      sum.faults++;
      if (cause ? hits > 0 : hits === places.length) sum.found++;
      if (cause ? hits > 0 && faults.length === 1 && faults[0].cause === cause : faults.length === places.length)
        sum.named++;
      if (hits < blamed.length) sum.blamed++;
    }
  });
  return {
    faults: sum.faults,
    found: percent(sum.found, sum.faults),
    "one finding each, rightly named": percent(sum.named, sum.faults),
    "a sound cell blamed too": percent(sum.blamed, sum.faults),
  };
}

/** Each table is reprinted in the habit five times. Its slips are seeded after that, and so count its own digits. */
function measureHabit(sheets: Sheet[], seeds: number[], habit: Habit) {
  const reprints = seeds.slice(0, 5).flatMap((seed) => sheets.map((sheet, k) => habit(sheet, seeded(seed * 1000 + k))));
  return measureSlips(reprints, seeds.slice(0, 1), (sheet) => blamedBy(faultsIn(sheet), sheet));
}

export function benchDetection(firstSeed: number) {
  const seeds = Array.from({ length: 20 }, (_, k) => firstSeed + k);
  const sets = tableSets(firstSeed);
  const sound = sets["sound as printed"];
  console.log(`Three slips a table, seeds ${seeds[0]} to ${seeds.at(-1)}, each table alone with no metadata`);
  console.table({
    ...Object.fromEntries(
      Object.entries(sets).map(([name, sheets]) => [
        name,
        measureSlips(sheets, seeds, (sheet) => blamedBy(faultsIn(sheet), sheet)),
      ]),
    ),
    "sound, by monotonicity alone": measureSlips(sound, seeds, falling),
  });
  console.log("Other makers' habits, in the tables that are sound as printed");
  console.table(
    Object.fromEntries(Object.entries(habits).map(([name, habit]) => [name, measureHabit(sound, seeds, habit)])),
  );
  console.log("Broader faults, one at a time, in the tables that are sound as printed");
  console.table(
    Object.fromEntries(
      Object.entries(broadFaults).map(([name, fault]) => [name, measureBroadFault(sound, seeds, fault)]),
    ),
  );
}
