import { count } from "../../model/wording.js";
import { fieldsOf, find, readQuery, writeQuery, type Field } from "./dom.js";

const form = find<HTMLFormElement>("#filters");
const findings = Array.from(document.querySelectorAll<HTMLElement>(".findings > li"), (element) => ({
  element,
  words: element.textContent.toLowerCase(),
}));

function passes({ element: { dataset }, words }: (typeof findings)[number], { name, value }: Field): boolean {
  if (value === "") return true;
  if (name === "search")
    return value
      .toLowerCase()
      .split(/\s+/)
      .every((word) => words.includes(word));
  return name === "profile"
    ? (JSON.parse(dataset.profiles ?? "[]") as string[]).includes(value)
    : dataset[name] === value;
}

function applyFilters(): void {
  const fields = fieldsOf(form);
  for (const finding of findings) finding.element.hidden = !fields.every((field) => passes(finding, field));
  const shown = findings.filter(({ element }) => !element.hidden).length;
  const all = count(findings.length, "finding");
  find("#shown").textContent = shown === findings.length ? all : `${shown} of ${all}`;
}

function clearFilters(): void {
  for (const field of fieldsOf(form)) field.value = "";
  applyFilters();
  writeQuery(form);
}

/** A link to a finding must show it, whatever is filtered. */
function revealTarget(): void {
  const target = document.querySelector<HTMLElement>(".findings > li:target");
  if (!target?.hidden) return;
  clearFilters();
  target.scrollIntoView();
}

form.hidden = false;
readQuery(form);
applyFilters();
form.addEventListener("input", () => {
  applyFilters();
  writeQuery(form);
});
form.addEventListener("reset", clearFilters);
form.addEventListener("submit", (event) => event.preventDefault());
addEventListener("hashchange", revealTarget);
addEventListener("load", revealTarget);
