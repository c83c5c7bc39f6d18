import { design } from "../../engine/design.js";
import type { Design, DesignResult } from "../../engine/drive.js";
import type { Duty } from "../../engine/duty.js";
import { count } from "../../model/wording.js";
import { comparisonOf, rejectionsOf } from "./comparison.js";
import { fieldsOf, find, html, readQuery, writeQuery, type Field } from "./dom.js";
import { stepsOf } from "./steps.js";

const form = find<HTMLFormElement>("#duty");
const data = pitchlineData;
const loads = [["powerKw"], ["torqueNm"], ["inertiaKgM2", "rampSeconds", "rampFromRpm"]];

function valueOf({ value, dataset }: Field): unknown {
  const words = value.split(/[\s,;]+/).filter(Boolean);
  switch (dataset.kind) {
    case "number":
      return Number(value);
    case "numbers":
      return words.map(Number);
    case "names":
      return words;
    case "flag":
      return value === "true";
    default:
      return value;
  }
}

/** The engine checks the duty, and says what is wrong with it. */
function readDuty(): Duty {
  const filled = fieldsOf(form).filter(({ value }) => value.trim() !== "");
  return Object.fromEntries(filled.map((field) => [field.name, valueOf(field)])) as unknown as Duty;
}

function section(title: string, parts: readonly HTMLElement[]): HTMLElement[] {
  return parts.length > 0 ? [html("h2", {}, title), ...parts] : [];
}

function showResult(duty: Duty, result: DesignResult, shown: ReadonlyMap<string, Design>): void {
  const answers = Array.from(shown.values(), (drive) => ({ data, duty, design: drive }));
  const choose = (drive: Design): void => {
    showResult(duty, result, new Map([...shown, [drive.source, drive]]));
    find(`select[data-source="${CSS.escape(drive.source)}"]`).focus();
  };
  const notes = [...result.assumptions, `Ranking: ${result.ranking}`].map((note) => html("li", {}, note));
  find("#result").replaceChildren(
    ...(result.ok ? [comparisonOf(answers, result, choose), html("ul", { class: "quiet" }, ...notes)] : []),
    ...section(
      "Calculation",
      answers.map((answer, index) => stepsOf(answer, index === 0)),
    ),
    ...section("Ruled out", rejectionsOf(data, result)),
  );
}

function calculate(): void {
  const duty = readDuty();
  const result = design(data.dataset, duty);
  const best = new Map<string, Design>();
  for (const drive of result.designs) if (!best.has(drive.source)) best.set(drive.source, drive);
  const status = find("#status");
  status.className = `headline ${result.ok ? "accepted" : "open"}`;
  status.textContent = result.ok
    ? `${count(result.designs.length, "drive")} from ${count(best.size, "source")}. Each column starts with its source's best.`
    : result.reason;
  showResult(duty, result, best);
}

form.hidden = false;
readQuery(form);
for (const group of form.querySelectorAll("details")) {
  group.open = fieldsOf(form).some((field) => field.value !== "" && group.contains(field));
}
calculate();
form.addEventListener("input", ({ target }) => {
  // A duty has one load, so typing one clears the others.
  const typed = loads.find((names) => target instanceof HTMLInputElement && names.includes(target.name));
  const others = typed ? loads.filter((names) => names !== typed).flat() : [];
  for (const field of fieldsOf(form)) if (others.includes(field.name)) field.value = "";
});
form.addEventListener("submit", (event) => {
  event.preventDefault();
  calculate();
  writeQuery(form);
});
