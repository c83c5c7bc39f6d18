"use strict";
(() => {
  // pipeline/engine/dataset.ts
  function ratingsOf(offer) {
    return offer?.ratings ?? (offer?.rating ? [offer.rating] : []);
  }
  function hasTradeSizes({ profiles }) {
    return Object.values(profiles).some(({ tradeSizes }) => tradeSizes);
  }
  function own(record, key) {
    return Object.prototype.hasOwnProperty.call(record, key) ? record[key] : void 0;
  }

  // pipeline/engine/result.ts
  function refuse(code, reason) {
    return { ok: false, code, reason };
  }
  function inWords(items) {
    return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items[items.length - 1]}`;
  }
  function show(value, decimals = 2) {
    return String(Math.abs(value) < 1 ? Number(value.toPrecision(decimals + 1)) : Number(value.toFixed(decimals)));
  }
  function marginText(margin2) {
    return margin2 === void 0 ? "" : (margin2 < 1 ? Math.min(margin2, 0.99) : margin2).toFixed(2);
  }
  function tidy(value) {
    return value > 1e-3 && value < 1e4 ? Math.round(value * 1e11) / 1e11 : Number(value.toPrecision(12));
  }

  // pipeline/engine/match.ts
  var anyName = "*";
  var phrases = {
    rpm: "# rpm",
    lengthMm: "length # mm",
    widthMm: "width # mm",
    ratio: "ratio #",
    speedUpRatio: "speed-up ratio #",
    hoursPerDay: "# h a day",
    hoursPerYear: "# h a year",
    startsPerDay: "# starts a day",
    teethInMesh: "# teeth in mesh",
    peakPercent: "a peak of # %",
    motorKw: "a # kW motor",
    driverClass: "driver class #",
    machineClass: "machine class #",
    flanges: "flanges on #"
  };
  function describe(query) {
    const words = [];
    for (const name of Object.keys(query)) {
      const value = query[name];
      if (typeof value === "string") {
        if (value === anyName) words.push(`the harshest ${name}`);
        else if (name !== "item" || value === value.toLowerCase()) words.push(value);
      } else if (value !== void 0 && !(name === "motorKw" && value === 0)) {
        words.push(phrases[name].replace("#", show(value)));
      }
    }
    return words.join(", ");
  }
  function resolutionOf(measure) {
    if (measure === "ratio" || measure === "speedUpRatio") return 0.01;
    return measure === "motorKw" || measure === "widthMm" ? 0.1 : 1;
  }
  function sideOf({ min, max, minClosed, maxClosed }, value) {
    if (min !== null && (minClosed ? value < min : value <= min)) return 1;
    return max !== null && (maxClosed ? value > max : value >= max) ? -1 : 0;
  }
  function compare(when, query) {
    let result = "fits";
    for (const name in when) {
      const condition = when[name];
      const value = query[name];
      if (condition === void 0) continue;
      if (value === void 0) return "other-name";
      if (typeof value === "string") {
        if (!Array.isArray(condition) || value !== anyName && condition.indexOf(value) < 0) return "other-name";
      } else if (typeof condition === "number") {
        if (Math.abs(condition - value) > 1e-6) result = "other-number";
      } else {
        const band = condition;
        const side = sideOf(band, value);
        if (side === 0) continue;
        const distance = Math.abs(((side < 0 ? band.max : band.min) ?? value) - value);
        result = result === "fits" ? { measure: name, side, distance } : "other-number";
      }
    }
    return result;
  }
  function select(headings, query, sampled) {
    const indexes = [];
    let listed = false;
    let below;
    let above;
    for (let index = 0; index < headings.length; index++) {
      const fit = compare(headings[index]?.when ?? {}, query);
      if (fit !== "other-name") listed = true;
      if (fit === "fits") indexes.push(index);
      if (typeof fit === "string") continue;
      const nearest = fit.side < 0 ? below : above;
      if (nearest?.distance === fit.distance) nearest.indexes.push(index);
      if (nearest && nearest.distance <= fit.distance) continue;
      const miss = { measure: fit.measure, side: fit.side, distance: fit.distance, indexes: [index] };
      if (fit.side < 0) below = miss;
      else above = miss;
    }
    if (indexes.length > 0 || !above) return { indexes, listed };
    const isSampled = sampled.indexOf(above.measure) >= 0;
    if (!below) return { indexes: isSampled ? above.indexes : [], listed };
    const adjoins = below.distance + above.distance <= resolutionOf(above.measure) + 1e-9;
    return { indexes: isSampled || adjoins ? below.indexes.concat(above.indexes) : [], listed };
  }

  // pipeline/engine/naming.ts
  var folded = (name) => String(name).toLowerCase().replace(/[\s_-]/g, "");
  function findProfile(dataset, name) {
    const exact = own(dataset.profiles, name);
    if (exact) return { ok: true, profile: name, data: exact };
    const isMeant = (candidate) => folded(candidate) === folded(name);
    const entries = Object.entries(dataset.profiles);
    const found = entries.find(([profile]) => isMeant(profile)) ?? entries.find(([, data2]) => data2.aliases?.some(isMeant));
    if (found) return { ok: true, profile: found[0], data: found[1] };
    const known = Object.keys(dataset.profiles).join(", ");
    return refuse("invalid-input", `There is no profile "${name}". The profiles are ${known}.`);
  }
  function unknownSource(dataset, id) {
    const known = Object.keys(dataset.sources).join(", ");
    return refuse("invalid-input", `There is no source "${id}". The sources are ${known}.`);
  }

  // pipeline/engine/lookup.ts
  function holdsFor({ profiles }, profile) {
    return !profiles || profile !== void 0 && profiles.indexOf(profile) >= 0;
  }
  function valueAt({ part, row, column }) {
    return part.values[row]?.[column] ?? null;
  }
  function isSafer(table, value, than) {
    return !than || (table.safer === "higher" ? value > than.value : value < than.value);
  }
  function noValue(code, table, fault, query) {
    return refuse(code, `The table "${table.name}" ${fault} for ${describe(query)}.`);
  }
  function lookUp(table, query) {
    const spots = [];
    let listed = false;
    let between2 = false;
    for (const part of table.parts) {
      if (!holdsFor(part, query.profile)) continue;
      const columns = select(part.columns, query, table.sampled);
      if (!columns.listed) continue;
      const rows = select(part.rows, query, table.sampled);
      listed = listed || rows.listed;
      for (const row of rows.indexes) for (const column of columns.indexes) spots.push({ part, row, column });
      between2 = between2 || spots.length > 1 && !spots.every((spot) => isInside(spot, query));
    }
    if (spots.length === 0) {
      if (listed && table.otherwise !== void 0) return { ok: true, value: table.otherwise, table };
      return noValue(listed ? "outside-table" : "not-listed", table, "has no entry", query);
    }
    if (spots.every((at) => valueAt(at) === null)) return noValue("blank", table, "is blank", query);
    let best;
    for (const at of spots) {
      const value = valueAt(at);
      if (typeof value === "number") {
        if (isSafer(table, value, best)) best = { ok: true, value, table, at };
      } else if (value === null) {
        if (query.machine !== anyName && query.driver !== anyName) return noValue("blank", table, "is blank", query);
      } else if (between2) {
        best = void 0;
        break;
      }
    }
    return best ?? noValue("withheld", table, "is in doubt, and so withheld,", query);
  }
  function isInside({ part, row, column }, query) {
    const headings = part.rows.slice(row, row + 1).concat(part.columns.slice(column, column + 1));
    return headings.every((heading) => select([heading], query, []).indexes.length > 0);
  }
  function hitsFor(table, profile) {
    const hits = [];
    const holds = (profiles) => profile === void 0 || holdsFor({ profiles }, profile);
    for (const part of table.parts) {
      if (!holds(part.profiles)) continue;
      part.rows.forEach(({ when: ofRow }, row) => {
        if (!holds(ofRow.profile)) return;
        part.columns.forEach(({ when: ofColumn }, column) => {
          const at = { part, row, column };
          const value = valueAt(at);
          if (typeof value !== "number" || !holds(ofColumn.profile)) return;
          const widthMm = ofColumn.widthMm ?? ofRow.widthMm;
          hits.push({ ok: true, value, table, at, widthMm: typeof widthMm === "number" ? widthMm : void 0 });
        });
      });
    }
    return hits;
  }
  function safest(hits) {
    return hits.reduce((best, hit) => isSafer(hit.table, hit.value, best) ? hit : best, void 0);
  }
  function boundsOf(table, measure) {
    const bounds = /* @__PURE__ */ new Set();
    for (const part of table.parts) {
      for (const { when } of part.rows.concat(part.columns)) {
        const condition = when[measure];
        for (const bound of typeof condition === "object" ? [condition.min, condition.max] : [condition]) {
          if (typeof bound === "number") bounds.add(bound);
        }
      }
    }
    return Array.from(bounds).sort((a, b) => a - b);
  }
  function acceptedAt(accepted = [], row, column) {
    return accepted.filter((entry) => (entry.row ?? row) === row && (entry.column ?? column) === column).map(({ erratum }) => erratum);
  }
  function citation(source, { table, title, name, page }, corrected, accepted = []) {
    const explained = (errata) => Array.from(new Set(errata), (erratum) => ({ erratum, reason: own(source.errata, erratum) ?? "" }));
    return {
      table,
      title,
      name,
      ...page === void 0 ? {} : { page },
      corrections: explained(corrected),
      ...accepted.length === 0 ? {} : { accepted: explained(accepted) }
    };
  }
  function cite(source, { table, at }) {
    if (!at) return citation(source, table, []);
    const { part, row, column } = at;
    const errata = part.changes.filter((change) => change.row === row && change.column === column).map(({ erratum }) => erratum).concat(part.rows[row]?.errata ?? [], part.columns[column]?.errata ?? []);
    return citation(source, table, errata, acceptedAt(part.accepted, row, column));
  }

  // pipeline/engine/memo.ts
  function once(memo, key, find2) {
    if (!memo.has(key)) memo.set(key, find2());
    return memo.get(key);
  }

  // pipeline/engine/quantity.ts
  var mmPerInch = 25.4;
  var kwPerHorsepower = 0.745699872;
  var newtonsPerPound = 4.4482216152605;
  var nmPerPoundInch = newtonsPerPound * mmPerInch / 1e3;
  var power = { kW: 1, W: 1e-3, hp: kwPerHorsepower };
  var length = { mm: 1, cm: 10, m: 1e3, in: mmPerInch };
  var torque = { Nm: 1, "lb-in": nmPerPoundInch, "lb-ft": 12 * nmPerPoundInch, "oz-in": nmPerPoundInch / 16 };
  var unitsBySuffix = [
    [/Kw$/, power],
    [/Mm$/, length],
    [/Nm$/, torque],
    [/N$/, { N: 1, lbf: newtonsPerPound }],
    [/KgPerM$/, { "kg/m": 1, "g/m": 1e-3 }],
    [/[rR]pm$/, { rpm: 1 }],
    [/Seconds$/, { s: 1, ms: 1e-3 }],
    [/Percent$/, { "%": 1 }]
  ];
  var otherSpellings = {
    '"': "in",
    inch: "in",
    inches: "in",
    lbfin: "lbin",
    inlb: "lbin",
    lbfft: "lbft",
    ftlb: "lbft"
  };
  function folded2(unit) {
    const bare = unit.toLowerCase().replace(/[\s·.-]/g, "");
    return own(otherSpellings, bare) ?? bare;
  }
  var quantity = /^(?:(?:(\d+)[ -])?(\d+)\/(\d+)|([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?))\s*([^\d\s.,].*)?$/i;
  function parseQuantity(text, field) {
    const units = unitsBySuffix.find(([suffix]) => suffix.test(field ?? ""))?.[1] ?? {};
    const names = Object.keys(units);
    const [match, whole = "0", above, below, decimal, unit] = quantity.exec(text.trim()) ?? [];
    const amount = decimal === void 0 ? Number(whole) + Number(above) / Number(below) : Number(decimal);
    if (match && unit === void 0 && decimal !== void 0) return { ok: true, value: amount };
    const factor = Object.entries(units).find(([name]) => folded2(name) === folded2(unit ?? ""))?.[1];
    if (factor !== void 0 && isFinite(amount)) return { ok: true, value: tidy(amount * factor) };
    const allowed = names.length > 0 ? `no unit but ${names.join(", ")}` : "no unit";
    return refuse("invalid-input", `It must be a number, with a point for decimals and ${allowed}.`);
  }

  // pipeline/engine/sizes.ts
  var stockToleranceMm = 0.5;
  function sizesOf({ sources, tradeSizes }, source) {
    const stock = source === void 0 ? void 0 : own(sources, source)?.stock;
    return { belts: stock?.belts ?? tradeSizes?.belts, pulleys: stock?.pulleys ?? tradeSizes?.pulleys };
  }
  function withStock(sizes, duty, pitchMm) {
    const rising = (teeth) => teeth?.slice().sort((a, b) => a - b);
    const teethOf2 = (lengthMm2) => Math.round(lengthMm2 / pitchMm);
    const isWhole = (lengthMm2) => Math.abs(teethOf2(lengthMm2) * pitchMm - lengthMm2) <= Math.min(stockToleranceMm, pitchMm / 10);
    return {
      belts: rising(duty.stockLengthsMm?.filter(isWhole).map(teethOf2)) ?? sizes.belts,
      pulleys: rising(duty.stockPulleyTeeth) ?? sizes.pulleys
    };
  }
  function isSpecial(list, teeth) {
    return list !== void 0 && list.indexOf(teeth) < 0;
  }
  function availability({ belts, pulleys: pulleys2 }, { smallTeeth, largeTeeth, beltTeeth }) {
    if (isSpecial(belts, beltTeeth) || isSpecial(pulleys2, smallTeeth) || isSpecial(pulleys2, largeTeeth)) return "special";
    return belts && pulleys2 ? "sold" : "unknown";
  }
  function around(list, teeth) {
    const index = list.findIndex((size2) => size2 > teeth);
    return index < 0 ? list.slice(-1) : list.slice(Math.max(0, index - 1), index + 1);
  }
  function designationOf(profile, pitchMm, beltTeeth, widthMm) {
    const lengthMm2 = beltTeeth * pitchMm;
    const isMetric = Number.isInteger(pitchMm * 2);
    if (isMetric) return `${show(lengthMm2)}-${profile}-${show(widthMm)}`;
    const code = (value) => String(Math.ceil(value - 0.5 - 1e-6));
    const sixteenths = Math.round(16 * widthMm / mmPerInch);
    return `${code(10 * lengthMm2 / mmPerInch)}-${profile}-${code(100 * sixteenths / 16).padStart(3, "0")}`;
  }

  // pipeline/engine/belt.ts
  function bind(step, { factors }) {
    const tables = step.tables.map((id) => own(factors, id));
    return { ...step, tables: tables.filter((table) => table !== void 0) };
  }
  function findBelt(dataset, sourceId, name, shelf = /* @__PURE__ */ new Map()) {
    return once(shelf, `${sourceId} ${name}`, () => makeBelt(dataset, sourceId, name, shelf));
  }
  function makeBelt(dataset, sourceId, name, shelf) {
    const source = own(dataset.sources, sourceId);
    if (!source) return unknownSource(dataset, sourceId);
    const found = findProfile(dataset, name);
    if (!found.ok) return found;
    const { profile, data: data2 } = found;
    const steps = {};
    for (const step of source.method) {
      if (holdsFor(step, profile)) steps[step.step] ??= once(shelf, step, () => bind(step, source));
    }
    const ratings = ratingsOf(own(data2.sources, sourceId));
    const sizes = sizesOf(data2, sourceId);
    return {
      ok: true,
      dataset,
      shelf,
      memo: /* @__PURE__ */ new Map(),
      sourceId,
      source,
      profile,
      pitchMm: data2.pitchMm,
      ratings,
      sizes,
      steps
    };
  }
  function peersOf({ dataset, shelf, memo, sourceId, profile }) {
    return once(
      memo,
      peersOf,
      () => Object.keys(own(dataset.profiles, profile)?.sources ?? {}).filter((id) => id !== sourceId).map((id) => findBelt(dataset, id, profile, shelf)).filter((peer) => peer.ok)
    );
  }
  function tableOf(step, kind) {
    return step?.tables.find((table) => table.kind === kind);
  }

  // pipeline/engine/duty.ts
  var idlerPositions = ["slack-inside", "slack-outside", "tight-inside", "tight-outside"];
  var defaults = {
    ratio: 1,
    ratioTolerancePercent: 3,
    centreTolerancePercent: 10,
    machine: "liquid-mixer",
    driver: "ac-motor",
    hoursPerDay: 8,
    startsPerDay: 1,
    peakPercent: 300,
    flanges: 1
  };
  function hasRamp({ inertiaKgM2, torqueNm, rampFromRpm }) {
    return inertiaKgM2 !== void 0 || torqueNm !== void 0 && rampFromRpm !== void 0;
  }
  function ratioError({ ratio = defaults.ratio }, { smallTeeth, largeTeeth }) {
    return Math.abs(largeTeeth / smallTeeth / ratio - 1);
  }
  function meetsRatio(duty, pair) {
    return ratioError(duty, pair) <= (duty.ratioTolerancePercent ?? defaults.ratioTolerancePercent) / 100 + 1e-12;
  }

  // pipeline/engine/geometry.ts
  function pitchDiameterMm(teeth, pitchMm) {
    return teeth * pitchMm / Math.PI;
  }
  function pulleysOf({ smallTeeth, largeTeeth }, pitchMm) {
    return {
      smallDiameterMm: pitchDiameterMm(smallTeeth, pitchMm),
      largeDiameterMm: pitchDiameterMm(largeTeeth, pitchMm)
    };
  }
  function beltSpeedMs(teeth, pitchMm, rpm) {
    return teeth * pitchMm * rpm / 6e4;
  }
  function spanAngle({ smallDiameterMm, largeDiameterMm }, centreMm) {
    return Math.asin(Math.min(1, (largeDiameterMm - smallDiameterMm) / (2 * centreMm)));
  }
  function beltLengthMm(pulleys2, centreMm) {
    const { smallDiameterMm: small, largeDiameterMm: large } = pulleys2;
    const angle = spanAngle(pulleys2, centreMm);
    return 2 * centreMm * Math.cos(angle) + Math.PI * (large + small) / 2 + angle * (large - small);
  }
  function centreDistanceMm(pulleys2, lengthMm2) {
    if (!(lengthMm2 > Math.PI * pulleys2.largeDiameterMm * (1 + 1e-12))) return void 0;
    let centreMm = lengthMm2 / 2 - Math.PI * (pulleys2.largeDiameterMm + pulleys2.smallDiameterMm) / 4;
    for (let round = 0; round < 100; round++) {
      const stepMm = (beltLengthMm(pulleys2, centreMm) - lengthMm2) / (2 * Math.cos(spanAngle(pulleys2, centreMm)));
      centreMm -= stepMm;
      if (Math.abs(stepMm) < 1e-13 * lengthMm2) break;
    }
    return centreMm;
  }
  function approximateCentreDistanceMm(pulleys2, lengthMm2) {
    const { smallDiameterMm: small, largeDiameterMm: large } = pulleys2;
    const m = lengthMm2 / 4 - Math.PI * (large + small) / 8;
    return m + Math.sqrt(Math.max(0, m ** 2 - (large - small) ** 2 / 8));
  }
  function touchingCentreMm({ smallDiameterMm, largeDiameterMm }) {
    return (smallDiameterMm + largeDiameterMm) / 2;
  }
  function wrapDegrees(pulleys2, centreMm) {
    return 180 - 360 * spanAngle(pulleys2, centreMm) / Math.PI;
  }
  function teethInMesh(teeth, wrapDegrees2) {
    return Math.floor(teeth * wrapDegrees2 / 360 + 1e-9);
  }
  function spanFrequencyHz(spanMm2, tensionN, massKgPerM) {
    return 500 / spanMm2 * Math.sqrt(tensionN / massKgPerM);
  }
  function spanMm(pulleys2, centreMm) {
    return centreMm * Math.cos(spanAngle(pulleys2, centreMm));
  }

  // pipeline/engine/sheet.ts
  var Sheet = class {
    steps = [];
    checks = [];
    borrowedChecks = [];
    warnings = [];
    source;
    constructor(source) {
      this.source = source;
    }
    /** A figure that rests on one that could not be found is left out. */
    write(step) {
      if (!isFinite(step.value)) return;
      this.steps.push(step);
      for (const { name, title, accepted = [] } of step.citations) {
        for (const { reason } of accepted) {
          this.warn(`A value from "${name ?? title}" was questioned, and is accepted as printed. ${reason}`);
        }
      }
    }
    /** A computed figure, with the table values that went into it. */
    add(step, ...hits) {
      this.write({ ...step, citations: hits.map((hit) => cite(this.source, hit)) });
    }
    /** A figure read from a table. */
    read(name, hit, query, unit) {
      this.add({ name, symbol: hit.table.symbol, value: hit.value, unit, formula: `for ${describe(query)}` }, hit);
    }
    append({ steps, warnings }) {
      this.steps.push(...steps);
      for (const warning of warnings) this.warn(warning);
    }
    warn(warning) {
      if (this.warnings.indexOf(warning) < 0) this.warnings.push(warning);
    }
  };
  function keeps({ value, least = -Infinity, most = Infinity, strict }) {
    return (strict ? value > least : value >= least) && value <= most;
  }
  function marginOf({ value, least, most = NaN }) {
    return least === void 0 ? most / value : value / least;
  }
  function checkOf(limit) {
    const { name, code, value, least, most, unit } = limit;
    const passes = keeps(limit);
    return {
      name,
      passes,
      value,
      limit: least ?? most,
      unit,
      margin: marginOf(limit),
      ...passes ? {} : { code },
      reason: limit.words(passes)
    };
  }
  var Shortfall = class {
    ok = false;
    code;
    limit;
    constructor(limit) {
      this.code = limit.code;
      this.limit = limit;
    }
    get margin() {
      return marginOf(this.limit);
    }
    get reason() {
      return this.limit.words(false);
    }
  };
  function hold(sheet2, limit) {
    if (sheet2 && !isNaN(limit.value + (limit.least ?? 0))) sheet2.checks.push(checkOf(limit));
    return keeps(limit) ? void 0 : new Shortfall(limit);
  }

  // pipeline/engine/formula.ts
  function formulaOf(belt) {
    return once(belt.memo, formulaOf, () => findFormula(belt));
  }
  function findFormula({ source, profile, steps }) {
    const constants = tableOf(steps["formula-rating"], "belt-constants");
    const widths = tableOf(steps["formula-rating"], "reference-width");
    if (!constants || !widths) return refuse("not-offered", `${source.name} has no rating formula for ${profile}.`);
    const tension = lookUp(constants, { profile, item: "allowedTensionN" });
    if (!tension.ok) return tension;
    const mass = lookUp(constants, { profile, item: "massKgPerM" });
    if (!mass.ok) return mass;
    const width2 = lookUp(widths, { profile });
    return width2.ok ? { ok: true, tension, mass, width: width2 } : width2;
  }
  function formulaPowerKw({ tension, mass }, speedMs) {
    return (tension.value - mass.value * speedMs ** 2) * speedMs / 1e3;
  }
  function speedLimitOf({ profile, steps, memo }) {
    return once(memo, speedLimitOf, () => {
      const table = tableOf(steps["speed-limit"], "speed-limit");
      const limit = table && lookUp(table, { profile, item: "highMs" });
      return limit && !limit.ok && limit.code === "not-listed" ? void 0 : limit;
    });
  }

  // pipeline/engine/work.ts
  function constant({ step, constants }, name) {
    const value = constants[name];
    if (value === void 0) throw new Error(`The dataset's step ${step} lacks the constant ${name}.`);
    return value;
  }

  // pipeline/engine/steps/limits.ts
  var nudgeRpm = 0.5;
  function teethTableOf(belt) {
    return tableOf(belt.steps["minimum-teeth"], "minimum-teeth");
  }
  function minimumTeethOf(belt, rpm) {
    const table = teethTableOf(belt);
    if (!table) return void 0;
    const at = (speed) => lookUp(table, { profile: belt.profile, rpm: speed });
    const hit = at(rpm);
    if (hit.ok || hit.code === "withheld") return hit;
    if (hit.code === "not-listed") return void 0;
    const faster = boundsOf(table, "rpm").filter((bound) => bound >= rpm);
    const next = faster.map((bound) => at(bound + nudgeRpm)).find((found) => found.ok || found.code === "withheld");
    const ban = `${belt.source.name} allows no ${belt.profile} pulley at ${show(rpm)} rpm: its minimum teeth end below that speed.`;
    return next ?? refuse(hit.code, ban);
  }
  var minimumTeeth = ({ belt, figures, memo, sheet: sheet2 }) => {
    const { sizedAtRpm: rpm, smallTeeth } = figures;
    const hit = once(memo, minimumTeethOf, () => minimumTeethOf(belt, rpm));
    if (!hit?.ok) return hit;
    figures.minimumTeeth = hit.value;
    sheet2?.read("Minimum teeth", hit, { profile: belt.profile, rpm });
    return hold(sheet2, {
      name: "minimum-teeth",
      code: "too-few-teeth",
      value: smallTeeth,
      least: hit.value,
      words: (passes) => `${passes ? "" : "Too few teeth: "}${show(rpm)} rpm needs at least ${hit.value} teeth on the small pulley, which has ${smallTeeth}.`
    });
  };
  var beltSpeed = ({ belt, figures, sheet: sheet2 }) => {
    const limit = speedLimitOf(belt);
    if (!limit?.ok) return limit;
    const { beltSpeedMs: beltSpeedMs2 } = figures;
    figures.speedLimitMs = limit.value;
    if (sheet2) {
      sheet2.read("Speed limit", limit, { profile: belt.profile }, "m/s");
      const low = lookUp(limit.table, { profile: belt.profile, item: "lowMs" });
      if (low.ok && beltSpeedMs2 > low.value && beltSpeedMs2 <= limit.value) {
        sheet2.warn(`The belt speed is within the limit's own range of ${low.value} to ${limit.value} m/s.`);
      }
    }
    return hold(sheet2, {
      name: "belt-speed",
      code: "over-speed",
      value: beltSpeedMs2,
      most: limit.value,
      unit: "m/s",
      words: (passes) => `The belt runs at ${show(beltSpeedMs2)} m/s, ${passes ? "within" : "over"} the speed limit of ${limit.value} m/s.`
    });
  };
  var speedWarning = ({ figures, sheet: sheet2 }, step) => {
    const limitMs = constant(step, "beltSpeedMs");
    if (figures.beltSpeedMs > limitMs)
      sheet2?.warn(`Above ${limitMs} m/s the pulleys must be made and balanced for the speed.`);
  };
  var codes = { diameter: "diameter", centre: "no-belt", width: "no-width" };
  function within(sheet2, name, what, value, least, most) {
    const holdTo = (bound, limitMm, side) => hold(sheet2, {
      name,
      code: codes[name],
      // The search allows the same noise.
      value: Math.abs(value - limitMm) <= 1e-9 ? limitMm : value,
      ...bound,
      unit: "mm",
      words: (passes) => `${what} of ${show(value)} mm is ${passes ? "not " : ""}${side} the limit of ${show(limitMm)} mm.`
    });
    const under = least === void 0 ? void 0 : holdTo({ least }, least, "under");
    const over = most === void 0 ? void 0 : holdTo({ most }, most, "over");
    return under ?? over;
  }
  function checkDiameters(duty, { smallDiameterMm, largeDiameterMm }, sheet2) {
    const { minSmallDiameterMm, maxSmallDiameterMm, maxLargeDiameterMm } = duty;
    const small = within(
      sheet2,
      "diameter",
      "The small pulley's diameter",
      smallDiameterMm,
      minSmallDiameterMm,
      maxSmallDiameterMm
    );
    const large = within(
      sheet2,
      "diameter",
      "The large pulley's diameter",
      largeDiameterMm,
      void 0,
      maxLargeDiameterMm
    );
    return small ?? large;
  }
  var space = ({ duty, figures, sheet: sheet2 }) => {
    checkDiameters(duty, figures, sheet2);
    within(sheet2, "centre", "The centre distance", figures.centreDistanceMm, duty.minCentreMm, duty.maxCentreMm);
    within(sheet2, "width", "The belt's width", figures.widthMm, void 0, duty.maxWidthMm);
  };

  // pipeline/engine/steps/borrowed.ts
  function extreme(peers, sign, stated) {
    let best;
    for (const peer of peers) {
      const value = stated(peer);
      if (value !== void 0 && (!best || sign * value > sign * best.value)) best = { peer, value };
    }
    return best;
  }
  function advise(work, { sourceId }, limit) {
    const { sheet: sheet2 } = work;
    if (!keeps(limit)) work.isDoubted = true;
    if (!sheet2) return;
    const check = { ...checkOf(limit), source: sourceId };
    const isBan = check.limit === Infinity;
    sheet2.borrowedChecks.push(isBan ? { ...check, limit: void 0, margin: void 0 } : check);
    if (!check.passes) sheet2.warn(check.reason);
  }
  var valueOf = (hit) => hit?.ok ? hit.value : void 0;
  function teethAsked(peer, rpm) {
    const table = teethTableOf(peer);
    let hit = minimumTeethOf(peer, rpm);
    if (table && hit?.ok === false && hit.code === "outside-table") {
      hit = minimumTeethOf(peer, Math.max(...boundsOf(table, "rpm")) - nudgeRpm);
    }
    return hit?.ok === false && hit.code === "blank" ? Infinity : valueOf(hit);
  }
  var borrowedTeeth = (work) => {
    const { belt, figures, memo, sheet: sheet2 } = work;
    const { sizedAtRpm: rpm, smallTeeth } = figures;
    if (once(memo, minimumTeethOf, () => minimumTeethOf(belt, rpm))) return;
    const asked = once(memo, teethAsked, () => extreme(peersOf(belt), 1, (peer2) => teethAsked(peer2, rpm)));
    if (!asked) {
      return sheet2?.warn("No source gives minimum teeth for this profile; only its rating table limits the pulley.");
    }
    const { peer, value } = asked;
    advise(work, peer, {
      name: "minimum-teeth",
      code: "too-few-teeth",
      value: smallTeeth,
      least: value,
      words: () => `${belt.source.name} gives no minimum teeth. At ${show(rpm)} rpm ${peer.source.name} ` + (value === Infinity ? `allows no ${belt.profile} pulley.` : `asks for ${value} on ${belt.profile}, and the small pulley has ${smallTeeth}.`)
    });
  };
  function everySource(belt, peers) {
    const others = Object.keys(belt.dataset.sources).filter((id) => !peers.some(({ sourceId }) => sourceId === id));
    return peers.concat(
      others.map((id) => findBelt(belt.dataset, id, belt.profile, belt.shelf)).filter((one) => one.ok)
    );
  }
  function highestSpeed({ source }) {
    const tables = Object.values(source.factors).filter(({ kind }) => kind === "speed-limit");
    const limits2 = tables.map((table) => Math.max(...hitsFor(table).map(({ value }) => value)));
    return limits2.length > 0 ? Math.max(...limits2) : void 0;
  }
  function speedsAsked(belt) {
    const peers = peersOf(belt);
    const all = everySource(belt, peers);
    const asked = [];
    if (!speedLimitOf(belt)) {
      const limit = extreme(peers, -1, (peer) => valueOf(speedLimitOf(peer)));
      const found = limit ?? once(belt.shelf, highestSpeed, () => extreme(all, 1, highestSpeed));
      const says = limit ? `limits ${belt.profile} to` : "allows no belt of any profile over";
      if (found) asked.push({ ...found, name: "belt-speed", says });
    }
    const balance = extreme(
      all,
      -1,
      ({ steps }) => steps["speed-warning"] && constant(steps["speed-warning"], "beltSpeedMs")
    );
    if (balance && !belt.steps["speed-warning"]) {
      asked.push({ ...balance, name: "pulley-speed", says: "asks for specially balanced pulleys above" });
    }
    return asked;
  }
  var borrowedSpeed = (work) => {
    const { belt } = work;
    const { beltSpeedMs: beltSpeedMs2 } = work.figures;
    for (const { peer, value, name, says } of once(belt.memo, speedsAsked, () => speedsAsked(belt))) {
      advise(work, peer, {
        name,
        code: "over-speed",
        value: beltSpeedMs2,
        most: value,
        unit: "m/s",
        words: () => `The belt runs at ${show(beltSpeedMs2)} m/s; ${peer.source.name} ${says} ${value} m/s.`
      });
    }
  };

  // pipeline/engine/steps/factors.ts
  var fullMesh = 6;
  function holdMesh({ figures, sheet: sheet2 }, least) {
    const { teethInMesh: teethInMesh2 } = figures;
    if (teethInMesh2 < least) figures.meshFactor = 0;
    return hold(sheet2, {
      name: "mesh",
      code: "too-few-in-mesh",
      value: teethInMesh2,
      least,
      words: (passes) => `${passes ? "Teeth" : "Too few teeth"} in mesh: ${teethInMesh2}, and the source rates ${least} or more.`
    });
  }
  function meshByTable(work, table) {
    const { belt, figures, sheet: sheet2 } = work;
    const { teethInMesh: teethInMesh2 } = figures;
    const tooFew = holdMesh(
      work,
      once(belt.shelf, table, () => Math.max(1, boundsOf(table, "teethInMesh")[0] ?? 1))
    );
    if (tooFew) return tooFew;
    const hit = lookUp(table, { profile: belt.profile, teethInMesh: teethInMesh2 });
    if (!hit.ok) return hit;
    figures.meshFactor = hit.value;
    sheet2?.read("Mesh factor", hit, { teethInMesh: teethInMesh2 });
    return void 0;
  }
  function meshByFormula(work, step) {
    const { figures, sheet: sheet2 } = work;
    const [full, loss] = [constant(step, "fullTeeth"), constant(step, "lossPerTooth")];
    const tooFew = holdMesh(work, Math.max(1, Math.floor(full - 1 / loss + 1e-9) + 1));
    if (tooFew) return tooFew;
    figures.meshFactor = tidy(1 - loss * Math.max(0, full - figures.teethInMesh));
    const formula = `1 \u2212 ${loss} (${full} \u2212 Zm), and 1 from ${full} teeth`;
    sheet2?.add({ name: "Mesh factor", symbol: step.symbol, value: figures.meshFactor, formula, clause: step.clause });
    return void 0;
  }
  var meshFactor = (work) => {
    const { belt, figures } = work;
    if (isNaN(figures.teethInMesh)) return void 0;
    const [formula, table] = [belt.steps["mesh-formula"], tableOf(belt.steps["mesh-table"], "mesh-factor")];
    if (formula) return meshByFormula(work, formula);
    if (table) return meshByTable(work, table);
    figures.meshFactor = 1;
    return holdMesh(work, fullMesh);
  };
  var lengthFactor = ({ belt, figures, sheet: sheet2 }, step) => {
    const table = tableOf(step, "length-factor");
    const query = { profile: belt.profile, lengthMm: figures.beltLengthMm };
    const hit = table && lookUp(table, query);
    if (!hit || !hit.ok && hit.code === "not-listed") return void 0;
    figures.lengthFactor = hit.ok ? hit.value : NaN;
    return hit.ok ? sheet2?.read("Length factor", hit, query) : hit;
  };

  // pipeline/engine/steps/fitting.ts
  var takeUp = ({ belt: { profile }, duty, figures, sheet: sheet2 }, step) => {
    const table = tableOf(step, "take-up");
    if (!table) return;
    const { beltLengthMm: lengthMm2, centreDistanceMm: centreDistanceMm2 } = figures;
    const { flanges = defaults.flanges } = duty;
    const { clause } = step;
    const inward = lookUp(table, { profile, lengthMm: lengthMm2, item: "inwardMm" });
    const outward = lookUp(table, { profile, lengthMm: lengthMm2, item: "outwardMm" });
    const allowances = flanges > 0 ? tableOf(step, "flange-allowance") : void 0;
    const flange = allowances && lookUp(allowances, { profile, flanges });
    if (!inward.ok && !outward.ok) return sheet2?.warn(`No take-up. ${inward.reason}`);
    if (!inward.ok) sheet2?.warn(`No travel for fitting. ${inward.reason}`);
    else if (flange && !flange.ok) sheet2?.warn(`No travel for fitting. ${flange.reason}`);
    else {
      const value2 = centreDistanceMm2 - inward.value - (flange?.value ?? 0);
      figures.minCentreDistanceMm = value2;
      const formula = `a \u2212 ${inward.value}${flange ? ` \u2212 ${flange.value} for flanges on ${flanges === 1 ? "one pulley" : "both"}` : ""}`;
      sheet2?.add({ name: "Centre for fitting", value: value2, unit: "mm", formula, clause }, inward, ...flange ? [flange] : []);
      if (value2 <= touchingCentreMm(figures)) {
        sheet2?.warn("The pulleys touch before the belt can be slipped on; fit the belt together with a pulley.");
      }
    }
    if (!outward.ok) return sheet2?.warn(`No travel for tensioning. ${outward.reason}`);
    const value = centreDistanceMm2 + outward.value;
    figures.maxCentreDistanceMm = value;
    sheet2?.add({ name: "Centre for tensioning", value, unit: "mm", formula: `a + ${outward.value}`, clause }, outward);
  };
  function listedMasses({ belt, figures }) {
    const table = tableOf(belt.steps["belt-mass"], "unit-mass");
    return (table ? hitsFor(table, belt.profile) : []).map((hit) => {
      const { at } = hit;
      const cord = at && (at.part.rows[at.row]?.when.cord ?? at.part.columns[at.column]?.when.cord);
      return {
        kgPerM: figures.widthMm * hit.value / 1e3,
        cord: cord ? `, ${cord.join(" or ")} cord` : "",
        hits: [hit]
      };
    });
  }
  function massesOf(work) {
    const { massKgPerM, widthMm, referenceWidthMm } = work.figures;
    const given = work.duty.beltMassKgPerM;
    const listed = given === void 0 ? listedMasses(work) : [{ kgPerM: given, cord: "", hits: [] }];
    if (listed.length > 0 || massKgPerM === void 0) return listed;
    return [{ kgPerM: massKgPerM * widthMm / referenceWidthMm, cord: "", hits: [] }];
  }
  var massAndFrequency = (work) => {
    const { figures, sheet: sheet2 } = work;
    for (const { kgPerM, cord, hits } of massesOf(work).sort((a, b) => a.kgPerM - b.kgPerM)) {
      const mass = `m = ${show(kgPerM, 3)} kg/m`;
      figures.beltMassG = tidy(figures.beltLengthMm * kgPerM);
      sheet2?.add({ name: `Belt mass${cord}`, value: figures.beltMassG, unit: "g", formula: `L m, ${mass}` }, ...hits);
      if (figures.tensionN === void 0) continue;
      const value = spanFrequencyHz(figures.spanMm, figures.tensionN, kgPerM);
      figures.spanFrequencyHz = value;
      sheet2?.add({ name: `Span frequency${cord}`, symbol: "f", value, unit: "Hz", formula: `\u221A(Ti / m) / 2t, ${mass}` });
    }
  };
  var toleranceNames = {
    lengthMm: "Length tolerance \xB1",
    centreMm: "Centre tolerance \xB1",
    plusMm: "Width tolerance, upper",
    minusMm: "Width tolerance, lower"
  };
  var tolerances = ({ belt: { profile }, figures, sheet: sheet2 }, { tables }) => {
    const query = { lengthMm: figures.beltLengthMm, widthMm: figures.widthMm };
    for (const table of tables) {
      for (const [item, name] of Object.entries(toleranceNames)) {
        const hit = lookUp(table, { profile, item, ...query });
        if (hit.ok) sheet2?.add({ name, value: hit.value, unit: "mm", formula: `for ${describe(query)}` }, hit);
      }
    }
  };

  // pipeline/engine/steps/forces.ts
  var radians = (degrees) => degrees * Math.PI / 180;
  var tensionRatio = 5;
  function vectorSum(tightN, slackN, wrapDegrees2) {
    return Math.sqrt(tightN ** 2 + slackN ** 2 - 2 * tightN * slackN * Math.cos(radians(wrapDegrees2)));
  }
  var installationTension = ({ belt: { profile, steps }, duty, figures, sheet: sheet2 }) => {
    if (duty.tensionN !== void 0) {
      figures.tensionN = duty.tensionN;
      return sheet2?.add({ name: "Installation tension", value: duty.tensionN, unit: "N", formula: "as given" });
    }
    const table = tableOf(steps["installation-tension"], "installation-tension");
    if (!table) return;
    const { widthMm } = figures;
    const tension = lookUp(table, { profile, widthMm, item: "tensionN" });
    if (!tension.ok) return sheet2?.warn(`No installation tension. ${tension.reason}`);
    figures.tensionN = tension.value;
    sheet2?.read("Installation tension", tension, { profile, widthMm }, "N");
    const formula = `for ${profile}, width ${widthMm} mm`;
    const low = lookUp(table, { profile, widthMm, item: "lowTensionN" });
    if (low.ok) sheet2?.add({ name: "Lower tension", value: low.value, unit: "N", formula }, low);
    const force = lookUp(table, { profile, widthMm, item: "deflectionForceN" });
    if (!force.ok) return;
    figures.deflectionForceN = force.value;
    sheet2?.add({ name: "Deflection force", symbol: "Td", value: force.value, unit: "N", formula }, force);
  };
  var deflection = ({ figures, sheet: sheet2 }, step) => {
    const share = constant(step, "shareOfSpan");
    const { symbol, clause } = step;
    figures.deflectionMm = share * figures.spanMm;
    sheet2?.add({ name: "Span", symbol: "t", value: figures.spanMm, unit: "mm", formula: "\u221A(a\xB2 \u2212 (D \u2212 d)\xB2 / 4)" });
    sheet2?.add({ name: "Deflection", symbol, value: figures.deflectionMm, unit: "mm", formula: `${share} t`, clause });
  };
  var deflectionForce = ({ belt: { profile }, figures, sheet: sheet2 }, step) => {
    const table = tableOf(step, "installation-tension");
    if (!table || figures.tensionN === void 0) return;
    const hit = lookUp(table, { profile, widthMm: figures.widthMm, item: "correction" });
    if (!hit.ok && hit.code !== "blank") return sheet2?.warn(`No deflection force. ${hit.reason}`);
    const correction = hit.ok ? hit.value : constant(step, "blankCorrection");
    const divisor = constant(step, "divisor");
    const value = (figures.tensionN + figures.spanMm * correction / figures.beltLengthMm) / divisor;
    figures.deflectionForceN = value;
    const formula = `(Ti + t Y / L) / ${divisor}, Y = ${correction}`;
    const { symbol, clause } = step;
    sheet2?.add({ name: "Deflection force", symbol, value, unit: "N", formula, clause }, ...hit.ok ? [hit] : []);
  };
  var staticShaftLoad = ({ belt, figures, sheet: sheet2 }) => {
    if (figures.tensionN === void 0) return;
    const step = belt.steps["static-shaft-load"];
    const value = 2 * figures.tensionN * Math.sin(radians(figures.wrapDegrees / 2));
    figures.staticShaftLoadN = value;
    if (step) figures.shaftLoadN = value;
    const formula = `2 Ti sin(\u03B8 / 2)${step ? "" : "; plain mechanics, not from the source"}`;
    sheet2?.add({ name: "Shaft load at rest", symbol: step?.symbol, value, unit: "N", formula, clause: step?.clause });
  };
  var spanTensions = ({ figures, sheet: sheet2 }, step) => {
    const [tight, slack] = [constant(step, "tight"), constant(step, "slack")];
    const tightN = tight * figures.designPowerKw / figures.beltSpeedMs;
    const slackN = slack * figures.designPowerKw / figures.beltSpeedMs;
    const sumN = vectorSum(tightN, slackN, figures.wrapDegrees);
    const relief = figures.serviceFactor >= constant(step, "reliefFromServiceFactor") ? constant(step, "relief") : 1;
    figures.tightSideN = tightN;
    figures.slackSideN = slackN;
    figures.shaftLoadN = figures.runningShaftLoadN = relief * sumN;
    const { symbol, clause } = step;
    const formula = `${relief === 1 ? "" : `${relief} \xD7 `}\u221A(F1\xB2 + F2\xB2 \u2212 2 F1 F2 cos \u03B8); the vector sum stands in for the lost chart of K_F`;
    sheet2?.add({ name: "Tight side", symbol: "F1", value: tightN, unit: "N", formula: `${tight} Pd / v`, clause });
    sheet2?.add({ name: "Slack side", symbol: "F2", value: slackN, unit: "N", formula: `${slack} Pd / v`, clause });
    sheet2?.add({ name: "Shaft load, running", symbol, value: figures.shaftLoadN, unit: "N", formula, clause });
  };
  var runningShaftLoad = ({ belt, figures, sheet: sheet2 }) => {
    if (belt.steps["span-tensions"]) return;
    const pullN = 1e3 * figures.designPowerKw / figures.beltSpeedMs;
    const leastSlackN = pullN / (tensionRatio - 1);
    const slackN = Math.max(leastSlackN, (figures.tensionN ?? 0) - pullN / 2);
    const value = vectorSum(slackN + pullN, slackN, figures.wrapDegrees);
    figures.runningShaftLoadN = value;
    const slack = slackN > leastSlackN ? "Ti \u2212 Fe / 2" : `Fe / ${tensionRatio - 1}`;
    const formula = `vector sum of F2 = ${slack} and F1 = F2 + Fe, at design power; plain mechanics, not from the source`;
    sheet2?.add({ name: "Effective pull", symbol: "Fe", value: pullN, unit: "N", formula: "1000 Pd / v" });
    sheet2?.add({ name: "Shaft load, running", value, unit: "N", formula });
  };
  var beltPull = ({ figures, sheet: sheet2 }, { symbol, clause }) => {
    const value = 1e3 * figures.powerKw * Math.sin(radians(figures.wrapDegrees / 2)) / figures.beltSpeedMs;
    figures.beltPullN = value;
    sheet2?.add({ name: "Belt pull", symbol, value, unit: "N", formula: "60\xB710\u2076 P sin(\u03B8 / 2) / (p Z1 n)", clause });
  };

  // pipeline/engine/steps/layout.ts
  function checkFit(drive, sheet2) {
    const { beltTeeth, beltLengthMm: lengthMm2 } = drive;
    const touchingMm = touchingCentreMm(drive);
    const goesRound = lengthMm2 > Math.PI * drive.largeDiameterMm * (1 + 1e-12);
    return hold(sheet2, {
      name: "fit",
      code: goesRound ? "pulleys-overlap" : "belt-too-short",
      value: lengthMm2,
      least: beltLengthMm(drive, touchingMm) * (1 + 1e-12),
      unit: "mm",
      words(passes) {
        const belt = `belt of ${beltTeeth} teeth (${show(lengthMm2)} mm)`;
        if (!goesRound) return `A ${belt} is too short to go round the pulleys.`;
        const apart = `${show(centreDistanceMm(drive, lengthMm2) ?? 0)} mm apart, and they need more than ${show(touchingMm)} mm`;
        return passes ? `The pulleys are ${apart}.` : `The pulleys overlap: a ${belt} sets them ${apart}.`;
      }
    });
  }
  var place = ({ figures, sheet: sheet2 }) => {
    const misfit = checkFit(figures, sheet2);
    if (misfit) return misfit;
    const centreMm = centreDistanceMm(figures, figures.beltLengthMm) ?? NaN;
    figures.centreDistanceMm = centreMm;
    figures.approximateCentreDistanceMm = approximateCentreDistanceMm(figures, figures.beltLengthMm);
    figures.wrapDegrees = wrapDegrees(figures, centreMm);
    figures.spanMm = spanMm(figures, centreMm);
    return void 0;
  };
  var showLayout = ({ duty, figures, sheet: sheet2 }) => {
    if (!sheet2) return;
    if (duty.ratio !== void 0 && !meetsRatio(duty, figures)) {
      sheet2.warn(`The given pulleys make ratio ${show(figures.ratio)}, not the ${show(duty.ratio)} that was asked for.`);
    }
    const { centreMm = NaN } = duty;
    if (Math.abs(figures.centreDistanceMm / centreMm - 1) > defaults.centreTolerancePercent / 100 + 1e-9) {
      sheet2.warn(`The belt sets the pulleys ${show(figures.centreDistanceMm)} mm apart, far from ${show(centreMm)} mm.`);
    }
    const mm = (name, symbol, value, formula) => sheet2.add({ name, symbol, value, unit: "mm", formula });
    const { pitchMm, smallTeeth, largeTeeth, beltTeeth } = figures;
    mm("Small pitch diameter", "d", figures.smallDiameterMm, `${smallTeeth} teeth \xD7 ${pitchMm} mm / \u03C0`);
    mm("Large pitch diameter", "D", figures.largeDiameterMm, `${largeTeeth} teeth \xD7 ${pitchMm} mm / \u03C0`);
    mm("Belt length", "L", figures.beltLengthMm, `${beltTeeth} teeth \xD7 ${pitchMm} mm`);
    mm(
      "Centre distance",
      "a",
      figures.centreDistanceMm,
      "exact: L = 2a cos \u03C6 + \u03C0 (D + d) / 2 + \u03C6 (D \u2212 d), sin \u03C6 = (D \u2212 d) / 2a"
    );
    mm(
      "Approximate centre",
      "a\u2032",
      figures.approximateCentreDistanceMm,
      "M + \u221A(M\xB2 \u2212 (D \u2212 d)\xB2 / 8), M = L / 4 \u2212 \u03C0 (D + d) / 8"
    );
    sheet2.add({ name: "Wrap", symbol: "\u03B8", value: figures.wrapDegrees, unit: "\xB0", formula: "180\xB0 \u2212 2\u03C6" });
    sheet2.add({ name: "Belt speed", symbol: "v", value: figures.beltSpeedMs, unit: "m/s", formula: "\u03C0 d n / 60 000" });
  };
  var countMesh = ({ belt, figures, sheet: sheet2 }) => {
    const { smallTeeth, smallDiameterMm, largeDiameterMm } = figures;
    const step = belt.steps["mesh-count"];
    const divisor = step && constant(step, "divisor");
    const exact = figures.wrapDegrees / 360;
    const share = divisor ? Math.min(exact, 0.5 - (largeDiameterMm - smallDiameterMm) / (divisor * figures.centreDistanceMm)) : exact;
    figures.teethInMesh = teethInMesh(smallTeeth, 360 * share);
    sheet2?.add({
      name: "Teeth in mesh",
      symbol: "Zm",
      value: figures.teethInMesh,
      formula: `whole part of ${share < exact ? `Z1 (0.5 \u2212 (D \u2212 d) / ${divisor}a)` : "Z1 \u03B8 / 360\xB0"}`,
      clause: share < exact ? step?.clause : void 0
    });
  };

  // pipeline/engine/steps/load-factor.ts
  function read({ profile, sheet: sheet2 }, table, name, ...queries) {
    let hit = refuse("not-listed", "");
    for (const query of queries) {
      hit = lookUp(table, { profile, ...query });
      if (hit.ok) sheet2?.read(name, hit, query);
      if (hit.ok || hit.code === "withheld") break;
    }
    return hit;
  }
  function classOf(service2, table, name, queries) {
    const { profile, sheet: sheet2 } = service2;
    const found = queries.map((query) => lookUp(table, { profile, ...query }));
    const withheld = found.find((hit2) => !hit2.ok && hit2.code === "withheld");
    if (withheld) return withheld;
    const isListed = found[0]?.ok === true;
    const hit = safest(isListed ? found.filter((one) => one.ok) : hitsFor(table, profile));
    if (!hit) return refuse("not-listed", `The table "${table.name}" has no entry for ${profile}.`);
    if (isListed) sheet2?.read(name, hit, queries[found.indexOf(hit)] ?? {});
    else sheet2?.add({ name, symbol: table.symbol, value: hit.value, formula: "the harshest" }, hit);
    return { ...hit, isListed };
  }
  function driverQueries({ driver, peakPercent, motorKw = 0 }) {
    const byName = { driver: driver ?? defaults.driver, motorKw };
    if (peakPercent === void 0) return [byName];
    return driver === void 0 ? [{ peakPercent }, byName] : [byName, { peakPercent }];
  }
  var standIns = [[], ["driver"], ["machine"], ["machine", "driver"]];
  function loadFactor(service2, step, table) {
    const { duty, sheet: sheet2 } = service2;
    const { machine = defaults.machine, driver = defaults.driver, hoursPerDay = defaults.hoursPerDay } = duty;
    const [drivers, machines] = [tableOf(step, "driver-class"), tableOf(step, "machine-class")];
    const driverClass = drivers && classOf(service2, drivers, "Driver class", driverQueries(duty));
    if (driverClass && !driverClass.ok) return driverClass;
    const machineClass = machines && classOf(service2, machines, "Machine class", [{ machine }]);
    if (machineClass && !machineClass.ok) return machineClass;
    const queryWith = (unlisted) => {
      const named = { machine, driver };
      for (const party of unlisted) named[party] = anyName;
      const hasPeak = named.driver === "servo-motor" || named.driver === anyName;
      const classes = drivers && named.driver === anyName ? safest(hitsFor(drivers, service2.profile)) : driverClass;
      return {
        ...machineClass ? { machineClass: machineClass.value } : { machine: named.machine },
        ...classes ? { driverClass: classes.value } : { driver: named.driver },
        peakPercent: drivers ? duty.peakPercent : duty.peakPercent ?? (hasPeak ? defaults.peakPercent : void 0),
        hoursPerDay
      };
    };
    let first;
    for (const unlisted of standIns) {
      const hit = read(service2, table, "Load factor", queryWith(unlisted));
      if (!hit.ok && hit.code === "withheld") return hit;
      if (!hit.ok) {
        first ??= hit;
        continue;
      }
      const classes = { machine: machineClass, driver: driverClass };
      const lacks = ["machine", "driver"].filter(
        (party) => unlisted.indexOf(party) >= 0 || classes[party]?.isListed === false
      );
      for (const party of lacks) {
        const name = { machine, driver }[party];
        sheet2?.warn(`${service2.sourceName} does not list the ${party} ${name} here, so its harshest class is used.`);
      }
      return { ok: true, value: hit.value, lacks };
    }
    return first ?? refuse("not-listed", "");
  }

  // pipeline/engine/steps/service-scope.ts
  function profileLists({ tables }) {
    const lists = [];
    for (const table of tables) {
      for (const { profiles, rows, columns } of table.parts) {
        if (profiles) lists.push(profiles);
        for (const { when } of rows.concat(columns)) if (when.profile) lists.push(when.profile);
      }
    }
    return lists;
  }
  function familyOf({ sourceId, shelf, memo, profile, steps }) {
    const step = steps["service-factor"];
    if (!step) return sourceId;
    return once(memo, familyOf, () => {
      const scope = `${sourceId} for ${step.profiles?.join() ?? "all"}`;
      const lists = once(shelf, `lists of ${scope}`, () => profileLists(step));
      return `${scope}: ${lists.map((list) => list.indexOf(profile) >= 0).join()}`;
    });
  }
  function additionBounds({ dataset, shelf }, measure) {
    return once(shelf, measure, () => {
      const bounds = /* @__PURE__ */ new Set();
      for (const { factors } of Object.values(dataset.sources)) {
        const additions2 = Object.values(factors).filter(({ kind }) => kind.endsWith("-addition"));
        for (const table of additions2) for (const bound of boundsOf(table, measure)) bounds.add(bound);
      }
      return Array.from(bounds);
    });
  }
  function bandsOf(belt, ratio, rpm) {
    const bandOf = (measure, value) => additionBounds(belt, measure).reduce((band, bound) => band + Math.sign(value - bound), 0);
    return `${bandOf("ratio", ratio)} ${bandOf("speedUpRatio", ratio)} ${bandOf("rpm", rpm)}`;
  }

  // pipeline/engine/steps/service-factor.ts
  function sum(hits) {
    let total = 0;
    for (const hit of hits) {
      if (!hit.ok) return hit;
      total += hit.value;
    }
    return total;
  }
  function extraIdlers({ duty, profile, sheet: sheet2 }, table) {
    const hits = (duty.idlers ?? []).map((idler) => lookUp(table, { profile, idler }));
    const rowOf = (hit) => hit.ok && hit.at?.part.rows[hit.at.row];
    const value = sum(hits.filter((hit, index) => !hit.ok || hits.map(rowOf).indexOf(rowOf(hit)) < index));
    if (typeof value === "number" && hits.length > 0) {
      const formula = "for each idler after the first on its face of the belt";
      const found = hits.filter((hit) => hit.ok);
      sheet2?.add({ name: "Idler addition", symbol: table.symbol, value: tidy(value), formula }, ...found.slice(0, 1));
    }
    return value;
  }
  var additions = {
    "ratio-addition"(service2, table) {
      const { ratio, duty } = service2;
      const hit = read(service2, table, "Ratio addition", { ratio }, ...duty.speedUp ? [{ speedUpRatio: ratio }] : []);
      if (hit.ok) return hit.value;
      return hit.code === "not-listed" && !duty.speedUp ? 0 : hit;
    },
    "idler-addition": (service2, table) => sum((service2.duty.idlers ?? []).map((idler) => read(service2, table, "Idler addition", { idler }))),
    "extra-idler-addition": extraIdlers,
    "hours-addition"(service2, table) {
      const { hoursPerDay = defaults.hoursPerDay, hoursPerYear } = service2.duty;
      const seasonal = hoursPerYear === void 0 ? void 0 : lookUp(table, { profile: service2.profile, hoursPerYear });
      const daily = seasonal && lookUp(table, { profile: service2.profile, hoursPerDay });
      const isSeasonal = seasonal?.ok && seasonal.at !== void 0 && !(daily?.ok && daily.value > 0);
      return sum([read(service2, table, "Hours addition", isSeasonal ? { hoursPerYear } : { hoursPerDay })]);
    },
    "start-stop-addition"(service2, table) {
      const { startsPerDay = defaults.startsPerDay } = service2.duty;
      return sum([read(service2, table, "Start-stop addition", { startsPerDay })]);
    },
    "low-speed-addition"(service2, table) {
      const hit = read(service2, table, "Low-speed addition", { rpm: service2.rpm });
      return hit.ok ? hit.value : hit.code === "not-listed" ? 0 : hit;
    }
  };
  function startStopMultiplier(service2, table) {
    const { startsPerDay = defaults.startsPerDay } = service2.duty;
    const rapid = hasRamp(service2.duty) ? safest(hitsFor(table, service2.profile)) : void 0;
    if (rapid) {
      service2.sheet?.add({ name: "Start-stop multiplier", value: rapid.value, formula: "for rapid acceleration" }, rapid);
      return rapid.value;
    }
    const hit = read(service2, table, "Start-stop multiplier", { startsPerDay });
    return hit.ok ? hit.value : hit.code === "not-listed" ? 1 : hit;
  }
  function motorFactor(service2, table) {
    const { driver = defaults.driver, peakPercent = defaults.peakPercent } = service2.duty;
    const rated = read(service2, table, "Motor factor", { driver, item: "rated" });
    if (!rated.ok) return rated.code === "not-listed" ? void 0 : rated;
    const peak = read(service2, table, "Motor factor", { driver, item: "peak" });
    if (!peak.ok && peak.code !== "not-listed") return peak;
    const value = tidy(Math.max(rated.value, peak.ok ? peak.value * peakPercent / 100 : 0));
    const formula = peak.ok ? `the greater of ${rated.value} and ${peak.value} \xD7 ${peakPercent} %` : "the motor factor";
    service2.sheet?.add({ name: "Service factor", symbol: table.symbol, value, formula });
    return value;
  }
  function warnOfGaps({ duty, profile, sheet: sheet2 }, tables) {
    const counts = (...kinds) => tables.some((table) => kinds.indexOf(table.kind) >= 0 && hitsFor(table, profile).length > 0);
    if (duty.idlers?.length && !counts("idler-addition", "extra-idler-addition")) {
      sheet2?.warn("This source adds nothing to the service factor for idlers.");
    }
    const startsOften = hasRamp(duty) || (duty.startsPerDay ?? 0) > defaults.startsPerDay;
    if (startsOften && !counts("start-stop-addition", "start-stop-multiplier")) {
      sheet2?.warn("This source adds nothing to the service factor for frequent or rapid starts and stops.");
    }
  }
  function shared(belt, duty, key, find2) {
    const answers = once(belt.shelf, duty, () => /* @__PURE__ */ new Map());
    const answer = once(answers, `${familyOf(belt)} ${key}`, find2);
    return answer.ok ? answer : find2();
  }
  function addUp(belt, duty, ratio, rpm, sheet2) {
    const step = belt.steps["service-factor"];
    const table = tableOf(step, "service-factor");
    if (!step || !table) {
      return refuse(
        "not-listed",
        `${belt.source.name} has no service factors for ${belt.profile}; give a service factor.`
      );
    }
    const service2 = { duty, profile: belt.profile, sourceName: belt.source.name, ratio, rpm, sheet: sheet2 };
    const motors = tableOf(step, "motor-factor");
    const special = motors && motorFactor(service2, motors);
    if (special !== void 0) return typeof special === "number" ? { ok: true, value: special, lacks: [] } : special;
    const load = shared(belt, duty, "load", () => {
      const lines = new Sheet(belt.source);
      return { ...loadFactor({ ...service2, sheet: lines }, step, table), lines };
    });
    sheet2?.append(load.lines);
    if (!load.ok) return refuse(load.code, `${load.reason} Give a service factor, or a like machine and driver.`);
    const multipliers = tableOf(step, "start-stop-multiplier");
    const multiplier = multipliers ? startStopMultiplier(service2, multipliers) : 1;
    if (typeof multiplier !== "number") return multiplier;
    let total = load.value * multiplier;
    let formula = multiplier === 1 ? String(load.value) : `${load.value} \xD7 ${multiplier}`;
    for (const term of step.tables) {
      const addition = additions[term.kind]?.(service2, term);
      if (addition === void 0) continue;
      if (typeof addition !== "number") return addition;
      total += addition;
      if (sheet2 && addition !== 0) formula += ` ${addition < 0 ? "\u2212" : "+"} ${show(Math.abs(addition))}`;
    }
    if (formula === String(load.value)) formula = "the load factor, with no addition";
    if (sheet2) warnOfGaps(service2, step.tables);
    sheet2?.add({ name: "Service factor", symbol: step.symbol, value: tidy(total), formula, clause: step.clause });
    return { ok: true, value: tidy(total), lacks: load.lacks };
  }
  function ownFactor(belt, duty, ratio, rpm, sheet2) {
    if (sheet2) return addUp(belt, duty, ratio, rpm, sheet2);
    return shared(belt, duty, bandsOf(belt, ratio, rpm), () => addUp(belt, duty, ratio, rpm));
  }

  // pipeline/engine/steps/load.ts
  var radiansPerSecond = (rpm) => rpm * Math.PI / 30;
  function loadOf(duty) {
    const { powerKw, inertiaKgM2, rampSeconds = 1, rampFromRpm = 0 } = duty;
    const rpm = hasRamp(duty) ? Math.max(duty.rpm, rampFromRpm) : duty.rpm;
    if (powerKw !== void 0) return { rpm, powerKw, torqueNm: 1e3 * powerKw / radiansPerSecond(rpm) };
    const torqueNm = duty.torqueNm ?? (inertiaKgM2 ?? 0) * radiansPerSecond(Math.abs(duty.rpm - rampFromRpm)) / rampSeconds;
    return { rpm, powerKw: torqueNm * radiansPerSecond(rpm) / 1e3, torqueNm };
  }
  var showLoad = ({ duty, figures: { powerKw, torqueNm, sizedAtRpm }, sheet: sheet2 }) => {
    if (!sheet2) return;
    let formula = duty.powerKw === void 0 ? "T n / 9550" : "as given";
    if (duty.inertiaKgM2 !== void 0) {
      sheet2.add({ name: "Torque", symbol: "T", value: torqueNm, unit: "N\xB7m", formula: "J \u0394n / (9.55 t)" });
    }
    if (hasRamp(duty)) formula += `, at the top of the ramp, ${show(sizedAtRpm)} rpm`;
    sheet2.add({ name: "Power", symbol: "P", value: powerKw, unit: "kW", formula });
  };
  function factorAt(belt, duty, ratio, rpm, sheet2) {
    if (duty.serviceFactor !== void 0) return { ok: true, value: duty.serviceFactor };
    const own2 = ownFactor(belt, duty, ratio, rpm, sheet2);
    if (!own2.ok || own2.lacks.indexOf("driver") < 0) return own2;
    let harshest = own2;
    for (const peer2 of peersOf(belt)) {
      const other = ownFactor(peer2, duty, ratio, rpm);
      if (other.ok && other.lacks.length === 0 && other.value > harshest.value) harshest = { value: other.value, peer: peer2 };
    }
    const { value, peer } = harshest;
    if (!peer) return own2;
    const asks = `${peer.source.name} asks of ${belt.profile} with this driver`;
    sheet2?.add({ name: "Service factor used", value, formula: `what ${asks}` });
    sheet2?.warn(`The service factor is raised from ${own2.value} to the ${value} that ${asks}.`);
    return { ok: true, value, isBorrowed: true };
  }
  var designPower = (work) => {
    const { belt, duty, figures, sheet: sheet2 } = work;
    const factor = factorAt(belt, duty, figures.ratio, figures.sizedAtRpm, sheet2);
    if (!factor.ok) return factor;
    const { value } = factor;
    if (factor.isBorrowed) work.isDoubted = true;
    if (value < 1) sheet2?.warn("A service factor under 1 sizes the belt for less than its load.");
    if (duty.serviceFactor !== void 0) sheet2?.add({ name: "Service factor", value, formula: "as given" });
    figures.serviceFactor = value;
    figures.designPowerKw = tidy(figures.powerKw * value);
    const formula = "power \xD7 service factor";
    sheet2?.add({ name: "Design power", symbol: "Pd", value: figures.designPowerKw, unit: "kW", formula });
    return void 0;
  };

  // pipeline/engine/widths.ts
  var widthToleranceMm = 0.06;
  var isSame = (aMm, bMm) => Math.abs(aMm - bMm) <= widthToleranceMm;
  function referencesOf(belt, by) {
    if (by !== "formula" && belt.ratings.length > 0) {
      return belt.ratings.map((table) => ({ referenceMm: table.widthMm, table }));
    }
    const formula = formulaOf(belt);
    if (formula.ok) return [{ referenceMm: formula.width.value }];
    return by === "formula" ? formula : refuse("not-offered", `${belt.source.name} has no rating for ${belt.profile}.`);
  }
  function referenceFor(references, widthMm) {
    return references.reduce((best, next) => next.referenceMm <= widthMm + widthToleranceMm ? next : best);
  }
  function byLaw(law, references, widthMm, hit) {
    const reference = referenceFor(references, widthMm);
    const exact = (widthMm / reference.referenceMm) ** constant(law, "exponent");
    const { decimals } = law.constants;
    const factor = decimals === void 0 ? exact : Number(exact.toFixed(decimals));
    return { ok: true, ...reference, widthMm, factor, hit };
  }
  function listedWidths({ steps, profile }, references) {
    const law = steps["width-law"];
    const table = law ? tableOf(law, "standard-width") : tableOf(steps["width-table"], "width-factor");
    const hits = table ? hitsFor(table, profile) : [];
    if (law) return hits.map((hit) => byLaw(law, references, hit.widthMm ?? hit.value, hit));
    const widths = [];
    for (const hit of hits) {
      const { widthMm = NaN } = hit;
      const reference = referenceFor(references, widthMm);
      const own2 = references.length === 1 ? 1 : hits.find((at) => isSame(at.widthMm ?? 0, reference.referenceMm))?.value;
      if (own2 && widthMm) widths.push({ ok: true, ...reference, widthMm, factor: hit.value / own2, hit });
    }
    return widths;
  }
  var atReference = (reference) => ({
    ok: true,
    ...reference,
    widthMm: reference.referenceMm,
    factor: 1
  });
  function widthsOf(belt, by) {
    return once(belt.memo, `widths by ${by}`, () => allWidths(belt, by));
  }
  function allWidths(belt, by) {
    const references = referencesOf(belt, by);
    if (!Array.isArray(references)) return references;
    const listed = listedWidths(belt, references).sort((a, b) => a.factor - b.factor);
    return listed.concat(references.map(atReference)).filter((width2, index, all) => all.findIndex(({ widthMm }) => isSame(widthMm, width2.widthMm)) === index).sort((a, b) => a.widthMm - b.widthMm);
  }
  function tradeWidthsOf(belt) {
    return once(belt.memo, tradeWidthsOf, () => {
      const widths = /* @__PURE__ */ new Set();
      for (const { steps } of [belt, ...peersOf(belt)]) {
        const table = tableOf(steps["width-law"], "standard-width");
        for (const hit of table ? hitsFor(table, belt.profile) : []) widths.add(hit.widthMm ?? hit.value);
      }
      return Array.from(widths).sort((a, b) => a - b);
    });
  }
  function isUncommon(tradeWidths, widthMm) {
    return tradeWidths.length > 0 && !tradeWidths.some((common) => isSame(common, widthMm));
  }
  function widthAt(belt, widthMm, by) {
    const references = referencesOf(belt, by);
    if (!Array.isArray(references)) return references;
    if (widthMm === void 0) return atReference(referenceFor(references, 0));
    const widths = widthsOf(belt, by);
    if (!Array.isArray(widths)) return widths;
    const found = widths.find((width2) => isSame(width2.widthMm, widthMm));
    if (found) return found;
    const law = belt.steps["width-law"];
    const all = widths.map((width2) => width2.widthMm);
    if (law && widthMm > Math.min(...all) && widthMm < Math.max(...all)) return byLaw(law, references, widthMm);
    const rated = `${belt.source.name} rates ${belt.profile} at ${inWords(all)} mm wide`;
    return refuse("not-listed", `${rated}, not at ${show(widthMm)} mm.`);
  }

  // pipeline/engine/rating.ts
  function enclose(axis, value) {
    let index = 0;
    while (index < axis.length && (axis[index] ?? 0) < value) index++;
    if (axis[index] === value) return [index];
    return index > 0 && index < axis.length ? [index - 1, index] : [];
  }
  function along(axis, at, valueAt2) {
    const places = enclose(axis, at);
    const low = places[0];
    if (low === void 0) return NaN;
    if (places.length === 1) return valueAt2(low);
    const weight = (at - (axis[low] ?? NaN)) / ((axis[low + 1] ?? NaN) - (axis[low] ?? NaN));
    return valueAt2(low) * (1 - weight) + valueAt2(low + 1) * weight;
  }
  function interpolate(table, teeth, rpm) {
    return along(
      table.rpm,
      rpm,
      (row) => along(table.teeth, teeth, (column) => {
        const value = table.powerKw[row]?.[column];
        return typeof value === "number" ? value : NaN;
      })
    );
  }
  function byTable({ source, profile }, table, teeth, rpm) {
    const name = `${source.name} ${profile}`;
    const rows = enclose(table.rpm, rpm);
    const columns = enclose(table.teeth, teeth);
    const outside = (axis, value, unit) => {
      const range = axis.length > 0 ? `${axis[0]} to ${axis[axis.length - 1]} ${unit}` : "nothing";
      return refuse("outside-table", `${show(value)} ${unit} is outside the table: ${name} is rated for ${range}.`);
    };
    if (rows.length === 0) return outside(table.rpm, rpm, "rpm");
    if (columns.length === 0) return outside(table.teeth, teeth, "teeth");
    const cells = [];
    const errata = table.errata.slice();
    const accepted = [];
    for (const row of rows) {
      for (const column of columns) {
        const value = table.powerKw[row]?.[column];
        const at = { rpm: table.rpm[row] ?? NaN, teeth: table.teeth[column] ?? NaN };
        const changes = table.changes.filter((change) => change.row === row && change.column === column);
        changes.forEach(({ erratum }) => errata.push(erratum));
        if (typeof value !== "number") {
          const place2 = `${name} at ${at.rpm} rpm, ${at.teeth} teeth`;
          if (value !== "withheld") return refuse("blank", `${place2} is blank: the table does not rate it.`);
          const why = citation(source, table, changes.map(({ erratum }) => erratum).concat(table.errata)).corrections[0];
          return refuse("withheld", `${place2} is withheld. ${why?.reason ?? ""}`.trim());
        }
        accepted.push(...acceptedAt(table.accepted, row, column));
        cells.push({ rpm: at.rpm, teeth: at.teeth, powerKw: value });
      }
    }
    const basis = cells.length === 1 ? "cell" : "interpolated";
    const citations = [
      citation(
        source,
        { table: table.table, title: table.title, name: `Ratings of ${profile}`, page: table.page },
        errata,
        accepted
      )
    ];
    return { ok: true, powerKw: tidy(interpolate(table, teeth, rpm)), widthMm: table.widthMm, basis, cells, citations };
  }
  function byFormula(belt, teeth, rpm) {
    const formula = formulaOf(belt);
    if (!formula.ok) return formula;
    const speedMs = beltSpeedMs(teeth, belt.pitchMm, rpm);
    const limit = speedLimitOf(belt);
    if (limit && !limit.ok) return limit;
    if (limit && speedMs > limit.value) {
      return refuse("over-speed", `The belt runs at ${show(speedMs)} m/s, over the speed limit of ${limit.value} m/s.`);
    }
    const powerKw = tidy(formulaPowerKw(formula, speedMs));
    if (!(powerKw > 0)) return refuse("over-speed", `At ${show(speedMs)} m/s the belt's own mass takes all its tension.`);
    const citations = [formula.tension, formula.mass, formula.width].map((hit) => cite(belt.source, hit));
    return { ok: true, powerKw, widthMm: formula.width.value, basis: "formula", cells: [], citations };
  }
  function isRated(belt) {
    return belt.ratings.length > 0 || formulaOf(belt).ok;
  }
  function powerOf(belt, table, teeth, rpm) {
    const powerKw = table ? interpolate(table, teeth, rpm) : NaN;
    if (!isNaN(powerKw)) return tidy(powerKw);
    const rated = rate(belt, table, teeth, rpm);
    return rated.ok ? rated.powerKw : rated;
  }
  function rate(belt, table, teeth, rpm) {
    return table ? byTable(belt, table, teeth, rpm) : byFormula(belt, teeth, rpm);
  }
  function rating(dataset, query) {
    const { source, profile, teeth, rpm, widthMm, ratingBy } = query;
    const isPositive = (value) => Number.isFinite(value) && value > 0;
    if (!Number.isInteger(teeth) || teeth <= 0)
      return refuse("invalid-input", "teeth must be a whole number above zero.");
    if (!isPositive(rpm)) return refuse("invalid-input", "rpm must be a number above zero.");
    if (widthMm !== void 0 && !isPositive(widthMm))
      return refuse("invalid-input", "The width must be a number above zero.");
    const belt = findBelt(dataset, source, profile);
    if (!belt.ok) return belt;
    const width2 = widthAt(belt, widthMm, ratingBy);
    if (!width2.ok) return width2;
    const base = rate(belt, width2.table, teeth, rpm);
    if (!base.ok || width2.widthMm === base.widthMm) return base;
    const citations = base.citations.concat(width2.hit ? [cite(belt.source, width2.hit)] : []);
    const powerKw = tidy(base.powerKw * width2.factor);
    return { ...base, powerKw, widthMm: width2.widthMm, widthFactor: width2.factor, citations };
  }

  // pipeline/engine/steps/power.ts
  var ratingFormula = "(Ta \u2212 m v\xB2) v / 1000";
  var product = "P0 \xD7 mesh factor \xD7 length factor \xD7 width factor";
  function formulaRating({ belt, figures, sheet: sheet2 }, { clause }) {
    const found = formulaOf(belt);
    if (!found.ok) return found.code === "not-listed" ? void 0 : found;
    const { tension, mass, width: width2 } = found;
    const share = figures.referenceWidthMm / width2.value;
    figures.allowedTensionN = share === 1 ? tension.value : void 0;
    figures.massKgPerM = mass.value * share;
    const value = figures.formulaPowerKw = formulaPowerKw(found, figures.beltSpeedMs);
    const formula = sheet2 ? `${ratingFormula}, Ta = ${tension.value} N, m = ${mass.value} kg/m` : "";
    sheet2?.add({ name: "Rating by formula", value, unit: "kW", formula, clause }, tension, mass);
    return void 0;
  }
  function baseRating(work, { table, referenceMm }) {
    const { belt, figures, sheet: sheet2 } = work;
    const { smallTeeth, sizedAtRpm } = figures;
    const powerKw = powerOf(belt, table, smallTeeth, sizedAtRpm);
    if (typeof powerKw !== "number") return powerKw;
    figures.basePowerKw = powerKw;
    figures.referenceWidthMm = referenceMm;
    const base = sheet2 && rate(belt, table, smallTeeth, sizedAtRpm);
    if (base?.ok) {
      const at = `${smallTeeth} teeth at ${show(sizedAtRpm)} rpm, ${referenceMm} mm wide`;
      const how = { cell: "for", interpolated: "interpolated for", formula: `${ratingFormula} for` }[base.basis];
      const { citations } = base;
      sheet2?.write({ name: "Base rating", symbol: "P0", value: powerKw, unit: "kW", formula: `${how} ${at}`, citations });
    }
    const step = belt.steps["formula-rating"];
    return step && formulaRating(work, step);
  }
  function showNeed({ belt: { steps }, figures, sheet: sheet2 }, unitKw) {
    const { designPowerKw, referenceWidthMm } = figures;
    const [estimate, law] = [steps["width-estimate"], steps["width-law"]];
    const needed = "Pd / (P0 \xD7 mesh factor \xD7 length factor)";
    if (estimate) {
      const value = designPowerKw / (figures.basePowerKw * figures.meshFactor) * referenceWidthMm;
      const formula = `Pd / (P0 \xD7 mesh factor) \xD7 ${referenceWidthMm} mm`;
      figures.requiredWidthMm = value;
      sheet2?.add({
        name: "Estimated width",
        symbol: estimate.symbol,
        value,
        unit: "mm",
        formula,
        clause: estimate.clause
      });
    }
    if (law) {
      const value = figures.requiredWidthMm = widthByLaw(law, referenceWidthMm, designPowerKw / unitKw);
      const formula = `${referenceWidthMm} mm \xD7 (${needed})^(1/${constant(law, "exponent")})`;
      sheet2?.add({ name: "Width needed", value, unit: "mm", formula });
    } else {
      figures.requiredWidthFactor = designPowerKw / unitKw;
      sheet2?.add({ name: "Width factor needed", value: figures.requiredWidthFactor, formula: needed });
    }
  }
  function widthByLaw(law, referenceMm, factor) {
    return referenceMm * factor ** (1 / constant(law, "exponent"));
  }
  function showWidth({ belt, duty, sheet: sheet2 }, { widthMm, referenceMm, factor, hit }) {
    const law = belt.steps["width-law"];
    const chosen = duty.widthMm === void 0 ? "the narrowest that is enough" : "as given";
    const origin = hit?.table.fromDocument === false ? "; a trade width, not from the document" : "";
    const hits = hit ? [hit] : [];
    sheet2?.add({ name: "Width", symbol: "b", value: widthMm, unit: "mm", formula: chosen + origin }, ...hits);
    const name = "Width factor";
    if (law) {
      const { exponent, decimals } = law.constants;
      const formula = `(b / ${referenceMm} mm)^${exponent}${decimals === void 0 ? "" : `, to ${decimals} decimals`}`;
      sheet2?.add({ name, symbol: law.symbol, value: factor, formula, clause: law.clause });
    } else {
      const formula = hit ? `for width ${widthMm} mm` : "the rating is for this width";
      sheet2?.add({ name, symbol: hit?.table.symbol, value: factor, formula }, ...hits);
    }
  }
  function holdPower({ belt, duty, figures: { widthMm }, sheet: sheet2 }, name, value, designPowerKw, where = "") {
    const { minMargin = 1 } = duty;
    const least = tidy(designPowerKw * minMargin);
    return hold(sheet2, {
      name,
      code: "no-width",
      value,
      least,
      strict: belt.steps["width-table"]?.strict,
      unit: "kW",
      words: () => `${widthMm} mm carries ${show(value)} kW of the ${show(least)} kW needed${where}${minMargin === 1 ? "" : `, with the margin of ${minMargin}`}.`
    });
  }
  function ratedPower(work, width2) {
    const { belt, figures, sheet: sheet2 } = work;
    const { widthMm, referenceMm, factor } = width2;
    const { designPowerKw, meshFactor: meshFactor2, allowedTensionN, massKgPerM = NaN, beltSpeedMs: beltSpeedMs2 } = figures;
    const law = belt.steps["width-law"];
    const unitKw = figures.basePowerKw * meshFactor2 * figures.lengthFactor;
    const approximateKw = tidy(unitKw * factor);
    const isExact = law !== void 0 && allowedTensionN !== void 0;
    const pullN = meshFactor2 * factor * (allowedTensionN ?? NaN) - widthMm / referenceMm * massKgPerM * beltSpeedMs2 ** 2;
    const ratedKw = isExact ? Math.max(0, pullN * beltSpeedMs2 / 1e3) : approximateKw;
    figures.widthMm = widthMm;
    figures.widthFactor = factor;
    figures.ratedPowerKw = ratedKw;
    figures.margin = ratedKw / designPowerKw;
    if (isExact) figures.approximateRatedPowerKw = approximateKw;
    if (sheet2) {
      showNeed(work, unitKw);
      showWidth(work, width2);
      if (isExact) sheet2.add({ name: "Approximate rated power", value: approximateKw, unit: "kW", formula: product });
      const formula = isExact ? `exact: (Kz Kw Ta \u2212 b m v\xB2 / ${referenceMm} mm) v / 1000` : product;
      const clause = law ? void 0 : belt.steps["width-table"]?.clause;
      sheet2.add({ name: "Rated power", symbol: "Pr", value: ratedKw, unit: "kW", formula, clause });
      sheet2.add({ name: "Margin", value: figures.margin, formula: "Pr / Pd" });
    }
    const weak = holdPower(work, "power", ratedKw, designPowerKw);
    const roughly2 = isExact ? holdPower(work, "approximate-power", approximateKw, designPowerKw, ", by the table") : void 0;
    const leastMm = law?.constants.decimals === void 0 ? 0 : tidy(widthByLaw(law, referenceMm, designPowerKw / unitKw));
    const words = () => `The belt is ${widthMm} mm wide, and the width law asks for ${show(leastMm)} mm.`;
    const narrow = leastMm > 0 && leastMm < Infinity ? hold(sheet2, { name: "width", code: "no-width", value: widthMm, least: leastMm, unit: "mm", words }) : void 0;
    return weak ?? roughly2 ?? narrow;
  }

  // pipeline/engine/steps/ramp.ts
  function weakestOf({ belt, duty, figures }, table) {
    const { sizedAtRpm: topRpm, smallTeeth, ratio } = figures;
    const lowRpm = Math.min(duty.rpm, duty.rampFromRpm ?? 0);
    const bounds = additionBounds(belt, "rpm");
    const speeds = [lowRpm, ...bounds, ...table?.rpm ?? []].filter((rpm) => rpm > 0 && rpm >= lowRpm && rpm < topRpm);
    let weakest;
    for (const rpm of new Set(speeds)) {
      const basePowerKw = powerOf(belt, table, smallTeeth, rpm);
      if (typeof basePowerKw !== "number") {
        if (basePowerKw.code === "outside-table" && rpm !== duty.rpm) continue;
        return basePowerKw;
      }
      const factor = factorAt(belt, duty, ratio, rpm);
      if (!factor.ok) return factor;
      const designPowerKw = tidy(figures.powerKw * factor.value * rpm / topRpm);
      if (weakest && basePowerKw / designPowerKw >= weakest.basePowerKw / weakest.designPowerKw) continue;
      weakest = { ok: true, rpm, basePowerKw, designPowerKw };
    }
    return weakest;
  }
  function wholeRamp(work, { table, referenceMm, factor }) {
    const { duty, figures, memo, sheet: sheet2 } = work;
    const isFromRest = !duty.rampFromRpm;
    if (!hasRamp(duty) || isFromRest && !sheet2) return void 0;
    const key = `${figures.smallTeeth} and ${figures.largeTeeth} teeth at ${referenceMm} mm`;
    const weakest = once(memo, key, () => weakestOf(work, table));
    if (!weakest?.ok) return isFromRest ? void 0 : weakest;
    const { rpm, basePowerKw, designPowerKw } = weakest;
    const ratedKw = tidy(basePowerKw * figures.meshFactor * figures.lengthFactor * factor);
    if (isFromRest) {
      const margin2 = `the margin is only ${show(ratedKw / designPowerKw)} as the ramp passes ${rpm} rpm`;
      if (ratedKw < designPowerKw)
        sheet2?.warn(`A start from rest is sized at the speed that it reaches; by the table, ${margin2}.`);
      return void 0;
    }
    const formula = `Pr / Pd at ${rpm} rpm, the least of the rated speeds below the top`;
    sheet2?.add({ name: "Margin on the ramp", value: ratedKw / designPowerKw, formula });
    return holdPower(work, "ramp", ratedKw, designPowerKw, ` at ${rpm} rpm on the ramp`);
  }

  // pipeline/engine/steps/remarks.ts
  function isCramped(drive) {
    return drive.centreDistanceMm - touchingCentreMm(drive) < drive.pitchMm;
  }
  var awkwardShape = ({ figures, sheet: sheet2 }) => {
    const { widthMm, smallDiameterMm, teethInMesh: teethInMesh2, meshFactor: meshFactor2 } = figures;
    if (widthMm > smallDiameterMm)
      sheet2?.warn("The belt is wider than the small pulley's diameter, so it may track badly.");
    if (isCramped(figures)) sheet2?.warn("The pulleys are less than a pitch apart, so their flanges may touch.");
    if (meshFactor2 < 1) sheet2?.warn(`Only ${teethInMesh2} teeth are in mesh, which lowers the rating.`);
  };
  var missingMethod = ({ belt: { source }, sheet: sheet2 }) => {
    if (source.method.length > 0) return;
    sheet2?.warn(
      `${source.name} has ratings only: no service, length or mesh factors, no limits and no tension. Only the widths of its tables are rated, at full mesh. Its catalogue may rate a short belt lower: look that up.`
    );
  };
  var unsoldSizes = ({ belt, duty, figures, sheet: sheet2 }) => {
    const { belts, pulleys: pulleys2 } = withStock(belt.sizes, duty, belt.pitchMm);
    const { smallTeeth, largeTeeth, beltTeeth } = figures;
    const special = Array.from(/* @__PURE__ */ new Set([smallTeeth, largeTeeth])).filter((teeth) => isSpecial(pulleys2, teeth)).map((teeth) => `the pulley of ${teeth} teeth`).concat(isSpecial(belts, beltTeeth) ? [`the belt of ${beltTeeth} teeth`] : []);
    if (special.length > 0) sheet2?.warn(`Special sizes, not in the list of those sold: ${inWords(special)}.`);
    const common = tradeWidthsOf(belt);
    if (isUncommon(common, figures.widthMm)) {
      sheet2?.warn(`The common widths are ${inWords(common)} mm: ask whether pulleys are sold for this one.`);
    }
    const unlisted = [belts ? "" : "belts", pulleys2 ? "" : "pulleys"].filter(Boolean);
    if (unlisted.length > 0 && hasTradeSizes(belt.dataset)) {
      sheet2?.warn(`There is no list of ${belt.profile} ${inWords(unlisted)}: ask whether these sizes are sold.`);
    }
  };

  // pipeline/engine/evaluate.ts
  function declared(name, stage) {
    return (work) => {
      const step = work.belt.steps[name];
      return step && stage(work, step);
    };
  }
  var sizing = [
    ["fit", place],
    ["service-factor", showLoad],
    ["service-factor", designPower],
    ["fit", showLayout],
    ["minimum-teeth", minimumTeeth],
    ["minimum-teeth", borrowedTeeth],
    ["belt-speed", beltSpeed],
    ["belt-speed", borrowedSpeed],
    ["mesh", countMesh],
    ["mesh", meshFactor],
    ["length-factor", declared("length-factor", lengthFactor)]
  ];
  var detailing = [
    space,
    missingMethod,
    awkwardShape,
    unsoldSizes,
    declared("speed-warning", speedWarning),
    declared("take-up", takeUp),
    installationTension,
    declared("deflection", deflection),
    declared("deflection-force", deflectionForce),
    staticShaftLoad,
    declared("span-tensions", spanTensions),
    runningShaftLoad,
    declared("belt-pull", beltPull),
    massAndFrequency,
    declared("tolerances", tolerances)
  ];
  function start({ pitchMm }, duty, { smallTeeth, largeTeeth, beltTeeth }) {
    const { rpm, powerKw, torqueNm } = loadOf(duty);
    return {
      pitchMm,
      smallTeeth,
      largeTeeth,
      smallDiameterMm: pitchDiameterMm(smallTeeth, pitchMm),
      largeDiameterMm: pitchDiameterMm(largeTeeth, pitchMm),
      ratio: largeTeeth / smallTeeth,
      largeRpm: duty.rpm * smallTeeth / largeTeeth,
      sizedAtRpm: rpm,
      beltTeeth,
      beltLengthMm: tidy(beltTeeth * pitchMm),
      centreDistanceMm: NaN,
      approximateCentreDistanceMm: NaN,
      wrapDegrees: NaN,
      spanMm: NaN,
      teethInMesh: NaN,
      beltSpeedMs: beltSpeedMs(smallTeeth, pitchMm, rpm),
      powerKw,
      torqueNm,
      serviceFactor: NaN,
      designPowerKw: NaN,
      basePowerKw: NaN,
      referenceWidthMm: NaN,
      meshFactor: NaN,
      lengthFactor: 1,
      widthFactor: NaN,
      widthMm: NaN,
      ratedPowerKw: NaN,
      margin: NaN,
      runningShaftLoadN: NaN
    };
  }
  function size(belt, duty, teeth, widths, memo) {
    const work = { belt, duty, figures: start(belt, duty, teeth), memo, isDoubted: false };
    for (const [, stage] of sizing) {
      const refusal = stage(work);
      if (refusal) return refusal;
    }
    let unrated;
    let weak;
    let referenceMm = NaN;
    for (const width2 of widths) {
      if (width2.referenceMm !== referenceMm) unrated = baseRating(work, width2);
      referenceMm = width2.referenceMm;
      if (unrated) continue;
      weak = ratedPower(work, width2) ?? wholeRamp(work, width2);
      if (!weak) break;
    }
    return weak ?? unrated ?? { ok: true, figures: work.figures, isDoubted: work.isDoubted };
  }
  function calculate(belt, duty, teeth, widthMm) {
    const sheet2 = new Sheet(belt.source);
    const { steps, warnings, checks, borrowedChecks } = sheet2;
    const work = { belt, duty, figures: start(belt, duty, teeth), memo: /* @__PURE__ */ new Map(), isDoubted: false, sheet: sheet2 };
    const note = (name, refusal) => {
      if (!refusal || refusal instanceof Shortfall) return;
      checks.push({ name, passes: false, code: refusal.code, reason: refusal.reason });
    };
    for (const [name, stage] of sizing) note(name, stage(work));
    const width2 = widthAt(belt, widthMm, duty.ratingBy);
    work.figures.widthMm = widthMm;
    note("rating", width2.ok ? baseRating(work, width2) : width2);
    if (width2.ok) ratedPower(work, width2);
    if (width2.ok && !isNaN(work.figures.margin)) note("ramp", wholeRamp(work, width2));
    if (!checks.some(({ name }) => name === "power")) {
      checks.push({ name: "power", passes: false, reason: "Not checked, as a figure that it needs is missing." });
    }
    for (const stage of detailing) stage(work);
    const figures = work.figures;
    for (const name of Object.keys(figures))
      if (!Number.isFinite(figures[name])) delete figures[name];
    return {
      source: belt.sourceId,
      profile: belt.profile,
      designation: designationOf(belt.profile, belt.pitchMm, teeth.beltTeeth, work.figures.widthMm),
      sizes: availability(withStock(belt.sizes, duty, belt.pitchMm), teeth),
      ...figures,
      runningShaftLoadBy: belt.steps["span-tensions"] ? "source" : "mechanics",
      usesCorrection: steps.some(({ citations }) => citations.some(({ corrections }) => corrections.length > 0)),
      checks,
      borrowedChecks,
      warnings,
      steps
    };
  }

  // pipeline/engine/input/assumptions.ts
  function assumptionsOf(duty) {
    const said = [];
    if (duty.serviceFactor === void 0) {
      if (duty.machine === void 0) said.push(`No machine given: ${defaults.machine}, a moderate load.`);
      if (duty.driver === void 0) said.push(`No driver given: ${defaults.driver}.`);
      if (duty.hoursPerDay === void 0) said.push(`No hours given: ${defaults.hoursPerDay} a day.`);
      if (duty.driver === "servo-motor" && duty.peakPercent === void 0) {
        said.push(`No peak output given: ${defaults.peakPercent} % of rated.`);
      }
    }
    if (duty.ratio === void 0 && (duty.smallTeeth === void 0 || duty.largeTeeth === void 0)) {
      said.push(`No ratio given: ${defaults.ratio}.`);
    }
    if ((duty.beltTeeth ?? duty.centreMm ?? duty.minCentreMm ?? duty.maxCentreMm) === void 0) {
      said.push("No centre distance given: about the sum of the two pitch diameters.");
    }
    if (duty.rampFromRpm !== void 0 && !hasRamp(duty)) {
      said.push("A power has no ramp, so the speed that one starts from is not used: give a torque or an inertia.");
    }
    return said;
  }
  function sizeNotes(dataset, duty) {
    if (hasTradeSizes(dataset)) {
      const isOwnStock = duty.stockLengthsMm !== void 0 && duty.stockPulleyTeeth !== void 0;
      return isOwnStock ? [] : ["A trade size is one that some maker lists: it is no promise of this vendor's stock."];
    }
    if (duty.beltTeeth !== void 0 || duty.stockLengthsMm) return [];
    return ["The dataset lists no trade sizes, so a belt may have any whole number of teeth. Check that it is sold."];
  }

  // pipeline/engine/input/check-duty.ts
  var [smallest, largest] = [1e-9, 1e9];
  var limits = {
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
    minMargin: { name: "The least margin, which is rated over design power,", min: 1 },
    hoursPerDay: { name: "Hours a day", max: 24 },
    hoursPerYear: { name: "Hours a year", max: 8784 },
    startsPerDay: { name: "Starts a day", min: 0 },
    peakPercent: { name: "The peak output, in per cent of rated,", min: 100 },
    motorKw: { name: "The motor's power" },
    flanges: { name: "The number of flanged pulleys", min: 0, max: 2, whole: true },
    tensionN: { name: "The installation tension" },
    beltMassKgPerM: { name: "The belt's mass" },
    smallTeeth: { name: "The small pulley's teeth", whole: true },
    largeTeeth: { name: "The large pulley's teeth", whole: true },
    beltTeeth: { name: "The belt's teeth", whole: true },
    widthMm: { name: "The width" },
    serviceFactor: { name: "The service factor" },
    perProfile: { name: "The number of drives a profile", whole: true }
  };
  var nameFields = ["machine", "driver", "source", "profile"];
  var otherFields = ["speedUp", "sizes", "stockLengthsMm", "stockPulleyTeeth", "idlers", "ratingBy", ...nameFields];
  function numberFault(value, { name, min, max = largest, whole }) {
    if (typeof value !== "number" || !isFinite(value)) return `${name} must be a number.`;
    if (min === void 0 && value <= 0) return `${name} must be above zero, not ${value}.`;
    if (value < (min ?? smallest)) return `${name} must be at least ${min ?? smallest}, not ${value}.`;
    if (value > max) return `${name} must be at most ${max}, not ${value}.`;
    return whole && !Number.isInteger(value) ? `${name} must be a whole number, not ${value}.` : void 0;
  }
  function fieldFault(duty, required) {
    for (const field of Object.keys(duty)) {
      if (!own(limits, field) && otherFields.indexOf(field) < 0) return `A duty has no field "${field}".`;
    }
    const missing = required.find((field) => duty[field] === void 0);
    if (missing) return `${own(limits, missing)?.name ?? `The ${missing}`} must be given.`;
    for (const field of Object.keys(limits)) {
      const fault = duty[field] !== void 0 && numberFault(duty[field], limits[field]);
      if (fault) return fault;
    }
    const unnamed = nameFields.find((field) => duty[field] !== void 0 && typeof duty[field] !== "string");
    if (unnamed) return `The ${unnamed} must be a name.`;
    const { stockLengthsMm = [], stockPulleyTeeth = [], idlers = [] } = duty;
    const { speedUp = false, ratingBy = "table", sizes = "sold" } = duty;
    if (![stockLengthsMm, stockPulleyTeeth, idlers].every(Array.isArray)) {
      return "Stock lengths, stock pulleys and idlers must be lists.";
    }
    if (idlers.some((idler) => idlerPositions.indexOf(idler) < 0)) {
      return `An idler must be one of ${idlerPositions.join(", ")}.`;
    }
    if (typeof speedUp !== "boolean") return "speedUp must be true or false.";
    if (["table", "formula"].indexOf(ratingBy) < 0) return 'ratingBy must be "table" or "formula".';
    if (["sold", "any"].indexOf(sizes) < 0) return 'sizes must be "sold" or "any".';
    return stockLengthsMm.map((length2) => numberFault(length2, { name: "A stock length" })).concat(stockPulleyTeeth.map((teeth) => numberFault(teeth, { name: "A stock pulley's teeth", whole: true }))).find(Boolean);
  }
  function loadFault(duty) {
    if ([duty.powerKw, duty.torqueNm, duty.inertiaKgM2].filter((load) => load !== void 0).length !== 1) {
      return "Give exactly one load: a power, a torque, or an inertia with its ramp time.";
    }
    if (duty.inertiaKgM2 === void 0 !== (duty.rampSeconds === void 0)) {
      return "An inertia and a ramp time must be given together.";
    }
    return duty.rampFromRpm === duty.rpm ? "The ramp must start from another speed than it ends at." : void 0;
  }
  function conflict(duty) {
    const exceeds = (low, high) => low !== void 0 && high !== void 0 && low > high;
    if (exceeds(duty.smallTeeth, duty.largeTeeth)) return "The large pulley has fewer teeth than the small one.";
    if (exceeds(duty.minSmallDiameterMm, duty.maxSmallDiameterMm)) return "The least diameter is above the greatest.";
    if (exceeds(duty.minCentreMm, duty.maxCentreMm)) return "The least centre distance is above the greatest.";
    if (exceeds(duty.minCentreMm, duty.centreMm) || exceeds(duty.centreMm, duty.maxCentreMm)) {
      return "The centre distance is outside its own range.";
    }
    return void 0;
  }
  function unknownTerm(kind, terms, id) {
    if (id === void 0 || own(terms, id) !== void 0) return void 0;
    const words = id.toLowerCase().split(/[^a-z]+/).filter((word) => word.length > 2);
    const near = Object.keys(terms).filter((term) => words.some((word) => term.indexOf(word) >= 0));
    return `There is no ${kind} "${id}".${near.length > 0 ? ` Similar: ${near.join(", ")}.` : ""}`;
  }
  function checkFields(dataset, duty, required) {
    if (typeof duty !== "object" || duty === null) return refuse("invalid-input", "A duty must be an object.");
    const fault = fieldFault(duty, required) ?? conflict(duty) ?? unknownTerm("machine", dataset.machines, duty.machine) ?? unknownTerm("driver", dataset.drivers, duty.driver);
    if (fault) return refuse("invalid-input", fault);
    if (duty.source !== void 0 && !own(dataset.sources, duty.source)) return unknownSource(dataset, duty.source);
    const profile = duty.profile === void 0 ? void 0 : findProfile(dataset, duty.profile);
    return profile?.ok === false ? profile : void 0;
  }
  function checkDuty(dataset, duty, required = []) {
    const invalid = checkFields(dataset, duty, ["rpm", ...required]);
    const fault = invalid ? void 0 : loadFault(duty);
    return fault ? refuse("invalid-input", fault) : invalid;
  }

  // pipeline/engine/search/belts.ts
  function centreRange(duty, pulleys2) {
    const { centreMm, minCentreMm, maxCentreMm } = duty;
    const isFixed = duty.beltTeeth !== void 0 && (duty.smallTeeth ?? duty.largeTeeth) !== void 0;
    if (centreMm !== void 0 && (minCentreMm ?? maxCentreMm) === void 0 && !isFixed) {
      const slackMm = centreMm * defaults.centreTolerancePercent / 100;
      return { minMm: centreMm - slackMm, maxMm: centreMm + slackMm, targetMm: centreMm };
    }
    const [minMm, maxMm] = [minCentreMm ?? 0, maxCentreMm ?? Infinity];
    const touchingMm = touchingCentreMm(pulleys2);
    const wantedMm = centreMm ?? (minCentreMm && maxCentreMm ? (minMm + maxMm) / 2 : 2 * touchingMm);
    const hasRange = (minCentreMm ?? maxCentreMm) !== void 0;
    const clearMm = hasRange ? Math.max(wantedMm, touchingMm * 1.001) : wantedMm;
    return { minMm, maxMm, targetMm: Math.min(maxMm, Math.max(minMm, clearMm)) };
  }
  function rangeText({ minMm, maxMm }) {
    return maxMm === Infinity ? `${show(minMm)} mm or more` : `${show(minMm)} to ${show(maxMm)} mm`;
  }
  function isInRange({ minMm, maxMm }, centreMm) {
    return centreMm >= minMm - 1e-9 && centreMm <= maxMm + 1e-9;
  }
  function nearestBelt(pitchMm, pulleys2, range, list) {
    const { targetMm } = range;
    const touchingMm = touchingCentreMm(pulleys2);
    if (targetMm <= touchingMm) {
      return refuse(
        "pulleys-overlap",
        `The pulleys overlap at ${show(targetMm)} mm: they need more than ${show(touchingMm)} mm.`
      );
    }
    const shorter = Math.floor(beltLengthMm(pulleys2, targetMm) / pitchMm);
    let best;
    for (const teeth of list ? around(list, shorter) : [shorter, shorter + 1]) {
      const centreMm = centreDistanceMm(pulleys2, teeth * pitchMm) ?? 0;
      const offMm = Math.abs(centreMm - targetMm);
      if (centreMm > touchingMm && isInRange(range, centreMm) && (!best || offMm < best.offMm)) best = { teeth, offMm };
    }
    if (best) return best.teeth;
    if (list?.length === 0) return refuse("no-belt", `No stock length is a whole number of ${pitchMm} mm teeth.`);
    if (range.minMm === 0 && range.maxMm === Infinity) return refuse("no-belt", "Every stock belt is too short.");
    return refuse("no-belt", `No ${list ? "stock" : "whole-tooth"} belt gives a centre distance of ${rangeText(range)}.`);
  }
  function beltsFor(pitchMm, duty, pulleys2, sold) {
    const range = centreRange(duty, pulleys2);
    if (duty.beltTeeth !== void 0) {
      const centreMm = centreDistanceMm(pulleys2, duty.beltTeeth * pitchMm) ?? 0;
      if (centreMm <= touchingCentreMm(pulleys2) || isInRange(range, centreMm)) return [duty.beltTeeth];
      return refuse("no-belt", `The belt sets the pulleys ${show(centreMm)} mm apart, not ${rangeText(range)}.`);
    }
    const listed = sold && nearestBelt(pitchMm, pulleys2, range, sold);
    const last = listed !== void 0 && duty.stockLengthsMm ? listed : nearestBelt(pitchMm, pulleys2, range);
    if (typeof last !== "number") return last;
    return typeof listed === "number" && listed !== last ? [listed, last] : [last];
  }

  // pipeline/engine/search/bound.ts
  function leastWidths(belt, duty, pairs, widths) {
    const { rpm, powerKw } = loadOf(duty);
    const ratio = Math.min(...pairs.map(({ smallTeeth, largeTeeth }) => largeTeeth / smallTeeth));
    const factor = factorAt(belt, duty, ratio, rpm);
    const lengths2 = tableOf(belt.steps["length-factor"], "length-factor");
    const lengthFactor2 = Math.max(1, ...(lengths2 ? hitsFor(lengths2, belt.profile) : []).map(({ value }) => value));
    const neededKw = factor.ok ? powerKw * factor.value * (duty.minMargin ?? 1) * (1 - 1e-9) / lengthFactor2 : 0;
    const formula = widths.some(({ table }) => !table) ? formulaOf(belt) : void 0;
    return (smallTeeth) => {
      let baseKw = formula?.ok ? formulaPowerKw(formula, beltSpeedMs(smallTeeth, belt.pitchMm, rpm)) : NaN;
      let read2;
      for (const { table, factor: widthFactor, widthMm } of widths) {
        if (table && table !== read2) baseKw = interpolate(read2 = table, smallTeeth, rpm);
        if (baseKw * widthFactor >= neededKw) return widthMm;
      }
      return Infinity;
    };
  }

  // pipeline/engine/search/misses.ts
  var closeness = [
    "no-method",
    "not-offered",
    "ratio",
    "diameter",
    "belt-too-short",
    "pulleys-overlap",
    "no-belt",
    "not-listed",
    "too-few-teeth",
    "outside-table",
    "blank",
    "withheld",
    "over-speed",
    "too-few-in-mesh",
    "no-width"
  ];
  var growing = ["no-width", "too-few-teeth"];
  function lead({ widthMm, maxWidthMm }, code) {
    if (code !== "no-width") return "";
    if (widthMm !== void 0) return "The width is not enough. ";
    return `No width${maxWidthMm === void 0 ? "" : ` within ${show(maxWidthMm)} mm`} is enough. `;
  }
  function isAlike(a, b) {
    const [one, other] = [a.refusal, b.refusal];
    const isLimit = one instanceof Shortfall || one.code !== other.code;
    return !isLimit && a.pair.smallTeeth !== b.pair.smallTeeth && one.reason === other.reason;
  }
  function isExplained(misses) {
    const [before, last] = misses.slice(-2);
    const isGeneral = before && last && closeness.indexOf(last.refusal.code) > closeness.indexOf("no-belt") && isAlike(before, last);
    return isGeneral || misses.some(({ refusal }) => refusal.code === "no-width");
  }
  function nearestMiss(duty, tried) {
    const misses = tried.slice().sort((a, b) => a.pair.smallTeeth - b.pair.smallTeeth);
    const marginOf2 = ({ refusal }) => refusal instanceof Shortfall && growing.indexOf(refusal.code) >= 0 ? refusal.margin : 0;
    const rank = (miss) => closeness.indexOf(miss.refusal.code) + marginOf2(miss) / 2;
    const nearest = misses.reduce((best, miss) => rank(miss) > rank(best) ? miss : best);
    const { code, reason } = nearest.refusal;
    if (code === "not-listed" || misses.some((miss) => isAlike(nearest, miss))) return refuse(code, reason);
    const next = growing.indexOf(code) >= 0 && misses.find(({ pair, refusal }) => pair.smallTeeth > nearest.pair.smallTeeth && refusal.code !== code);
    const said = (next ? [nearest, next] : [nearest]).map(
      ({ pair, refusal }) => `With ${pair.smallTeeth} and ${pair.largeTeeth} teeth: ${refusal.reason}`
    );
    return {
      ...refuse(code, lead(duty, code) + said.join(" ")),
      margin: code === "no-width" ? marginOf2(nearest) : void 0
    };
  }
  function byCloseness(dataset, rejections) {
    const pitchOf = ({ profile = "" }) => own(dataset.profiles, profile)?.pitchMm ?? 0;
    return rejections.slice().sort(
      (a, b) => closeness.indexOf(b.code) - closeness.indexOf(a.code) || (b.margin ?? 0) - (a.margin ?? 0) || pitchOf(a) - pitchOf(b)
    );
  }

  // pipeline/engine/search/pairs.ts
  var formulaTeeth = { from: 10, to: 60 };
  function between(from, to) {
    return Array.from({ length: Math.max(0, to - from + 1) }, (_, index) => from + index);
  }
  function columnsOf({ ratings }, { ratingBy }) {
    if (ratings.length === 0 || ratingBy === "formula") return between(formulaTeeth.from, formulaTeeth.to);
    if (ratings.length === 1) return ratings[0]?.teeth ?? [];
    const teeth = new Set([].concat(...ratings.map((table) => table.teeth)));
    return Array.from(teeth).sort((a, b) => a - b);
  }
  function pairsOf(duty, smalls, larges) {
    const { ratio = defaults.ratio } = duty;
    const pairs = [];
    for (const smallTeeth of smalls) {
      for (const largeTeeth of duty.largeTeeth === void 0 ? larges(smallTeeth * ratio) : [duty.largeTeeth]) {
        const pair = { smallTeeth, largeTeeth };
        if (largeTeeth >= smallTeeth && meetsRatio(duty, pair)) pairs.push(pair);
      }
    }
    return pairs.sort((a, b) => a.smallTeeth - b.smallTeeth || ratioError(duty, a) - ratioError(duty, b));
  }
  function freePairs(duty, columns) {
    const { ratio = defaults.ratio, smallTeeth, largeTeeth } = duty;
    const nearest = (wanted) => [Math.round(wanted)];
    const fixed = smallTeeth ?? (largeTeeth === void 0 ? void 0 : Math.max(1, Math.round(largeTeeth / ratio)));
    if (fixed !== void 0) return pairsOf(duty, [fixed], nearest);
    const pairs = pairsOf(duty, columns, nearest);
    return pairs.length > 0 ? pairs : pairsOf(duty, between(columns[0] ?? 1, columns[columns.length - 1] ?? 0), nearest);
  }
  function pulleyPairs(belt, duty, sold) {
    const { smallTeeth, largeTeeth, stockPulleyTeeth } = duty;
    if (smallTeeth !== void 0 && largeTeeth !== void 0) return [{ smallTeeth, largeTeeth }];
    const columns = columnsOf(belt, duty);
    const [least, most] = [Math.min(...columns), Math.max(...columns)];
    const smalls = smallTeeth === void 0 ? sold?.filter((teeth) => teeth >= least && teeth <= most) : [smallTeeth];
    const listed = sold && smalls ? pairsOf(duty, smalls, (wanted) => around(sold, wanted)) : [];
    const isNew = (pair) => listed.length === 0 || isSpecial(smalls, pair.smallTeeth) || isSpecial(sold, pair.largeTeeth);
    const pairs = stockPulleyTeeth ? listed : listed.concat(freePairs(duty, columns).filter(isNew));
    if (pairs.length > 0) return pairs;
    const { ratio = defaults.ratio, ratioTolerancePercent = defaults.ratioTolerancePercent } = duty;
    const pulleys2 = stockPulleyTeeth ? "rated stock pulleys" : "pulleys";
    return refuse("ratio", `No pair of ${pulleys2} gives ratio ${show(ratio, 4)} within ${ratioTolerancePercent} %.`);
  }

  // pipeline/engine/search/rank.ts
  function rankingOf({ sizes }) {
    return "First the drives that keep other sources' limits where their own is silent; " + (sizes === "any" ? "" : "then sold sizes, sizes with no list, and special ones; ") + "then full mesh, room for flanges and a belt no wider than the small pulley's diameter; " + (sizes === "any" ? "" : "then a common width; ") + "then the least volume of the two pulleys; then the closest ratio; then the greatest margin.";
  }
  var specialBelt = 3;
  function sizeGrade({ belts, pulleys: pulleys2 }, { smallTeeth, largeTeeth }, beltTeeth) {
    const special = Number(isSpecial(pulleys2, smallTeeth)) + Number(isSpecial(pulleys2, largeTeeth)) + (beltTeeth !== void 0 && isSpecial(belts, beltTeeth) ? specialBelt : 0);
    return special > 0 ? 1 + special : Number(!belts || !pulleys2);
  }
  function volume({ smallDiameterMm, largeDiameterMm }, widthMm) {
    return Math.fround((smallDiameterMm ** 2 + largeDiameterMm ** 2) * widthMm);
  }
  function rankOf(duty, { figures: drive, isDoubted }, grade, isUncommonWidth) {
    const isAwkward = drive.meshFactor < 1 || drive.widthMm > drive.smallDiameterMm || isCramped(drive);
    return [
      Number(isDoubted),
      grade,
      2 * Number(isAwkward) + Number(isUncommonWidth),
      volume(drive, drive.widthMm),
      ratioError(duty, drive),
      -drive.margin
    ];
  }
  function bestRank(pulleys2, leastWidthMm, grade) {
    return [0, grade, 2 * Number(leastWidthMm > pulleys2.smallDiameterMm), volume(pulleys2, leastWidthMm), 0, -Infinity];
  }
  function kindOf(rank) {
    return rank.slice(0, 3);
  }
  function compare2(a, b) {
    for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return (a[at] ?? 0) - (b[at] ?? 0);
    return 0;
  }

  // pipeline/engine/search/one-belt.ts
  function widthsFor(belt, { widthMm, maxWidthMm = Infinity, ratingBy }) {
    const found = widthMm === void 0 ? widthsOf(belt, ratingBy) : widthAt(belt, widthMm, ratingBy);
    if (!Array.isArray(found) && !found.ok) return found;
    const widths = [].concat(found).filter((width2) => width2.widthMm <= maxWidthMm);
    if (widths.length > 0) return widths;
    return refuse("no-width", `The source gives no width of ${belt.profile} within ${show(maxWidthMm)} mm.`);
  }
  function bestOf(prospects, most, attempt) {
    const kept = [];
    const seen = /* @__PURE__ */ new Set();
    for (const { pair, hope } of prospects.slice().sort((a, b) => compare2(a.hope, b.hope))) {
      const last = kept[most - 1];
      if (last && compare2(hope, last.rank) > 0) break;
      if (seen.has(pair.smallTeeth)) continue;
      seen.add(pair.smallTeeth);
      let best;
      for (const other of prospects.filter((one) => one.pair.smallTeeth === pair.smallTeeth)) {
        if (best && compare2(kindOf(other.hope), kindOf(best.rank)) >= 0) continue;
        const found = attempt(other.pair);
        if (found && (!best || compare2(kindOf(found.rank), kindOf(best.rank)) < 0)) best = found;
      }
      if (best) kept.push(best);
      kept.sort((a, b) => compare2(a.rank, b.rank));
    }
    return kept.slice(0, most);
  }
  function searchBelt(belt, duty) {
    const { pitchMm } = belt;
    const isFree = duty.sizes === "any";
    const widths = widthsFor(belt, duty);
    if (!Array.isArray(widths)) return () => widths;
    const sizes = withStock(isFree ? {} : belt.sizes, duty, pitchMm);
    const pairs = pulleyPairs(belt, duty, sizes.pulleys);
    if (!Array.isArray(pairs)) return () => pairs;
    const memo = /* @__PURE__ */ new Map();
    const misses = [];
    const gradeOf = (pair, beltTeeth) => isFree ? 0 : sizeGrade(sizes, pair, beltTeeth);
    const attempt = (pair) => {
      const { smallTeeth, largeTeeth } = pair;
      const pulleys2 = pulleysOf(pair, pitchMm);
      const belts = checkDiameters(duty, pulleys2) ?? beltsFor(pitchMm, duty, pulleys2, sizes.belts);
      if (!Array.isArray(belts)) return void misses.push({ pair, refusal: belts });
      for (const beltTeeth of belts) {
        const sized = size(belt, duty, { smallTeeth, largeTeeth, beltTeeth }, widths, memo);
        if (!sized.ok) {
          misses.push({ pair, refusal: sized });
          continue;
        }
        const common = isFree ? [] : tradeWidthsOf(belt);
        const rank = rankOf(duty, sized, gradeOf(pair, beltTeeth), isUncommon(common, sized.figures.widthMm));
        return { belt, figures: sized.figures, rank };
      }
      return void 0;
    };
    const leastWidth = leastWidths(belt, duty, pairs, widths);
    const prospects = [];
    const hopeless = [];
    for (const pair of pairs) {
      const widthMm = leastWidth(pair.smallTeeth);
      if (widthMm === Infinity) hopeless.push(pair);
      else prospects.push({ pair, hope: bestRank(pulleysOf(pair, pitchMm), widthMm, gradeOf(pair)) });
    }
    const found = bestOf(prospects, duty.perProfile ?? 1, attempt);
    if (found.length > 0) return found;
    return () => {
      for (const pair of hopeless.sort((a, b) => b.smallTeeth - a.smallTeeth)) {
        if (isExplained(misses)) break;
        attempt(pair);
      }
      return nearestMiss(duty, misses);
    };
  }

  // pipeline/engine/search/cause.ts
  var constraints = [
    ["the centre distance", ["centreMm", "minCentreMm", "maxCentreMm"], "pulleys-overlap", "no-belt", "too-few-in-mesh"],
    ["the pulley diameters allowed", ["minSmallDiameterMm", "maxSmallDiameterMm", "maxLargeDiameterMm"], "diameter"],
    ["the width allowed", ["widthMm", "maxWidthMm"], "no-width", "not-listed"],
    ["the stock lengths", ["stockLengthsMm"], "no-belt"],
    ["the stock pulleys", ["stockPulleyTeeth"], "ratio", "no-width", "too-few-teeth"],
    ["the ratio tolerance", ["ratioTolerancePercent"], "ratio"],
    ["the least margin", ["minMargin"], "no-width"]
  ];
  function obstacles(belts, duty) {
    const fitsWithout = (dropped2) => {
      const eased = { ...duty, sizes: "any" };
      for (const [, fields] of dropped2) for (const field of fields) delete eased[field];
      return belts.some((belt) => Array.isArray(searchBelt(belt, eased)));
    };
    let dropped = constraints.filter(([, fields]) => fields.some((field) => duty[field] !== void 0));
    if (dropped.length === 0 || !fitsWithout(dropped)) return [];
    for (const constraint of dropped) {
      const others = dropped.filter((other) => other !== constraint);
      if (others.length > 0 && fitsWithout(others)) dropped = others;
    }
    return dropped;
  }
  function runsAt(belt, rpm) {
    const isInTable = belt.ratings.some((table) => rpm >= Math.min(...table.rpm) && rpm <= Math.max(...table.rpm));
    return (isInTable || belt.ratings.length === 0) && minimumTeethOf(belt, rpm)?.ok !== false;
  }
  function causeOf(belts, duty, rejections) {
    const nearest = rejections.find(({ profile: profile2 }) => profile2 !== void 0) ?? rejections[0];
    if (!nearest) return refuse("not-offered", "The dataset has no source.");
    const { source, profile, code, reason } = nearest;
    if (profile === void 0) {
      const isUnrated = code === "not-offered" && rejections.length > 1;
      return refuse(code, `No drive fits. ${isUnrated ? `No source rates ${duty.profile ?? "any profile"}.` : reason}`);
    }
    const miss = `${belts.length > 1 ? "The nearest miss is " : ""}${source} ${profile}: ${reason}`;
    const found = obstacles(belts, duty);
    if (found[0]) {
      const [, , firstCode] = found[0];
      const limits2 = inWords(found.map(([words]) => words));
      const cause = `No drive fits ${limits2}, though one does without ${found.length === 1 ? "that limit" : "these limits"}.`;
      return refuse(found.some(([, , ...codes2]) => codes2.indexOf(code) >= 0) ? code : firstCode, `${cause} ${miss}`);
    }
    if (belts.length === 1) return refuse(code, `No drive fits. ${miss}`);
    const { rpm, powerKw } = loadOf(duty);
    const unfit = belts.filter((belt) => !runsAt(belt, rpm) || !runsAt(belt, duty.rpm)).length;
    if (unfit > belts.length / 2) {
      const speed = rpm === duty.rpm ? show(rpm) : `${show(duty.rpm)} to ${show(rpm)}`;
      const how = unfit === belts.length ? "no belt is rated for it" : "few belts are rated for it, and those fail";
      const cause = `No drive fits a speed of ${speed} rpm: ${how}.`;
      return refuse(code, `${cause} ${miss}`);
    }
    const load = code === "no-width" ? ` a load of ${show(powerKw)} kW at ${show(rpm)} rpm` : "";
    return refuse(code, `No drive fits${load}. ${miss}`);
  }

  // pipeline/engine/design.ts
  function beltsOf(dataset, source, duty, shelf) {
    const { name = source, method = [] } = own(dataset.sources, source) ?? {};
    const hasFormula = method.some(({ step }) => step === "formula-rating");
    const mayBeRated = (profile) => hasFormula || ratingsOf(own(own(dataset.profiles, profile)?.sources ?? {}, source)).length > 0;
    const belts = (duty.profile === void 0 ? Object.keys(dataset.profiles).filter(mayBeRated) : [duty.profile]).map((profile) => findBelt(dataset, source, profile, shelf)).filter((belt) => belt.ok && isRated(belt));
    if (belts.length === 0) return refuse("not-offered", `${name} has no rating for ${duty.profile ?? "any profile"}.`);
    if (method.length > 0 || duty.serviceFactor !== void 0) return belts;
    return refuse("no-method", `${name} gives ratings but no design method; give a service factor to design with them.`);
  }
  function design(dataset, duty) {
    const invalid = checkDuty(dataset, duty);
    if (invalid) return { ...invalid, designs: [], rejections: [], assumptions: [], ranking: "" };
    const shelf = /* @__PURE__ */ new Map();
    const belts = [];
    const found = [];
    const misses = [];
    for (const source of duty.source === void 0 ? Object.keys(dataset.sources) : [duty.source]) {
      const offered = beltsOf(dataset, source, duty, shelf);
      if (Array.isArray(offered)) belts.push(...offered);
      else misses.push({ source, code: offered.code, reason: offered.reason });
    }
    for (const belt of belts) {
      const result = searchBelt(belt, duty);
      if (Array.isArray(result)) found.push(...result);
      else {
        const { code, reason, margin: margin2 } = result();
        misses.push({ source: belt.sourceId, profile: belt.profile, code, reason, ...margin2 ? { margin: margin2 } : {} });
      }
    }
    const designs = found.sort((a, b) => compare2(a.rank, b.rank)).map(({ belt, figures }) => calculate(belt, duty, figures, figures.widthMm));
    const rejections = byCloseness(dataset, misses);
    const assumptions = assumptionsOf(duty).concat(designs.length > 0 ? sizeNotes(dataset, duty) : []);
    const search = { designs, rejections, assumptions, ranking: rankingOf(duty) };
    return designs.length > 0 ? { ok: true, ...search } : { ...causeOf(belts, duty, rejections), ...search };
  }

  // pipeline/engine/layout.ts
  function queryFault({ beltTeeth, centreMm, tensionN, beltMassKgPerM }) {
    if (beltTeeth === void 0 === (centreMm === void 0)) {
      return refuse("invalid-input", "Give either the belt's teeth or the centre distance.");
    }
    if (tensionN === void 0 === (beltMassKgPerM === void 0)) return void 0;
    return refuse("invalid-input", "A span frequency needs both the tension and the belt's mass.");
  }
  function geometry(dataset, query) {
    const invalid = checkFields(dataset, query, ["profile", "smallTeeth", "largeTeeth"]) ?? queryFault(query);
    const found = invalid ?? findProfile(dataset, query.profile);
    if (!found.ok) return found;
    const { smallTeeth, largeTeeth, centreMm, rpm, tensionN, beltMassKgPerM } = query;
    const { pitchMm } = found.data;
    const pulleys2 = pulleysOf(query, pitchMm);
    const fitOf = (beltTeeth2) => ({
      beltTeeth: beltTeeth2,
      beltLengthMm: tidy(beltTeeth2 * pitchMm),
      centreDistanceMm: centreDistanceMm(pulleys2, tidy(beltTeeth2 * pitchMm)) ?? 0
    });
    const beltTeeth = query.beltTeeth ?? nearestBelt(pitchMm, pulleys2, { minMm: 0, maxMm: Infinity, targetMm: centreMm ?? 0 });
    if (typeof beltTeeth !== "number") return beltTeeth;
    const drive = { smallTeeth, largeTeeth, ...pulleys2, ...fitOf(beltTeeth) };
    const misfit = checkFit(drive);
    if (misfit) return refuse(misfit.code, misfit.reason);
    const sizes = withStock(sizesOf(found.data, query.source), query, pitchMm);
    const sold = sizes.belts ?? [];
    const near = new Set(around(sold, beltTeeth - 1).concat(around(sold, beltTeeth)));
    const wrap = wrapDegrees(pulleys2, drive.centreDistanceMm);
    const span = spanMm(pulleys2, drive.centreDistanceMm);
    return {
      ok: true,
      profile: found.profile,
      pitchMm,
      ...drive,
      ratio: largeTeeth / smallTeeth,
      wrapDegrees: wrap,
      teethInMesh: teethInMesh(smallTeeth, wrap),
      spanMm: span,
      ...centreMm ? { exactLengthMm: beltLengthMm(pulleys2, centreMm) } : {},
      ...rpm ? { beltSpeedMs: beltSpeedMs(smallTeeth, pitchMm, rpm) } : {},
      ...tensionN && beltMassKgPerM ? { spanFrequencyHz: spanFrequencyHz(span, tensionN, beltMassKgPerM) } : {},
      sizes: availability(sizes, drive),
      nearestSoldBelts: Array.from(near, fitOf).filter((fit) => fit.centreDistanceMm > touchingCentreMm(pulleys2))
    };
  }

  // pipeline/engine/stand-in.ts
  function ratedWidthWithin(belt, widthMm, by) {
    const own2 = widthAt(belt, widthMm, by);
    if (own2.ok) return own2;
    const widths = widthsOf(belt, by);
    return Array.isArray(widths) ? widths.filter((width2) => width2.widthMm < widthMm).pop() : void 0;
  }
  function standInFor(belt, drive) {
    const width2 = ratedWidthWithin(belt, drive.widthMm, drive.ratingBy);
    if (!width2) return void 0;
    const changes = [];
    if (!widthAt(belt, drive.widthMm, drive.ratingBy).ok) {
      const { widthMm } = width2;
      changes.push({ how: `as ${widthMm} mm wide`, why: "wider", duty: { widthMm } });
    }
    const rpm = width2.table?.rpm[0];
    if (rpm !== void 0 && drive.rpm < rpm && !hasRamp(drive)) {
      const { torqueNm } = loadOf(drive);
      const duty = { rpm, torqueNm, powerKw: void 0, rampFromRpm: void 0 };
      changes.push({ how: `at ${rpm} rpm with the same torque of ${show(torqueNm)} N\xB7m`, why: "slower", duty });
    }
    if (changes.length === 0) return void 0;
    return {
      drive: changes.reduce((changed, { duty }) => ({ ...changed, ...duty }), drive),
      how: changes.map(({ how }) => how).join(" and "),
      why: `A ${changes.map(({ why }) => why).join(", ")} belt carries no less torque`
    };
  }

  // pipeline/engine/verify.ts
  var builtFields = ["source", "profile", "smallTeeth", "largeTeeth", "beltTeeth", "widthMm"];
  function withAdvice(check, belt, drive) {
    const standIn = check.name === "rating" && standInFor(belt, drive);
    if (!standIn) return check;
    const { margin: margin2, checks } = calculate(belt, standIn.drive, standIn.drive, standIn.drive.widthMm);
    if (margin2 === void 0) return check;
    const outcome = checks.every(({ passes }) => passes) ? "passes" : "fails";
    const advice = `${standIn.why}, so to be safe verify it ${standIn.how}: there it ${outcome}, with a margin of ${marginText(margin2)}.`;
    return { ...check, reason: `${check.reason} ${advice}` };
  }
  function verify(dataset, drive) {
    const belt = checkDuty(dataset, drive, builtFields) ?? findBelt(dataset, drive.source, drive.profile);
    if (!belt.ok) return { ...belt, passes: false };
    const calculation = calculate(belt, drive, drive, drive.widthMm);
    const checks = calculation.checks.map((check) => withAdvice(check, belt, drive));
    const passes = checks.every((check) => check.passes);
    return { ok: true, passes, ...calculation, checks, assumptions: assumptionsOf(drive) };
  }

  // pipeline/format/plain.ts
  var controls = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
  function plain(text) {
    return text.replace(controls, (character) => /\s/.test(character) ? " " : "");
  }
  function shorten(text, most) {
    return text.length > most ? `${text.slice(0, most - 1)}\u2026` : text;
  }

  // pipeline/model/wording.ts
  function count(amount, noun, plural = `${noun}s`) {
    return `${amount} ${amount === 1 ? noun : plural}`;
  }
  function listOf(items, conjunction = "and", most = 12) {
    const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
    return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}`;
  }
  function quote(text) {
    return JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}...` : text);
  }
  function roughly(value, digits = 3) {
    return String(Number(value.toPrecision(digits)));
  }
  function capitalized(text) {
    return text.charAt(0).toUpperCase() + text.slice(1);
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

  // pipeline/report/wording.ts
  function splitChinese(text) {
    return text.split(/([\u2e80-\u9fff\uf900-\ufaff\uff00-\uffef]+)/);
  }

  // pipeline/report/browser/dom.ts
  function find(selector, within2 = document) {
    const found = within2.querySelector(selector);
    if (!found) throw new Error(`The page has no ${selector}.`);
    return found;
  }
  function fieldsOf(form2) {
    return [...form2.querySelectorAll("input[name], select[name]")];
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
  function fill(made, attributes, children) {
    for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
    made.append(...children);
    return made;
  }
  function nodesOf(content) {
    if (typeof content !== "string") return content ? [content] : [];
    return splitChinese(content).map((piece, index) => {
      const text = document.createTextNode(piece);
      return index % 2 ? fill(document.createElement("span"), { lang: "zh-Hans" }, [text]) : text;
    });
  }
  function html(tag, attributes = {}, ...contents) {
    return fill(document.createElement(tag), attributes, contents.flatMap(nodesOf));
  }
  function svg(tag, attributes, ...contents) {
    return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, contents.flatMap(nodesOf));
  }
  function scrollingTable(name, kind, heads, rows) {
    const head = html("tr", {}, ...heads.map((content) => html("th", { scope: "col" }, content)));
    const table = html("table", { class: `list ${kind}` }, html("thead", {}, head), html("tbody", {}, ...rows));
    return html("div", { class: "scroll", role: "region", "aria-label": name, tabindex: 0 }, table);
  }
  function tableRow(head, cells) {
    return html("tr", {}, html("th", { scope: "row" }, head), ...cells.map((content) => html("td", {}, content)));
  }

  // pipeline/report/browser/drawing.ts
  var [width, margin, mostHeight] = [200, 6, 104];
  function lengthMm({ smallDiameterMm, largeDiameterMm, centreDistanceMm: centreDistanceMm2 }) {
    return centreDistanceMm2 + (smallDiameterMm + largeDiameterMm) / 2;
  }
  function commonScale(drives) {
    return Math.min(
      ...drives.flatMap((drive) => [(width - 2 * margin) / lengthMm(drive), mostHeight / drive.largeDiameterMm])
    );
  }
  function drawDrive(drive, scale = commonScale([drive]), tallestMm = drive.largeDiameterMm) {
    const [small, large] = [drive.smallDiameterMm / 2 * scale, drive.largeDiameterMm / 2 * scale];
    const left = (width - lengthMm(drive) * scale) / 2 + small;
    const right = left + drive.centreDistanceMm * scale;
    const axis = margin + tallestMm / 2 * scale;
    const dimension = 2 * axis + 4;
    const angle = Math.asin((large - small) / (right - left));
    const tangent = (centre2, radius, side) => `${centre2 - radius * Math.sin(angle)} ${axis + side * radius * Math.cos(angle)}`;
    const belt = `M${tangent(left, small, -1)}L${tangent(right, large, -1)}A${large} ${large} 0 1 1 ${tangent(right, large, 1)}L${tangent(left, small, 1)}A${small} ${small} 0 0 1 ${tangent(left, small, -1)}z`;
    const centre = `${show(drive.centreDistanceMm)} mm`;
    const name = `Pulleys of ${drive.smallTeeth} and ${drive.largeTeeth} teeth, ${centre} apart`;
    return svg(
      "svg",
      { class: "drive", viewBox: `0 0 ${width} ${dimension + 18}`, role: "img", "aria-label": name },
      svg("circle", { cx: left, cy: axis, r: small }),
      svg("circle", { cx: right, cy: axis, r: large }),
      svg("path", { class: "belt", d: belt }),
      svg("path", {
        class: "dimension",
        d: `M${left} ${axis}V${dimension + 3}M${right} ${axis}V${dimension + 3}M${left} ${dimension}H${right}`
      }),
      svg("text", { x: (left + right) / 2, y: dimension + 14 }, centre)
    );
  }

  // pipeline/report/browser/cell-link.ts
  function rowId(part, row) {
    return `row-${part + 1}-${row + 1}`;
  }
  function cellLink(path, cells) {
    const [first] = cells;
    return first ? `${path}?cells=${cells.map((cell) => cell.join(".")).join(",")}#${rowId(first[0], first[1])}` : `${path}#grid`;
  }

  // pipeline/report/browser/cited.ts
  function queryOf(duty, drive) {
    const { machine, driver, hoursPerDay, startsPerDay, peakPercent, flanges } = { ...defaults, ...duty };
    const { profile, widthMm, ratio, teethInMesh: teethInMesh2, beltLengthMm: beltLengthMm2 } = drive;
    const ofDrive = {
      profile,
      widthMm,
      ratio,
      teethInMesh: teethInMesh2,
      lengthMm: beltLengthMm2,
      speedUpRatio: duty.speedUp ? ratio : 1
    };
    return {
      machine,
      driver,
      hoursPerDay,
      startsPerDay,
      peakPercent,
      flanges,
      rpm: drive.sizedAtRpm,
      motorKw: duty.motorKw ?? 0,
      ...ofDrive
    };
  }
  function factorCells(table, query, value) {
    const fitting = (headings) => {
      const known = headings.map(({ when }) => ({
        when: Object.fromEntries(Object.entries(when).filter(([name]) => name in query))
      }));
      return select(known, query, table.sampled).indexes;
    };
    const cells = table.parts.flatMap(
      (part, index) => holdsFor(part, query.profile) ? fitting(part.rows).flatMap((row) => fitting(part.columns).map((column) => [index, row, column])) : []
    );
    const valueAt2 = ([part, row, column]) => table.parts[part]?.values[row]?.[column];
    const equal = cells.filter((cell) => valueAt2(cell) === value);
    return equal.length > 0 ? equal : cells.filter((cell) => typeof valueAt2(cell) === "number");
  }
  function citedCells(dataset, page, duty, drive, step) {
    const { source, profile, referenceWidthMm, smallTeeth = NaN, sizedAtRpm = duty.rpm } = drive;
    const table = own(own(dataset.sources, source)?.factors ?? {}, page.table);
    if (table) return factorCells(table, queryOf(duty, drive), step.value);
    const base = rating(dataset, { source, profile, teeth: smallTeeth, rpm: sizedAtRpm, widthMm: referenceWidthMm });
    return base.ok ? base.cells.map(({ rpm, teeth }) => [0, page.rpm?.indexOf(rpm) ?? 0, page.teeth?.indexOf(teeth) ?? 0]) : [];
  }

  // pipeline/report/browser/steps.ts
  function sourceName({ dataset }, id) {
    return own(dataset.sources, id)?.name ?? id;
  }
  function citedLink({ data: data2, duty, drive }, step, table) {
    const page = data2.pages.find((known) => known.source === drive.source && known.table === table);
    return page && cellLink(page.path, citedCells(data2.dataset, page, duty, drive, step));
  }
  function citationsOf(answer, step) {
    const tables = new Map(step.citations.map((citation2) => [citation2.table, citation2]));
    return html(
      "div",
      {},
      step.clause && html("p", {}, step.clause),
      ...Array.from(
        tables.values(),
        ({ table, title, page }) => html(
          "p",
          {},
          html("a", { href: citedLink(answer, step, table) ?? "" }, title),
          page !== void 0 && `, page ${page}`
        )
      ),
      step.citations.some(({ corrections }) => corrections.length > 0) && html("span", { class: "badge corrected" }, "Corrected")
    );
  }
  function stepsOf(answer) {
    const rows = answer.drive.steps.map(
      (step) => tableRow(`${step.name}${step.symbol ? `, ${step.symbol}` : ""}`, [
        `${show(step.value)} ${step.unit ?? ""}`.trim(),
        step.formula,
        citationsOf(answer, step)
      ])
    );
    return scrollingTable("Calculation", "steps", ["Step", "Value", "How", "From"], rows);
  }
  function correctionsOf({ data: data2, drive }) {
    const corrections = drive.steps.flatMap(
      ({ name, citations }) => citations.flatMap((citation2) => citation2.corrections).map(({ erratum, reason }) => ({ name, erratum, reason }))
    );
    return Array.from(
      new Map(corrections.map((one) => [one.erratum, one])).values(),
      ({ name, erratum, reason }) => html("span", {}, html("a", { href: own(data2.errata, erratum) ?? "" }, name), `: ${reason}`)
    );
  }

  // pipeline/report/browser/figures.ts
  var withUnit = (value, unit) => value === void 0 ? void 0 : `${show(value)} ${unit}`.trim();
  var availabilities = {
    sold: ["accepted", "Sold sizes"],
    unknown: ["note", "No list of sizes"],
    special: ["eased", "Special size"]
  };
  function sizesBadge(sizes) {
    const [kind, text] = availabilities[sizes];
    return html("span", { class: `badge ${kind}` }, text);
  }
  function traced(answer, value, unit, name) {
    const step = answer.drive.steps.find((known) => known.name === name && known.value === value);
    const table = step?.citations[0]?.table;
    const href = step && table && citedLink(answer, step, table);
    return href ? html("a", { href }, withUnit(value, unit)) : withUnit(value, unit);
  }
  var strong = (text) => text && html("b", {}, text);
  var teethOf = (teeth, sign, mm) => teeth !== void 0 && mm !== void 0 && `${teeth} teeth, ${sign}${show(mm)} mm`;
  function layoutFigures(layout) {
    return {
      "Belt length": teethOf(layout.beltTeeth, "", layout.beltLengthMm),
      "Small pulley": teethOf(layout.smallTeeth, "\u2300 ", layout.smallDiameterMm),
      "Large pulley": teethOf(layout.largeTeeth, "\u2300 ", layout.largeDiameterMm),
      Ratio: layout.ratio !== void 0 && show(layout.ratio, 3),
      "Centre distance": withUnit(layout.centreDistanceMm, "mm"),
      "Teeth in mesh": withUnit(layout.teethInMesh, ""),
      "Belt speed": withUnit(layout.beltSpeedMs, "m/s")
    };
  }
  function driveFigures(answer) {
    const { drive } = answer;
    const base = traced(answer, drive.basePowerKw, "kW", "Base rating");
    const running = withUnit(drive.runningShaftLoadN, "N");
    return {
      Belt: strong(drive.designation),
      Sizes: sizesBadge(drive.sizes),
      "Belt width": withUnit(drive.widthMm, "mm"),
      ...layoutFigures(drive),
      "Service factor": withUnit(drive.serviceFactor, ""),
      "Design power": withUnit(drive.designPowerKw, "kW"),
      "Base rating": base && html("span", {}, base, ` at ${withUnit(drive.referenceWidthMm, "mm")}`),
      "Rated power": withUnit(drive.ratedPowerKw, "kW"),
      Margin: strong(marginText(drive.margin)),
      "Installation tension": traced(answer, drive.tensionN, "N", "Installation tension"),
      "Span frequency": withUnit(drive.spanFrequencyHz, "Hz"),
      "Shaft load at rest": withUnit(drive.staticShaftLoadN, "N"),
      "Shaft load running": running && `${running}${drive.runningShaftLoadBy === "mechanics" ? ", by plain mechanics" : ""}`
    };
  }

  // pipeline/report/browser/comparison.ts
  function cautionsOf({ usesCorrection, warnings }) {
    const badge = usesCorrection && html("p", {}, html("span", { class: "badge corrected" }, "Uses a corrected value"));
    return badge || warnings.length > 0 ? html("div", { class: "quiet" }, badge, ...warnings.map((warning) => html("p", {}, warning))) : "none";
  }
  function chooser({ data: data2, drive }, { designs }, choose) {
    const options = designs.flatMap((other, index) => {
      const attributes = { value: index, ...other === drive && { selected: "" } };
      return other.source === drive.source ? html("option", attributes, `${other.profile}, rank ${index + 1} of ${designs.length}`) : [];
    });
    const name = `Drive of ${sourceName(data2, drive.source)}`;
    const list = html("select", { "aria-label": name, "data-source": drive.source }, ...options);
    list.addEventListener("change", () => choose(designs[Number(list.value)] ?? drive, "list"));
    return list;
  }
  function sheetButton({ data: data2, drive }, choose) {
    const name = `Show the sheet of ${sourceName(data2, drive.source)}`;
    const button = html("button", { type: "button", "aria-label": name }, "Show the sheet");
    button.addEventListener("click", () => choose(drive, "sheet"));
    return button;
  }
  function comparisonOf(columns, search, choose) {
    const drives = columns.map(({ drive }) => drive);
    const [scale, tallestMm] = [commonScale(drives), Math.max(...drives.map(({ largeDiameterMm }) => largeDiameterMm))];
    const cells = columns.map((column) => ({
      Profile: chooser(column, search, choose),
      "To one scale": drawDrive(column.drive, scale, tallestMm),
      ...driveFigures(column),
      Cautions: cautionsOf(column.drive),
      Calculation: sheetButton(column, choose)
    }));
    const rows = Object.keys(cells[0] ?? {}).map(
      (name) => tableRow(
        name,
        cells.map((column) => column[name] || "not given")
      )
    );
    const heads = ["Source", ...columns.map(({ data: data2, drive }) => sourceName(data2, drive.source))];
    return scrollingTable("The sources side by side", "drives", heads, rows);
  }
  function rejectionsOf(data2, { designs, rejections }) {
    const groups = [...new Set(rejections.map(({ source }) => source))].map((source) => {
      const own2 = rejections.filter((rejection) => rejection.source === source);
      const hasDrive = designs.some((design2) => design2.source === source);
      const summary = html(
        "summary",
        {},
        `${sourceName(data2, source)}: ${hasDrive ? `${own2.length} ruled out` : "no drive"}`
      );
      const reasons = own2.map(({ profile, reason }) => html("li", {}, profile && html("b", {}, `${profile}: `), reason));
      return html("details", hasDrive ? {} : { open: "" }, summary, html("ul", {}, ...reasons));
    });
    return groups.length > 0 && html("section", {}, html("h2", {}, "Ruled out"), ...groups);
  }

  // pipeline/report/browser/modes.ts
  var among = (names) => (name) => names.some((known) => known === name);
  var pulleys = ["profile", "smallTeeth", "largeTeeth", "beltTeeth"];
  var service = ["hoursPerDay", "machine", "driver"];
  var isForSearch = among(["sizes", "perProfile"]);
  var modes = {
    design: { main: ["powerKw", "rpm", "ratio", "centreMm", ...service], takes: () => true },
    verify: {
      main: ["source", ...pulleys, "widthMm", "powerKw", "rpm", ...service],
      takes: (name) => !isForSearch(name)
    },
    geometry: {
      main: [...pulleys, "centreMm", "rpm"],
      takes: among(["source", "stockLengthsMm", "tensionN", "beltMassKgPerM"])
    }
  };
  function isMode(name) {
    return Object.hasOwn(modes, name);
  }
  function isUsed(mode2, name) {
    const { main, takes } = modes[mode2];
    return among(main)(name) || takes(name);
  }
  function addressOf(mode2, duty) {
    const used = Object.entries(duty).filter(([name, value]) => value !== void 0 && isUsed(mode2, name));
    const query = new URLSearchParams([["mode", mode2], ...used.map(([name, value]) => [name, String(value)])]);
    return `?${query.toString()}`;
  }

  // pipeline/report/browser/duty-form.ts
  var pageKeys = ["mode", "drive"];
  var loads = [["powerKw"], ["torqueNm"], ["inertiaKgM2", "rampSeconds", "rampFromRpm"]];
  var lengths = [["beltTeeth"], ["centreMm"]];
  var labelOf = (field) => field.closest("label")?.firstChild?.textContent?.trim() ?? field.name;
  function arrange(form2, mode2) {
    const labels = new Map(fieldsOf(form2).map((field) => [field.name, field.closest("label") ?? field]));
    for (const [name, label] of labels) if (!isUsed(mode2, name)) label.remove();
    find(".main", form2).prepend(...modes[mode2].main.flatMap((name) => labels.get(name) ?? []));
    form2.dataset.mode = mode2;
  }
  function setValue(field, text) {
    const isListed = !(field instanceof HTMLSelectElement) || [...field.options].some(({ value }) => value === text);
    if (!isListed) field.append(html("option", { value: text }, text));
    field.value = text;
  }
  function clearRivals(form2, sets, typed) {
    const others = sets.flat().includes(typed) ? sets.filter((names) => !names.includes(typed)).flat() : [];
    for (const field of fieldsOf(form2)) if (others.includes(field.name)) field.value = "";
  }
  function openForm(form2, query) {
    const asked = query.get("mode") ?? "design";
    const mode2 = isMode(asked) ? asked : "design";
    arrange(form2, mode2);
    const fields = fieldsOf(form2);
    if (fields.some(({ name }) => query.has(name))) {
      for (const field of fields) setValue(field, plain(query.get(field.name) ?? ""));
    }
    for (const group of form2.querySelectorAll("details")) {
      const own2 = fields.filter((field) => group.contains(field));
      group.hidden = own2.length === 0;
      group.open = own2.some(({ value }) => value !== "");
    }
    form2.addEventListener("input", ({ target }) => {
      if (target instanceof HTMLInputElement) clearRivals(form2, mode2 === "geometry" ? lengths : loads, target.name);
    });
    form2.hidden = false;
    const keys = [...new Set(query.keys())];
    const unknown = keys.filter((key) => !pageKeys.includes(key) && !fields.some(({ name }) => name === key));
    const repeated = keys.filter((key) => new Set(query.getAll(key)).size > 1);
    const notices2 = [
      mode2 !== asked && `The address asks for the mode ${quote(asked)}, which this calculator does not have.`,
      unknown.length > 0 && `The address has ${listOf(unknown.map(quote))}, for which this form has no field. The answer leaves that out.`,
      repeated.length > 0 && `The address gives ${listOf(repeated.map(quote))} more than once. The first is used.`
    ];
    return { mode: mode2, notices: notices2.filter((notice) => notice !== false) };
  }
  function valueOf2({
    name,
    value,
    dataset: { kind }
  }) {
    const number = (text) => parseQuantity(text, name);
    if (kind === "number") return number(value);
    if (kind === "names") return { ok: true, value: value.split(",") };
    if (kind === "flag") return { ok: true, value: ["true", "false"].includes(value) ? value === "true" : value };
    if (kind !== "numbers") return { ok: true, value };
    const items = value.split(/[,;]|\s(?=\d)/).flatMap((text) => text.trim() ? number(text) : []);
    return items.find((item) => !item.ok) ?? { ok: true, value: items.map((item) => item.ok && item.value) };
  }
  function readForm(form2) {
    const filled = fieldsOf(form2).filter(({ value }) => value.trim() !== "");
    const read2 = filled.map((field) => ({ field, ...valueOf2(field) }));
    const duty = Object.fromEntries(read2.map((one) => [one.field.name, one.ok ? one.value : NaN]));
    const [fault] = read2.flatMap(
      ({ field, ...one }) => one.ok ? [] : { field, reason: `${labelOf(field)} is ${quote(field.value)}. ${one.reason}` }
    );
    const given = filled.map((field) => {
      const text = field instanceof HTMLSelectElement ? field.selectedOptions[0]?.text ?? "" : field.value.trim();
      const value = duty[field.name];
      const isConverted = typeof value === "number" && value !== Number(text);
      return [labelOf(field), isConverted ? `${roughly(value, 5)} (${text})` : text];
    });
    return { duty, given, fault };
  }

  // pipeline/report/browser/paper.ts
  var pageHeightPx = 250 / 25.4 * 96;
  var [largestPt, smallestPt, stepPt] = [9, 5, 0.25];
  function fitSheetToPaper() {
    const paper = find("link[media=print]");
    const { style } = document.documentElement;
    addEventListener("beforeprint", () => {
      if (!document.querySelector(".sheet")) return;
      paper.media = "all";
      for (let size2 = largestPt; size2 >= smallestPt; size2 -= stepPt) {
        style.fontSize = `${size2}pt`;
        if (document.body.offsetHeight <= pageHeightPx) break;
      }
      paper.media = "print";
    });
    addEventListener("afterprint", () => style.removeProperty("font-size"));
  }

  // pipeline/report/browser/sheet.ts
  var noPromise = "A sold size is one that a catalogue lists. It is no promise of this vendor's stock.";
  function facts(title, entries) {
    const pairs = entries.flatMap(
      ([name, value]) => value ? html("div", {}, html("dt", {}, name), html("dd", {}, value)) : []
    );
    return html("section", {}, html("h3", {}, title), html("dl", {}, ...pairs));
  }
  function sentences(title, texts) {
    return texts.length > 0 ? [html("h3", {}, title), html("ul", {}, ...texts.map((text) => html("li", {}, text)))] : [];
  }
  function sheet(title, verdict, ...contents) {
    const print = html("button", { type: "button" }, "Print this sheet");
    print.addEventListener("click", () => window.print());
    const header = html("header", {}, html("h2", { tabindex: -1 }, title), verdict, print);
    return html("article", { class: "sheet panel" }, header, ...contents);
  }
  function outcomeOf({ passes, code, source }) {
    if (passes) return ["accepted", "Passes"];
    if (source !== void 0) return ["eased", "Warning"];
    return code ? ["open", "Fails"] : ["note", "Not checked"];
  }
  function checkRow(data2, check) {
    const { name, margin: margin2, reason, source } = check;
    const [kind, text] = outcomeOf(check);
    const title = capitalized(name.replaceAll("-", " ")) + (source === void 0 ? "" : `, by ${sourceName(data2, source)}`);
    return tableRow(title, [html("span", { class: `badge ${kind}` }, text), marginText(margin2) || "\u2013", reason]);
  }
  function drawingOf({
    smallTeeth,
    largeTeeth,
    smallDiameterMm,
    largeDiameterMm,
    centreDistanceMm: centreDistanceMm2,
    checks
  }) {
    if (!smallTeeth || !largeTeeth || !smallDiameterMm || !largeDiameterMm || !centreDistanceMm2) return void 0;
    const fits = checks.every(({ name, passes }) => passes || name !== "fit");
    return fits && drawDrive({ smallTeeth, largeTeeth, smallDiameterMm, largeDiameterMm, centreDistanceMm: centreDistanceMm2 });
  }
  function driveSheet(answer, { given }) {
    const { data: data2, duty, drive } = answer;
    const passes = drive.checks.every((check) => check.passes);
    const checks = [...drive.checks, ...drive.borrowedChecks].map((check) => checkRow(data2, check));
    const document2 = own(data2.dataset.sources, drive.source)?.document;
    return sheet(
      `Calculation sheet: ${sourceName(data2, drive.source)} ${drive.designation}`,
      html("span", { class: `badge ${passes ? "accepted" : "open"}` }, passes ? "Passes" : "Fails"),
      html(
        "div",
        { class: "summary" },
        html("div", {}, facts("Given", given), drawingOf(drive)),
        facts("Drive", Object.entries(driveFigures(answer)))
      ),
      html("h3", {}, "Checks"),
      scrollingTable("Checks", "checks", ["Check", "Result", "Margin", "Why"], checks),
      ...sentences("Cautions and assumptions", [...drive.warnings, ...assumptionsOf(duty)]),
      html("h3", {}, "Calculation"),
      stepsOf(answer),
      ...sentences("Corrections", correctionsOf(answer)),
      html("p", { class: "quiet" }, `By ${document2}, with its errata. A margin under 1 fails. ${noPromise}`)
    );
  }
  function geometrySheet(layout, { duty, given }) {
    const figures = {
      Sizes: sizesBadge(layout.sizes),
      Pitch: withUnit(layout.pitchMm, "mm"),
      ...layoutFigures(layout),
      "Length for the given centre": withUnit(layout.exactLengthMm, "mm"),
      "Wrap on the small pulley": `${show(layout.wrapDegrees)}\xB0`,
      Span: withUnit(layout.spanMm, "mm"),
      "Span frequency": withUnit(layout.spanFrequencyHz, "Hz")
    };
    const sold = layout.nearestSoldBelts.map(({ beltTeeth, beltLengthMm: beltLengthMm2, centreDistanceMm: centreDistanceMm2 }) => {
      const href = addressOf("geometry", { ...duty, centreMm: void 0, beltTeeth });
      return tableRow(html("a", { href }, `${beltTeeth} teeth`), [
        withUnit(beltLengthMm2, "mm"),
        withUnit(centreDistanceMm2, "mm")
      ]);
    });
    return sheet(
      `Geometry: ${layout.profile}, ${layout.smallTeeth} and ${layout.largeTeeth} teeth`,
      void 0,
      html(
        "div",
        { class: "summary" },
        html("div", {}, facts("Given", given), drawDrive(layout)),
        facts("Drive", Object.entries(figures))
      ),
      html("h3", {}, "Nearest sold belts"),
      sold.length > 0 ? scrollingTable("Nearest sold belts", "belts", ["Belt", "Pitch length", "Centre distance"], sold) : html("p", {}, "No list has a belt that fits."),
      html("p", { class: "quiet" }, `No load or rating is checked. ${noPromise}`)
    );
  }

  // pipeline/report/browser/calculator.main.ts
  var data = pitchlineData;
  var form = find("#duty");
  var address = new URLSearchParams(location.search);
  var { mode, notices } = openForm(form, address);
  var longestStatus = 700;
  function showStatus(kind, text, ...result) {
    const status = find("#status");
    status.className = `headline ${kind}`;
    status.textContent = shorten(text, longestStatus);
    find("#result").replaceChildren(...result.filter((part) => part !== void 0 && part !== false));
  }
  function showNotices(texts) {
    find("#notices").replaceChildren(...texts.map((text) => html("p", { class: "headline eased" }, text)));
  }
  function linkModes(duty, drive = {}) {
    const { source = duty.source, profile = duty.profile, widthMm = duty.widthMm } = drive;
    const { smallTeeth = duty.smallTeeth, largeTeeth = duty.largeTeeth, beltTeeth = duty.beltTeeth } = drive;
    const built = { source, profile, smallTeeth, largeTeeth, beltTeeth, widthMm };
    const [ratio, centreMm] = [drive.ratio, drive.centreDistanceMm].map((value) => value && Number(roughly(value, 4)));
    const open = Object.fromEntries(Object.entries(duty).filter(([name]) => !(name in built)));
    const duties = {
      design: { ...open, ratio, centreMm },
      verify: { ...duty, ...built, ratio: void 0, centreMm: void 0 },
      geometry: { ...duty, ...built, centreMm: void 0 }
    };
    for (const link of document.querySelectorAll(".modes a")) {
      const other = link.dataset.mode;
      if (other === mode) link.ariaCurrent = "page";
      link.href = other === mode ? location.search : addressOf(other, duties[other]);
    }
  }
  var keyOf = ({ source, designation, smallTeeth, largeTeeth }) => `${source} ${designation} ${smallTeeth}-${largeTeeth}`;
  function showDesigns(reading, result, shown, chosen) {
    const { duty } = reading;
    const columns = new Map([...shown, [chosen.source, chosen]]);
    const choose = (drive, focus) => {
      const url = new URL(location.href);
      url.searchParams.set("drive", keyOf(drive));
      history.replaceState(null, "", url);
      showDesigns(reading, result, columns, drive);
      find(focus === "list" ? `select[data-source="${CSS.escape(drive.source)}"]` : ".sheet h2").focus();
    };
    const notes = [...result.assumptions, `Ranking: ${result.ranking}`].map((note) => html("li", {}, note));
    showStatus(
      "accepted",
      `${count(result.designs.length, "drive")} from ${count(columns.size, "source")}. Each column starts with its source's best.`,
      comparisonOf(
        Array.from(columns.values(), (drive) => ({ data, duty, drive })),
        result,
        choose
      ),
      html("ul", { class: "quiet" }, ...notes),
      driveSheet({ data, duty, drive: chosen }, reading),
      rejectionsOf(data, result)
    );
    linkModes(duty, chosen);
  }
  function runDesign(reading, key) {
    const result = design(data.dataset, reading.duty);
    const named = result.designs.find((drive) => keyOf(drive) === key);
    const chosen = named ?? result.designs[0];
    if (key !== null && !named)
      showNotices([...notices, `The address names the drive ${quote(key)}, which is not among the answers.`]);
    if (!result.ok || !chosen) return showStatus("open", result.ok ? "" : result.reason, rejectionsOf(data, result));
    const best = /* @__PURE__ */ new Map();
    for (const drive of result.designs) if (!best.has(drive.source)) best.set(drive.source, drive);
    showDesigns(reading, result, best, chosen);
  }
  function runVerify(reading) {
    const { duty } = reading;
    const drive = verify(data.dataset, duty);
    if (!drive.ok) return showStatus("open", drive.reason);
    const failures = drive.checks.flatMap(({ code, reason }) => code ? reason : []);
    const cautions = drive.warnings.length > 0 ? ` Mind ${count(drive.warnings.length, "caution")} below.` : "";
    const verdict = drive.passes ? `The drive passes, with a margin of ${marginText(drive.margin)}.${cautions}` : `The drive fails. ${failures.join(" ")}`;
    const kind = drive.borrowedChecks.every(({ passes }) => passes) ? "accepted" : "eased";
    showStatus(drive.passes ? kind : "open", verdict, driveSheet({ data, duty, drive }, reading));
    linkModes(duty, drive);
  }
  function runGeometry(reading) {
    const layout = geometry(data.dataset, reading.duty);
    if (!layout.ok) return showStatus("open", layout.reason);
    const answer = `A belt of ${layout.beltTeeth} teeth sets the pulleys ${withUnit(layout.centreDistanceMm, "mm")} apart.`;
    showStatus("accepted", answer, geometrySheet(layout, reading));
    linkModes(reading.duty, layout);
  }
  function calculate2(key = null) {
    const reading = readForm(form);
    for (const field of fieldsOf(form)) field.ariaInvalid = String(field === reading.fault?.field);
    linkModes(reading.duty);
    if (reading.fault) showStatus("open", reading.fault.reason);
    else ({ design: runDesign, verify: runVerify, geometry: runGeometry })[mode](reading, key);
  }
  fitSheetToPaper();
  showNotices(notices);
  calculate2(address.get("drive"));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    writeQuery(form, mode === "design" ? {} : { mode });
    showNotices([]);
    calculate2();
  });
})();
