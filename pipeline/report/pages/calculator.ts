import type { Dataset } from "../../engine/dataset.js";
import { defaults, idlerPositions, type Duty } from "../../engine/duty.js";
import { compareText } from "../../model/place.js";
import { capitalized, count } from "../../model/wording.js";
import type { CalculatorData } from "../browser/data.js";
import { isOpen } from "../findings/entry.js";
import { entryPath } from "../findings/view.js";
import type { Page, Site } from "../site.js";

export const dataScriptPath = "assets/dataset.js";

interface Field {
  readonly name: keyof Duty;
  readonly label: string;
  /** How the script reads its text. */
  readonly kind: "number" | "numbers" | "name" | "names" | "flag";
  readonly value?: string;
  readonly options?: readonly { readonly value: string; readonly name: string; readonly isChosen: boolean }[];
}

const number = (name: keyof Duty, label: string, value = ""): Field => ({ name, label, value, kind: "number" });

function choice(name: keyof Duty, label: string, options: readonly (readonly [string, string])[], chosen = ""): Field {
  return {
    name,
    label,
    kind: "name",
    options: options.map(([value, name]) => ({ value, name, isChosen: value === chosen })),
  };
}

function termChoice(name: "machine" | "driver", terms: Dataset["machines"]): Field {
  const sorted = Object.entries(terms).sort((a, b) => compareText(a[1], b[1]));
  return choice(name, capitalized(name), [["", "Not given"], ...sorted], defaults[name]);
}

function idlerChoice(): Field {
  const pairs = idlerPositions.flatMap((first, index) =>
    idlerPositions.slice(index).map((second) => `${first},${second}`),
  );
  const named = [...idlerPositions, ...pairs].map(
    (value) => [value, capitalized(value.replaceAll("-", " side, ").replace(/,(?! )/, " + "))] as const,
  );
  return { ...choice("idlers", "Idlers", [["", "None"], ...named]), kind: "names" };
}

function formOf({ machines, drivers, sources, profiles, tradeSizeCredits }: Dataset): object {
  const groups = {
    // The script brings the main fields of its mode out of these.
    "Load in place of a power": [
      number("powerKw", "Power, kW", "2.2"),
      number("torqueNm", "Torque, N·m"),
      number("inertiaKgM2", "Inertia, kg·m²"),
      number("rampSeconds", "Ramp time, s"),
      number("rampFromRpm", "Ramp from, rpm"),
      number("rpm", "Small pulley, rpm", "1430"),
    ],
    Service: [
      number("hoursPerDay", "Hours a day", "24"),
      termChoice("machine", machines),
      termChoice("driver", drivers),
      {
        ...choice("speedUp", "Driving pulley", [
          ["", "Small"],
          ["true", "Large (speed-up)"],
        ]),
        kind: "flag",
      },
      idlerChoice(),
      number("startsPerDay", "Starts a day"),
      number("hoursPerYear", "Hours a year"),
      number("peakPercent", "Peak output, %"),
      number("motorKw", "Motor power, kW"),
      number("flanges", "Flanged pulleys"),
    ],
    Limits: [
      number("ratio", "Ratio, large ÷ small", "4"),
      number("centreMm", "Centre distance, mm", "500"),
      number("minMargin", "Least margin"),
      number("ratioTolerancePercent", "Ratio tolerance, %"),
      number("minCentreMm", "Least centre, mm"),
      number("maxCentreMm", "Greatest centre, mm"),
      number("minSmallDiameterMm", "Least small ⌀, mm"),
      number("maxSmallDiameterMm", "Greatest small ⌀, mm"),
      number("maxLargeDiameterMm", "Greatest large ⌀, mm"),
      number("maxWidthMm", "Greatest width, mm"),
    ],
    Sizes: [
      choice("sizes", "Sizes", [
        ["", "Sold ones first"],
        ["any", "Any"],
      ]),
      { ...number("stockLengthsMm", "Stock lengths, mm"), kind: "numbers" },
      { ...number("stockPulleyTeeth", "Stock pulleys, teeth"), kind: "numbers" },
      number("perProfile", "Drives a profile"),
    ],
    Fitting: [number("tensionN", "Installation tension, N"), number("beltMassKgPerM", "Belt mass, kg/m")],
    "Fixed choices": [
      choice("source", "Source", [
        ["", "Not given"],
        ...Object.entries(sources).map(([id, { name }]) => [id, name] as const),
      ]),
      choice("profile", "Profile", [["", "Not given"], ...Object.keys(profiles).map((name) => [name, name] as const)]),
      number("smallTeeth", "Small pulley, teeth"),
      number("largeTeeth", "Large pulley, teeth"),
      number("beltTeeth", "Belt, teeth"),
      number("widthMm", "Belt width, mm"),
      number("serviceFactor", "Service factor"),
      choice("ratingBy", "Rating by", [
        ["", "Table"],
        ["formula", "Formula"],
      ]),
    ],
  };
  return { credits: tradeSizeCredits, groups: Object.entries(groups).map(([name, fields]) => ({ name, fields })) };
}

export function calculatorPage({ dataset, entries }: Site): Page {
  const errors = count(entries.filter((entry) => isOpen(entry, "error")).length, "open error");
  const view = { form: dataset && formOf(dataset), errors };
  const scripts = dataset ? [dataScriptPath, "assets/calculator.js"] : [];
  return {
    path: "calculator.html",
    title: "Drive calculator",
    template: "calculator",
    view,
    scripts,
    printStyle: "paper.css",
  };
}

export function dataScript({ dataset, sheets, entries }: Site): string {
  const data: Partial<CalculatorData> = {
    dataset,
    pages: sheets.map(({ source, table, kind, path }) => ({
      source: source.id,
      table: table.id,
      path,
      ...(kind === "rating" && {
        rpm: table.rows.map(({ rpm }) => rpm.value ?? null),
        teeth: table.columns.map(({ teeth }) => teeth.value ?? null),
      }),
    })),
    errata: Object.fromEntries(
      entries.flatMap((entry) => (entry.erratum ? [[entry.erratum.id, entryPath(entry)]] : [])),
    ),
  };
  // Parsed, not evaluated, so that a name such as "__proto__" stays a name.
  return `const pitchlineData = JSON.parse(${JSON.stringify(JSON.stringify(data)).replaceAll("<", "\\u003c")});\n`;
}
