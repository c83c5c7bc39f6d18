"use strict";
(() => {
  // pipeline/model/wording.ts
  function count(amount, noun, plural = `${noun}s`) {
    return `${amount} ${amount === 1 ? noun : plural}`;
  }
  var unitSuffixes = {
    Kw: "kW",
    Mm: "mm",
    Ms: "m/s",
    Nm: "N\xB7m",
    N: "N",
    G: "g",
    KgPerM: "kg/m",
    KgM2: "kg\xB7m\xB2",
    Degrees: "\xB0",
    Seconds: "s",
    Percent: "%"
  };
  var unitSuffix = new RegExp(`(${Object.keys(unitSuffixes).join("|")})$`);

  // pipeline/report/browser/dom.ts
  function find(selector, within = document) {
    const found = within.querySelector(selector);
    if (!found) throw new Error(`The page has no ${selector}.`);
    return found;
  }
  function fieldsOf(form2) {
    return [...form2.querySelectorAll("input[name], select[name]")];
  }
  function readQuery(form2) {
    const query = new URLSearchParams(location.search);
    if (query.size > 0) for (const field of fieldsOf(form2)) field.value = query.get(field.name) ?? "";
  }
  function writeQuery(form2, first = {}) {
    const url = new URL(location.href);
    const filled = fieldsOf(form2).filter(({ value }) => value !== "");
    url.search = new URLSearchParams([
      ...Object.entries(first),
      ...filled.map(({ name, value }) => [name, value])
    ]).toString();
    history.replaceState(null, "", url);
  }

  // pipeline/report/browser/filter.main.ts
  var form = find("#filters");
  var findings = Array.from(document.querySelectorAll(".findings > li"), (element) => ({
    element,
    words: element.textContent.toLowerCase()
  }));
  function passes({ element: { dataset }, words }, { name, value }) {
    if (value === "") return true;
    if (name === "search")
      return value.toLowerCase().split(/\s+/).every((word) => words.includes(word));
    return name === "profile" ? JSON.parse(dataset.profiles ?? "[]").includes(value) : dataset[name] === value;
  }
  function applyFilters() {
    const fields = fieldsOf(form);
    for (const finding of findings) finding.element.hidden = !fields.every((field) => passes(finding, field));
    const shown = findings.filter(({ element }) => !element.hidden).length;
    const all = count(findings.length, "finding");
    find("#shown").textContent = shown === findings.length ? all : `${shown} of ${all}`;
  }
  function clearFilters() {
    for (const field of fieldsOf(form)) field.value = "";
    applyFilters();
    writeQuery(form);
  }
  function revealTarget() {
    const target = document.querySelector(".findings > li:target");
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
})();
