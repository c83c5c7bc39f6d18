import { findBelt } from "../../engine/belt.js";
import { own } from "../../engine/dataset.js";
import { defaults } from "../../engine/duty.js";
import { serviceFactorOf } from "../../engine/steps/service-factor.js";
import type { FactorTable } from "../../model/factor-table.js";
import type { Source } from "../../model/sources.js";
import { normalize } from "../../normalize/index.js";
import { defineRule } from "../define.js";

/** The source with no more tables than its service factors need, which spares normalizing the rest. */
function serviceTablesOf(source: Source): Source {
  const needed = source.method.flatMap(({ step, tables }) => (step === "service-factor" ? tables : []));
  const namesProfiles = ({ kind }: FactorTable): boolean => kind === "width-factor" || kind === "reference-width";
  return {
    ...source,
    ratings: [],
    factors: source.factors.filter((table) => needed.includes(table.id) || namesProfiles(table)),
  };
}

export const serviceSpread = defineRule({
  id: "factor/service-spread",
  scope: "sources",
  severity: "note",
  summary: "Vendors give different service factors for the same duty.",
  description:
    "Puts one duty to every source for each machine of the vocabulary: an ordinary AC motor at `rpm`, `hoursPerDay` " +
    "hours a day, ratio 1 and no idler. One note says how many machines get factors more than `tolerance` apart, " +
    "and gives the widest case.",
  options: { hoursPerDay: 8, rpm: 1450, tolerance: 0.15 },
  *check(sources, { hoursPerDay, rpm, tolerance }) {
    const methodical = sources.sources.filter(({ method }) => method.length > 0);
    if (methodical.length < 2) return;
    const dataset = normalize({ ...sources, sources: methodical.map(serviceTablesOf) });
    const families = methodical.flatMap(({ id, method, factors }) =>
      method.flatMap(({ step, profiles, tables }) => {
        const table = factors.find((found) => found.kind === "service-factor" && tables.includes(found.id));
        const isOffered = (name: string): boolean => own(dataset.profiles, name)?.sources[id] !== undefined;
        const belt = findBelt(dataset, id, (profiles ?? Object.keys(dataset.profiles)).find(isOffered) ?? "");
        return step === "service-factor" && table && belt.ok ? { table, belt } : [];
      }),
    );
    const cases = sources.vocabulary.machines.flatMap(({ id: machine }) => {
      const opinions = families
        .map(({ table, belt }) => ({ table, value: serviceFactorOf(belt, { machine, hoursPerDay, rpm }, 1) }))
        .flatMap(({ table, value }) => (typeof value === "number" ? { table, value } : []))
        .sort((a, b) => a.value - b.value);
      const [low, high] = [opinions[0], opinions.at(-1)];
      return low && high && low !== high ? { machine, low, high, spread: high.value - low.value } : [];
    });
    const differing = cases.filter(({ spread }) => spread > tolerance).sort((a, b) => b.spread - a.spread);
    if (!differing[0]) return;
    const { machine, low, high } = differing[0];
    const [from, to] = [low, high].map(({ table, value }) => `${value} (${table.source} ${table.id})`);
    yield {
      at: low.table,
      table: low.table,
      message:
        `With an ${defaults.driver} for ${hoursPerDay} h a day, service factors differ for ${differing.length} of ` +
        `${cases.length} machines, most for ${machine}: from ${from} to ${to}.`,
    };
  },
});
