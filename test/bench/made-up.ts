import { sheetOf, type Sheet } from "../support/tables.js";
import type { Random } from "./slips.js";

const speedSets = [
  [10, 20, 50, 100, 200, 300, 400, 500, 700, 950, 1200, 1450, 1800, 2400, 2850, 3500, 4000, 5000, 6000],
  [870, 1160, 1750, 3450, 100, 200, 400, 600, 800, 1000, 1400, 2000, 2500, 3000, 4000, 4500],
  [20, 40, 60, 100, 200, 500, 1000, 1500, 2000, 3000, 4000, 6000, 8000, 10000, 12000, 14000],
  [100, 250, 500, 750, 1000, 1500, 2000, 3000],
];
const teethSets = [
  [22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 44, 48, 56, 64, 72, 80],
  [12, 14, 15, 16, 18, 20, 22, 24, 25, 26, 28, 30, 32, 36, 40],
  [18, 20, 24, 28, 32, 40, 48, 60],
];

/** A sound table from a random law of the kinds that makers use, in a random layout, unit and precision. */
export function madeUpSheet(random: Random): Sheet {
  const pick = <Item>(items: readonly Item[]) => items[Math.floor(random() * items.length)];
  const [speeds, teeth] = [pick(speedSets), pick(teethSets)];
  const fastest = Math.max(...speeds) * Math.max(...teeth);
  const [bending, fatigue, fling] = [random() * 0.5 * teeth[0], random() * 0.09, random() * 1.2];
  const [cappedBelowRpm, isTorque] = [pick([0, 0, 200]), random() < 0.2];
  const pull = (rpm: number, count: number) => {
    const speed = (Math.max(rpm, cappedBelowRpm) * count) / fastest;
    return 1 - bending / count - fatigue * Math.log(speed) - fling * speed ** 2;
  };
  const rating = (rpm: number, count: number) => pull(rpm, count) * count * (isTorque ? 1 : rpm);
  const scale = 10 ** (1 + 2 * random()) / rating(1000, 28);
  const decimals = pick([0, 1, 2]) + (scale * rating(1000, 28) < 100 ? 1 : 0);
  const print = pick([
    (value: number) => value.toFixed(decimals),
    (value: number) => String(Number(value.toFixed(decimals))),
    (value: number) => (Math.floor(value * 10 ** decimals) / 10 ** decimals).toFixed(decimals),
    (value: number) => (value < 1000 ? value.toPrecision(3) : String(Number(value.toPrecision(3)))),
  ]);
  return sheetOf(speeds, teeth, (rpm, count) => {
    const text = pull(rpm, count) > 0.25 ? print(scale * rating(rpm, count)) : "";
    return Number(text) > 0 ? text : "";
  });
}
