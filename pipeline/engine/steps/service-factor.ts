import { tableOf, type Belt, type BoundStep } from "../belt.js";
import type { FactorData, FactorKind } from "../dataset.js";
import { defaults, type Duty } from "../duty.js";
import { lookUp, type Hit } from "../lookup.js";
import type { Query } from "../match.js";
import { refuse, show, tidy, type Refusal } from "../result.js";
import type { Memo, Sheet, Stage } from "../work.js";

/** The part of a duty that a service factor depends on, with the drive's real ratio. */
interface Service {
  readonly duty: Duty;
  readonly profile: string;
  readonly ratio: number;
  readonly sheet?: Sheet;
}

/** The answer to the first query that the table has one for, or the refusal of the last. */
function read({ profile, sheet }: Service, table: FactorData, name: string, ...queries: Query[]): Hit | Refusal {
  let hit: Hit | Refusal = refuse("not-listed", `${table.table} has no entry.`);
  for (const query of queries) {
    hit = lookUp(table, { profile, ...query });
    if (hit.ok) sheet?.read(name, hit, query);
    if (hit.ok || hit.code === "withheld") break;
  }
  return hit;
}

function loadFactor(service: Service, step: BoundStep, table: FactorData): Hit | Refusal {
  const { machine = defaults.machine, driver = defaults.driver, hoursPerDay = defaults.hoursPerDay } = service.duty;
  const { peakPercent, motorKw = 0 } = service.duty;
  const drivers = tableOf(step, "driver-class");
  const byPeak = peakPercent === undefined ? [] : [{ peakPercent }];
  // A motor of unknown size counts as the smallest, which the catalogues class as the harshest.
  const driverClass = drivers && read(service, drivers, "Driver class", ...byPeak, { driver, motorKw });
  if (driverClass && !driverClass.ok) return driverClass;
  const machines = tableOf(step, "machine-class");
  const machineClass = machines && read(service, machines, "Machine class", { machine });
  if (machineClass && !machineClass.ok) return machineClass;

  const isServo = driver === "servo-motor";
  return read(service, table, "Load factor", {
    ...(machineClass ? { machineClass: machineClass.value } : { machine }),
    ...(driverClass ? { driverClass: driverClass.value } : { driver }),
    peakPercent: peakPercent ?? (isServo ? defaults.peakPercent : undefined),
    hoursPerDay,
  });
}

function sum(hits: readonly (Hit | Refusal)[]): number | Refusal {
  let total = 0;
  for (const hit of hits) {
    if (!hit.ok) return hit;
    total += hit.value;
  }
  return total;
}

/** The first idler of each row of the table is free, and each further one adds the row's value. */
function extraIdlers({ duty, profile, sheet }: Service, table: FactorData): number | Refusal {
  const hits = (duty.idlers ?? []).map((idler) => lookUp(table, { profile, idler }));
  const rowOf = (hit: Hit | Refusal): unknown => hit.ok && hit.at?.part.rows[hit.at.row];
  const value = sum(hits.filter((hit, index) => !hit.ok || hits.map(rowOf).indexOf(rowOf(hit)) < index));
  if (typeof value === "number" && hits.length > 0) {
    const formula = "for each idler after the first on its face of the belt";
    const found = hits.filter((hit): hit is Hit => hit.ok);
    sheet?.add({ name: "Idler addition", symbol: table.symbol, value: tidy(value), formula }, ...found.slice(0, 1));
  }
  return value;
}

const additions: { readonly [K in FactorKind]?: (service: Service, table: FactorData) => number | Refusal } = {
  "ratio-addition"(service, table) {
    const { ratio, duty } = service;
    const hit = read(service, table, "Ratio addition", { ratio }, ...(duty.speedUp ? [{ speedUpRatio: ratio }] : []));
    if (hit.ok) return hit.value;
    // A table of speed-up ratios adds nothing to a reduction.
    return hit.code === "not-listed" && !duty.speedUp ? 0 : hit;
  },
  "idler-addition": (service, table) =>
    sum((service.duty.idlers ?? []).map((idler) => read(service, table, "Idler addition", { idler }))),
  "extra-idler-addition": extraIdlers,
  "hours-addition"(service, table) {
    const { hoursPerDay = defaults.hoursPerDay, hoursPerYear } = service.duty;
    const seasonal = hoursPerYear === undefined ? undefined : lookUp(table, { profile: service.profile, hoursPerYear });
    const isSeasonal = seasonal?.ok && seasonal.at !== undefined;
    return sum([read(service, table, "Hours addition", isSeasonal ? { hoursPerYear } : { hoursPerDay })]);
  },
  "start-stop-addition"(service, table) {
    const { startsPerDay = defaults.startsPerDay } = service.duty;
    return sum([read(service, table, "Start-stop addition", { startsPerDay })]);
  },
  "low-speed-addition"(service, table) {
    const hit = read(service, table, "Low-speed addition", { rpm: service.duty.rpm });
    return hit.ok ? hit.value : hit.code === "not-listed" ? 0 : hit;
  },
};

function startStopMultiplier(service: Service, table: FactorData): number | Refusal {
  const { startsPerDay = defaults.startsPerDay } = service.duty;
  const hit = read(service, table, "Start-stop multiplier", { startsPerDay });
  return hit.ok ? hit.value : hit.code === "not-listed" ? 1 : hit;
}

/** A servo or spindle factor replaces the whole sum. A servo must pass at rated and at peak torque. */
function motorFactor(service: Service, table: FactorData): number | Refusal | undefined {
  const { driver = defaults.driver, peakPercent = defaults.peakPercent } = service.duty;
  const rated = read(service, table, "Motor factor", { driver, item: "rated" });
  if (!rated.ok) return rated.code === "not-listed" ? undefined : rated;
  const peak = read(service, table, "Motor factor", { driver, item: "peak" });
  if (!peak.ok && peak.code !== "not-listed") return peak;
  const value = tidy(Math.max(rated.value, peak.ok ? (peak.value * peakPercent) / 100 : 0));
  const formula = peak.ok ? `the greater of ${rated.value} and ${peak.value} × ${peakPercent} %` : "the motor factor";
  service.sheet?.add({ name: "Service factor", symbol: table.symbol, value, formula });
  return value;
}

export function serviceFactorOf(
  belt: Belt,
  duty: Duty,
  ratio: number,
  sheet?: Sheet,
  memo: Memo = {},
): number | Refusal {
  const step = belt.steps["service-factor"];
  const table = tableOf(step, "service-factor");
  if (!step || !table) {
    return refuse(
      "not-listed",
      `${belt.source.name} has no service factors for ${belt.profile}; give a service factor.`,
    );
  }
  const service = { duty, profile: belt.profile, ratio, sheet };
  const motors = tableOf(step, "motor-factor");
  const special = motors && motorFactor(service, motors);
  if (special !== undefined) return special;

  const load = (memo.load ??= loadFactor(service, step, table));
  if (!load.ok) return refuse(load.code, `${load.reason} Give a service factor, or a like machine and driver.`);
  const multipliers = tableOf(step, "start-stop-multiplier");
  const multiplier = multipliers ? startStopMultiplier(service, multipliers) : 1;
  if (typeof multiplier !== "number") return multiplier;

  let total = load.value * multiplier;
  let formula = multiplier === 1 ? String(load.value) : `${load.value} × ${multiplier}`;
  for (const term of step.tables) {
    const addition = additions[term.kind]?.(service, term);
    if (addition === undefined) continue;
    if (typeof addition !== "number") return addition;
    total += addition;
    if (sheet && addition !== 0) formula += ` ${addition < 0 ? "−" : "+"} ${show(Math.abs(addition))}`;
  }
  if (formula === String(load.value)) formula = "the load factor, with no addition";
  if (duty.idlers?.length && !tableOf(step, "idler-addition") && !tableOf(step, "extra-idler-addition")) {
    sheet?.warn("This source adds nothing to the service factor for idlers.");
  }
  sheet?.add({ name: "Service factor", symbol: step.symbol, value: tidy(total), formula, clause: step.clause });
  return tidy(total);
}

export const designPower: Stage = ({ belt, duty, figures, memo, sheet }) => {
  const value = duty.serviceFactor ?? serviceFactorOf(belt, duty, figures.ratio, sheet, memo);
  if (typeof value !== "number") return value;
  if (value < 1) sheet?.warn("A service factor under 1 sizes the belt for less than its load.");
  if (duty.serviceFactor !== undefined) sheet?.add({ name: "Service factor", value, formula: "as given" });
  figures.serviceFactor = value;
  figures.designPowerKw = tidy(figures.powerKw * value);
  const formula = "power × service factor";
  sheet?.add({ name: "Design power", symbol: "Pd", value: figures.designPowerKw, unit: "kW", formula });
  return undefined;
};
