import { tableOf, type BoundStep } from "../belt.js";
import type { FactorData } from "../dataset.js";
import { defaults, type Duty } from "../duty.js";
import { hitsFor, lookUp, safest, type Hit } from "../lookup.js";
import { anyName, type Query } from "../match.js";
import { refuse, type Refusal } from "../result.js";
import type { Sheet } from "../sheet.js";

/** The part of a duty that a service factor depends on, with the drive's real ratio and speed. */
export interface Service {
  readonly duty: Duty;
  readonly profile: string;
  readonly sourceName: string;
  readonly ratio: number;
  readonly rpm: number;
  readonly sheet?: Sheet;
}

export type Party = "machine" | "driver";

interface Load {
  readonly ok: true;
  readonly value: number;
  readonly lacks: readonly Party[];
}

/** The answer to the first query that the table has one for, or the refusal of the last. */
export function read({ profile, sheet }: Service, table: FactorData, name: string, ...queries: Query[]): Hit | Refusal {
  let hit: Hit | Refusal = refuse("not-listed", "");
  for (const query of queries) {
    hit = lookUp(table, { profile, ...query });
    if (hit.ok) sheet?.read(name, hit, query);
    if (hit.ok || hit.code === "withheld") break;
  }
  return hit;
}

/** The harshest class that any of the queries gives, or where the table lacks the first, the harshest that it has. */
function classOf(
  service: Service,
  table: FactorData,
  name: string,
  queries: Query[],
): (Hit & { isListed: boolean }) | Refusal {
  const { profile, sheet } = service;
  const found = queries.map((query) => lookUp(table, { profile, ...query }));
  const withheld = found.find((hit): hit is Refusal => !hit.ok && hit.code === "withheld");
  if (withheld) return withheld;
  const isListed = found[0]?.ok === true;
  const hit = safest(isListed ? found.filter((one): one is Hit => one.ok) : hitsFor(table, profile));
  if (!hit) return refuse("not-listed", `The table "${table.name}" has no entry for ${profile}.`);
  if (isListed) sheet?.read(name, hit, queries[found.indexOf(hit)] ?? {});
  else sheet?.add({ name, symbol: table.symbol, value: hit.value, formula: "the harshest" }, hit);
  return { ...hit, isListed };
}

function driverQueries({ driver, peakPercent, motorKw = 0 }: Duty): Query[] {
  // A motor of unknown size counts as the smallest, which the catalogues class as the harshest.
  const byName = { driver: driver ?? defaults.driver, motorKw };
  if (peakPercent === undefined) return [byName];
  return driver === undefined ? [{ peakPercent }, byName] : [byName, { peakPercent }];
}

/** What to take as the harshest, in turn, until a table that names machines or drivers itself has a value. */
const standIns: readonly (readonly Party[])[] = [[], ["driver"], ["machine"], ["machine", "driver"]];

/** The factor for a machine and its driver. One that the source does not list takes the harshest class. */
export function loadFactor(service: Service, step: BoundStep, table: FactorData): Load | Refusal {
  const { duty, sheet } = service;
  const { machine = defaults.machine, driver = defaults.driver, hoursPerDay = defaults.hoursPerDay } = duty;
  const [drivers, machines] = [tableOf(step, "driver-class"), tableOf(step, "machine-class")];
  const driverClass = drivers && classOf(service, drivers, "Driver class", driverQueries(duty));
  if (driverClass && !driverClass.ok) return driverClass;
  const machineClass = machines && classOf(service, machines, "Machine class", [{ machine }]);
  if (machineClass && !machineClass.ok) return machineClass;

  const queryWith = (unlisted: readonly Party[]): Query => {
    const named = { machine, driver };
    for (const party of unlisted) named[party] = anyName;
    const hasPeak = named.driver === "servo-motor" || named.driver === anyName;
    // A cell that is blank in the driver's class is read in the harshest.
    const classes = drivers && named.driver === anyName ? safest(hitsFor(drivers, service.profile)) : driverClass;
    return {
      ...(machineClass ? { machineClass: machineClass.value } : { machine: named.machine }),
      ...(classes ? { driverClass: classes.value } : { driver: named.driver }),
      peakPercent: drivers ? duty.peakPercent : (duty.peakPercent ?? (hasPeak ? defaults.peakPercent : undefined)),
      hoursPerDay,
    };
  };
  let first: Refusal | undefined;
  for (const unlisted of standIns) {
    const hit = read(service, table, "Load factor", queryWith(unlisted));
    if (!hit.ok && hit.code === "withheld") return hit;
    if (!hit.ok) {
      first ??= hit;
      continue;
    }
    const classes = { machine: machineClass, driver: driverClass };
    const lacks = (["machine", "driver"] as const).filter(
      (party) => unlisted.indexOf(party) >= 0 || classes[party]?.isListed === false,
    );
    for (const party of lacks) {
      const name = { machine, driver }[party];
      sheet?.warn(`${service.sourceName} does not list the ${party} ${name} here, so its harshest class is used.`);
    }
    return { ok: true, value: hit.value, lacks };
  }
  return first ?? refuse("not-listed", "");
}
