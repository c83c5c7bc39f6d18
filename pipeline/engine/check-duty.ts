import { own, type Dataset } from "./dataset.js";
import { defaults, idlerPositions, type Duty } from "./duty.js";
import { unknownProfile, unknownSource } from "./lookup.js";
import { refuse, type Refusal } from "./result.js";

interface Limits {
  readonly name: string;
  /** The least value allowed; without it, anything above zero. */
  readonly min?: number;
  readonly max?: number;
  readonly whole?: true;
}

type NumberField = { [F in keyof Duty]-?: Duty[F] extends number | undefined ? F : never }[keyof Duty];

/** Far beyond any drive, and far within what arithmetic can hold. */
const [smallest, largest] = [1e-9, 1e9];

const limits: Readonly<Record<NumberField, Limits>> = {
  rpm: { name: "The speed" },
  powerKw: { name: "The power" },
  torqueNm: { name: "The torque" },
  inertiaKgM2: { name: "The inertia" },
  rampSeconds: { name: "The ramp time" },
  rampFromRpm: { name: "The speed at the start of the ramp", min: 0 },
  ratio: { name: "The ratio (large teeth over small, also for a speed-up)", min: 1 },
  ratioTolerancePercent: { name: "The ratio tolerance", min: 0, max: 100 },
  centreMm: { name: "The centre distance" },
  minCentreMm: { name: "The least centre distance" },
  maxCentreMm: { name: "The greatest centre distance" },
  minSmallDiameterMm: { name: "The least diameter of the small pulley" },
  maxSmallDiameterMm: { name: "The greatest diameter of the small pulley" },
  maxLargeDiameterMm: { name: "The greatest diameter of the large pulley" },
  maxWidthMm: { name: "The greatest width" },
  hoursPerDay: { name: "Hours a day", max: 24 },
  hoursPerYear: { name: "Hours a year", max: 8784 },
  startsPerDay: { name: "Starts a day", min: 0 },
  peakPercent: { name: "The peak output, in per cent of rated,", min: 100 },
  motorKw: { name: "The motor's power" },
  flanges: { name: "The number of flanged pulleys", min: 0, max: 2, whole: true },
  smallTeeth: { name: "The small pulley's teeth", whole: true },
  largeTeeth: { name: "The large pulley's teeth", whole: true },
  beltTeeth: { name: "The belt's teeth", whole: true },
  serviceFactor: { name: "The service factor" },
  perProfile: { name: "The number of drives a profile", whole: true },
};

const otherFields = ["speedUp", "stockLengthsMm", "machine", "driver", "idlers", "source", "profile", "ratingBy"];

function numberFault(value: unknown, { name, min, max = largest, whole }: Limits): string | undefined {
  if (typeof value !== "number" || !isFinite(value)) return `${name} must be a number.`;
  if (min === undefined && value <= 0) return `${name} must be above zero, not ${value}.`;
  if (value < (min ?? smallest)) return `${name} must be at least ${min ?? smallest}, not ${value}.`;
  if (value > max) return `${name} must be at most ${max}, not ${value}.`;
  return whole && !Number.isInteger(value) ? `${name} must be a whole number, not ${value}.` : undefined;
}

function fieldFault(duty: Duty): string | undefined {
  for (const field of Object.keys(duty)) {
    if (!own(limits, field) && otherFields.indexOf(field) < 0) return `A duty has no field "${field}".`;
  }
  for (const field of Object.keys(limits) as NumberField[]) {
    const fault = (duty[field] !== undefined || field === "rpm") && numberFault(duty[field], limits[field]);
    if (fault) return fault;
  }
  const { stockLengthsMm = [], idlers = [], speedUp = false, ratingBy = "table" } = duty;
  if (![stockLengthsMm, idlers].every(Array.isArray)) return "Stock lengths and idlers must be lists.";
  if (idlers.some((idler) => idlerPositions.indexOf(idler) < 0)) {
    return `An idler must be one of ${idlerPositions.join(", ")}.`;
  }
  if (typeof speedUp !== "boolean") return "speedUp must be true or false.";
  if (["table", "formula"].indexOf(ratingBy) < 0) return 'ratingBy must be "table" or "formula".';
  return stockLengthsMm.map((length) => numberFault(length, { name: "A stock length" })).find(Boolean);
}

function conflict(duty: Duty): string | undefined {
  const exceeds = (low?: number, high?: number): boolean => low !== undefined && high !== undefined && low > high;
  if ([duty.powerKw, duty.torqueNm, duty.inertiaKgM2].filter((load) => load !== undefined).length !== 1) {
    return "Give exactly one load: a power, a torque, or an inertia with its ramp time.";
  }
  if ((duty.inertiaKgM2 === undefined) !== (duty.rampSeconds === undefined)) {
    return "An inertia and a ramp time must be given together.";
  }
  if (duty.rampFromRpm === duty.rpm) return "The ramp must start from another speed than it ends at.";
  if (exceeds(duty.smallTeeth, duty.largeTeeth)) return "The large pulley has fewer teeth than the small one.";
  if (exceeds(duty.minSmallDiameterMm, duty.maxSmallDiameterMm)) return "The least diameter is above the greatest.";
  if (exceeds(duty.minCentreMm, duty.maxCentreMm)) return "The least centre distance is above the greatest.";
  if (exceeds(duty.minCentreMm, duty.centreMm) || exceeds(duty.centreMm, duty.maxCentreMm)) {
    return "The centre distance is outside its own range.";
  }
  return undefined;
}

function unknownTerm(kind: string, terms: Readonly<Record<string, string>>, id?: string): string | undefined {
  if (id === undefined || own(terms, id) !== undefined) return undefined;
  const words = String(id)
    .toLowerCase()
    .split(/[^a-z]+/)
    .filter((word) => word.length > 2);
  const near = Object.keys(terms).filter((term) => words.some((word) => term.indexOf(word) >= 0));
  return `There is no ${kind} "${id}".${near.length > 0 ? ` Similar: ${near.join(", ")}.` : ""}`;
}

/** Callers in JavaScript and in forms can pass anything, so nothing is taken on trust. */
export function checkDuty(dataset: Dataset, duty: Duty): Refusal | undefined {
  if (typeof duty !== "object" || duty === null) return refuse("invalid-input", "A duty must be an object.");
  const fault =
    fieldFault(duty) ??
    conflict(duty) ??
    unknownTerm("machine", dataset.machines, duty.machine) ??
    unknownTerm("driver", dataset.drivers, duty.driver);
  if (fault) return refuse("invalid-input", fault);
  if (duty.source !== undefined && !own(dataset.sources, duty.source)) return unknownSource(dataset, duty.source);
  if (duty.profile !== undefined && !own(dataset.profiles, duty.profile)) return unknownProfile(dataset, duty.profile);
  return undefined;
}

/** The defaults that a duty leaves the search to use. */
export function assumptionsOf(duty: Duty): string[] {
  const said: string[] = [];
  if (duty.serviceFactor === undefined) {
    if (duty.machine === undefined) said.push(`No machine given: ${defaults.machine}, a moderate load.`);
    if (duty.driver === undefined) said.push(`No driver given: ${defaults.driver}.`);
    if (duty.hoursPerDay === undefined) said.push(`No hours given: ${defaults.hoursPerDay} a day.`);
    if (duty.driver === "servo-motor" && duty.peakPercent === undefined) {
      said.push(`No peak output given: ${defaults.peakPercent} % of rated.`);
    }
  }
  if (duty.ratio === undefined && (duty.smallTeeth === undefined || duty.largeTeeth === undefined)) {
    said.push(`No ratio given: ${defaults.ratio}.`);
  }
  if (duty.beltTeeth === undefined) {
    if ((duty.centreMm ?? duty.minCentreMm ?? duty.maxCentreMm) === undefined) {
      said.push("No centre distance given: the sum of the two pitch diameters.");
    }
    if (!duty.stockLengthsMm) {
      said.push(
        "The catalogues list no stock lengths, so a belt may have any whole number of teeth. Check that it is sold.",
      );
    }
  }
  return said;
}
