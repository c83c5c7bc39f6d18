import type { Duty } from "../../engine/duty.js";
import { parseQuantity } from "../../engine/quantity.js";
import { plain } from "../../format/plain.js";
import { listOf, quote, roughly } from "../../model/wording.js";
import { fieldsOf, find, html, type Field } from "./dom.js";
import { isMode, isUsed, modes, type Mode } from "./modes.js";

/** What the address holds besides a duty. */
const pageKeys = ["mode", "drive"];

/** A duty has one load, and a layout one length, so typing one of these clears its rivals. */
const loads = [["powerKw"], ["torqueNm"], ["inertiaKgM2", "rampSeconds", "rampFromRpm"]];
const lengths = [["beltTeeth"], ["centreMm"]];

export interface Reading {
  readonly duty: Duty;
  /** Each filled field as its label and its text. */
  readonly given: readonly (readonly [string, string])[];
  /** The first field that holds no number, and why. */
  readonly fault?: { readonly field: Field; readonly reason: string };
}

const labelOf = (field: Field): string => field.closest("label")?.firstChild?.textContent?.trim() ?? field.name;

/** Takes away the fields that a mode has no use for, and brings its main ones into view. */
function arrange(form: HTMLFormElement, mode: Mode): void {
  const labels = new Map(fieldsOf(form).map((field) => [field.name, field.closest("label") ?? field]));
  for (const [name, label] of labels) if (!isUsed(mode, name)) label.remove();
  find(".main", form).prepend(...modes[mode].main.flatMap((name) => labels.get(name) ?? []));
  form.dataset.mode = mode;
}

/** A choice that the list lacks is added to it as text, so that the engine can say what is wrong with it. */
function setValue(field: Field, text: string): void {
  const isListed = !(field instanceof HTMLSelectElement) || [...field.options].some(({ value }) => value === text);
  if (!isListed) field.append(html("option", { value: text }, text));
  field.value = text;
}

function clearRivals(form: HTMLFormElement, sets: readonly (readonly string[])[], typed: string): void {
  const others = sets.flat().includes(typed) ? sets.filter((names) => !names.includes(typed)).flat() : [];
  for (const field of fieldsOf(form)) if (others.includes(field.name)) field.value = "";
}

/** Sets the form up from an address, and says in sentences what of the address it could not use. */
export function openForm(form: HTMLFormElement, query: URLSearchParams): { mode: Mode; notices: string[] } {
  const asked = query.get("mode") ?? "design";
  const mode = isMode(asked) ? asked : "design";
  arrange(form, mode);
  const fields = fieldsOf(form);
  // An address with no duty leaves the form's example.
  if (fields.some(({ name }) => query.has(name))) {
    for (const field of fields) setValue(field, plain(query.get(field.name) ?? ""));
  }
  for (const group of form.querySelectorAll("details")) {
    const own = fields.filter((field) => group.contains(field));
    group.hidden = own.length === 0;
    group.open = own.some(({ value }) => value !== "");
  }
  form.addEventListener("input", ({ target }) => {
    if (target instanceof HTMLInputElement) clearRivals(form, mode === "geometry" ? lengths : loads, target.name);
  });
  form.hidden = false;

  const keys = [...new Set(query.keys())];
  const unknown = keys.filter((key) => !pageKeys.includes(key) && !fields.some(({ name }) => name === key));
  const repeated = keys.filter((key) => new Set(query.getAll(key)).size > 1);
  const notices = [
    mode !== asked && `The address asks for the mode ${quote(asked)}, which this calculator does not have.`,
    unknown.length > 0 &&
      `The address has ${listOf(unknown.map(quote))}, for which this form has no field. The answer leaves that out.`,
    repeated.length > 0 && `The address gives ${listOf(repeated.map(quote))} more than once. The first is used.`,
  ];
  return { mode, notices: notices.filter((notice) => notice !== false) };
}

/** The value of a field, or why its text is no number. Everything else is the engine's to judge. */
function valueOf({
  name,
  value,
  dataset: { kind },
}: Field): { ok: true; value: unknown } | { ok: false; reason: string } {
  const number = (text: string): ReturnType<typeof parseQuantity> => parseQuantity(text, name as keyof Duty);
  if (kind === "number") return number(value);
  if (kind === "names") return { ok: true, value: value.split(",") };
  if (kind === "flag") return { ok: true, value: ["true", "false"].includes(value) ? value === "true" : value };
  if (kind !== "numbers") return { ok: true, value };
  const items = value.split(/[,;]|\s(?=\d)/).flatMap((text) => (text.trim() ? number(text) : []));
  return items.find((item) => !item.ok) ?? { ok: true, value: items.map((item) => item.ok && item.value) };
}

export function readForm(form: HTMLFormElement): Reading {
  const filled = fieldsOf(form).filter(({ value }) => value.trim() !== "");
  const read = filled.map((field) => ({ field, ...valueOf(field) }));
  const duty = Object.fromEntries(read.map((one) => [one.field.name, one.ok ? one.value : NaN])) as unknown as Duty;
  const [fault] = read.flatMap(({ field, ...one }) =>
    one.ok ? [] : { field, reason: `${labelOf(field)} is ${quote(field.value)}. ${one.reason}` },
  );
  const given = filled.map((field): [string, string] => {
    const text = field instanceof HTMLSelectElement ? (field.selectedOptions[0]?.text ?? "") : field.value.trim();
    // A figure that was typed in another unit is given in the label's too.
    const value = duty[field.name as keyof Duty];
    const isConverted = typeof value === "number" && value !== Number(text);
    return [labelOf(field), isConverted ? `${roughly(value, 5)} (${text})` : text];
  });
  return { duty, given, fault };
}
