"use strict";
(() => {
  // pipeline/engine/dataset.ts
  function own(record, key) {
    return Object.prototype.hasOwnProperty.call(record, key) ? record[key] : void 0;
  }

  // pipeline/engine/result.ts
  function refuse(code, reason) {
    return { ok: false, code, reason };
  }
  function show(value, decimals = 2) {
    return String(Math.abs(value) < 1 ? Number(value.toPrecision(decimals + 1)) : Number(value.toFixed(decimals)));
  }
  function tidy(value) {
    return value > 1e-3 && value < 1e4 ? Math.round(value * 1e11) / 1e11 : Number(value.toPrecision(12));
  }

  // pipeline/engine/match.ts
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
        if (name !== "item" || value === value.toLowerCase()) words.push(value);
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
        if (!Array.isArray(condition) || condition.indexOf(value) < 0) return "other-name";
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
    let index = -1;
    for (const { when } of headings) {
      index++;
      const fit = compare(when, query);
      if (fit !== "other-name") listed = true;
      if (fit === "fits") indexes.push(index);
      if (typeof fit === "string") continue;
      const nearest = fit.side < 0 ? below : above;
      if (nearest && nearest.distance <= fit.distance) continue;
      const miss = { measure: fit.measure, side: fit.side, distance: fit.distance, index };
      if (fit.side < 0) below = miss;
      else above = miss;
    }
    if (indexes.length > 0 || !above) return { indexes, listed };
    const isSampled = sampled.indexOf(above.measure) >= 0;
    if (!below) return { indexes: isSampled ? [above.index] : [], listed };
    const adjoins = below.distance + above.distance <= resolutionOf(above.measure) + 1e-9;
    return { indexes: isSampled || adjoins ? [below.index, above.index] : [], listed };
  }

  // pipeline/engine/lookup.ts
  function holdsFor({ profiles }, profile) {
    return !profiles || profile !== void 0 && profiles.indexOf(profile) >= 0;
  }
  function valueAt({ part, row, column }) {
    return part.values[row]?.[column] ?? null;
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
      return refuse(listed ? "outside-table" : "not-listed", `${table.table} has no entry for ${describe(query)}.`);
    }
    let best;
    for (const at of spots) {
      const value = valueAt(at);
      if (typeof value === "number") {
        const isSafer = !best || (table.safer === "higher" ? value > best.value : value < best.value);
        if (isSafer) best = { ok: true, value, table, at };
      } else if (value === null) {
        return refuse("blank", `${table.table} is blank for ${describe(query)}.`);
      } else if (between2) {
        best = void 0;
        break;
      }
    }
    return best ?? refuse("withheld", `${table.table} is withheld for ${describe(query)}.`);
  }
  function isInside({ part, row, column }, query) {
    const headings = part.rows.slice(row, row + 1).concat(part.columns.slice(column, column + 1));
    return headings.every((heading) => select([heading], query, []).indexes.length > 0);
  }
  function hitsFor(table, profile) {
    const hits = [];
    for (const part of table.parts.filter((candidate) => holdsFor(candidate, profile))) {
      part.rows.forEach((rowHeading, row) => {
        part.columns.forEach((columnHeading, column) => {
          const { profile: profiles, widthMm } = { ...rowHeading.when, ...columnHeading.when };
          const at = { part, row, column };
          const value = valueAt(at);
          if (typeof value !== "number" || !holdsFor({ profiles }, profile)) return;
          hits.push({ ok: true, value, table, at, widthMm: typeof widthMm === "number" ? widthMm : void 0 });
        });
      });
    }
    return hits;
  }
  function citation(source, { table, title }, errata) {
    const corrections = errata.filter((erratum, index) => errata.indexOf(erratum) === index).map((erratum) => ({ erratum, reason: own(source.errata, erratum) ?? "" }));
    return { table, title, corrections };
  }
  function cite(source, { table, at }) {
    if (!at) return citation(source, table, []);
    const { part, row, column } = at;
    const changes = part.changes.filter((change) => change.row === row && change.column === column);
    const errata = changes.map(({ erratum }) => erratum);
    return citation(source, table, errata.concat(part.rows[row]?.errata ?? [], part.columns[column]?.errata ?? []));
  }
  function unknownSource(dataset, id) {
    const known = Object.keys(dataset.sources).join(", ");
    return refuse("invalid-input", `There is no source "${id}". The sources are ${known}.`);
  }
  function unknownProfile(dataset, name) {
    const known = Object.keys(dataset.profiles).join(", ");
    return refuse("invalid-input", `There is no profile "${name}". The profiles are ${known}.`);
  }

  // pipeline/engine/belt.ts
  function findBelt(dataset, sourceId, profile) {
    const source = own(dataset.sources, sourceId);
    if (!source) return unknownSource(dataset, sourceId);
    const data2 = own(dataset.profiles, profile);
    if (!data2) return unknownProfile(dataset, profile);
    const steps = {};
    for (const step of source.method) {
      if (!holdsFor(step, profile) || steps[step.step]) continue;
      const tables = step.tables.map((id) => own(source.factors, id));
      steps[step.step] = { ...step, tables: tables.filter((table) => table !== void 0) };
    }
    return {
      ok: true,
      sourceId,
      source,
      profile,
      pitchMm: data2.pitchMm,
      rating: own(data2.sources, sourceId)?.rating,
      steps
    };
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

  // pipeline/engine/geometry.ts
  function pitchDiameterMm(teeth, pitchMm) {
    return teeth * pitchMm / Math.PI;
  }
  function beltSpeedMs(teeth, pitchMm, rpm) {
    return teeth * pitchMm * rpm / 6e4;
  }
  function spanAngle({ smallDiameterMm, largeDiameterMm }, centreMm) {
    return Math.asin(Math.min(1, (largeDiameterMm - smallDiameterMm) / (2 * centreMm)));
  }
  function beltLengthMm(pulleys, centreMm) {
    const { smallDiameterMm: small, largeDiameterMm: large } = pulleys;
    const angle = spanAngle(pulleys, centreMm);
    return 2 * centreMm * Math.cos(angle) + Math.PI * (large + small) / 2 + angle * (large - small);
  }
  function centreDistanceMm(pulleys, lengthMm2) {
    if (!(lengthMm2 > Math.PI * pulleys.largeDiameterMm * (1 + 1e-12))) return void 0;
    let centreMm = lengthMm2 / 2;
    for (let round = 0; round < 100; round++) {
      const stepMm = (beltLengthMm(pulleys, centreMm) - lengthMm2) / (2 * Math.cos(spanAngle(pulleys, centreMm)));
      centreMm -= stepMm;
      if (Math.abs(stepMm) < 1e-13 * lengthMm2) break;
    }
    return centreMm;
  }
  function approximateCentreDistanceMm(pulleys, lengthMm2) {
    const { smallDiameterMm: small, largeDiameterMm: large } = pulleys;
    const m = lengthMm2 / 4 - Math.PI * (large + small) / 8;
    return m + Math.sqrt(Math.max(0, m ** 2 - (large - small) ** 2 / 8));
  }
  function touchingCentreMm({ smallDiameterMm, largeDiameterMm }) {
    return (smallDiameterMm + largeDiameterMm) / 2;
  }
  function wrapDegrees(pulleys, centreMm) {
    return 180 - 360 * spanAngle(pulleys, centreMm) / Math.PI;
  }
  function spanMm(pulleys, centreMm) {
    return centreMm * Math.cos(spanAngle(pulleys, centreMm));
  }

  // pipeline/engine/candidates.ts
  var formulaTeeth = { from: 10, to: 60 };
  var stockToleranceMm = 0.5;
  function between(from, to) {
    return Array.from({ length: Math.max(0, to - from + 1) }, (_, index) => from + index);
  }
  function ratioError({ ratio = defaults.ratio }, { smallTeeth, largeTeeth }) {
    return Math.abs(largeTeeth / smallTeeth / ratio - 1);
  }
  function meetsRatio(duty, pair) {
    return ratioError(duty, pair) <= (duty.ratioTolerancePercent ?? defaults.ratioTolerancePercent) / 100 + 1e-12;
  }
  function pulleyPairs({ rating: rating2 }, duty) {
    const { ratio = defaults.ratio, ratioTolerancePercent = defaults.ratioTolerancePercent } = duty;
    const { smallTeeth: small, largeTeeth: large } = duty;
    if (small !== void 0 && large !== void 0) return [{ smallTeeth: small, largeTeeth: large }];
    const pair = (teeth) => teeth.map((smallTeeth) => ({ smallTeeth, largeTeeth: large ?? Math.round(smallTeeth * ratio) })).filter((found) => found.largeTeeth >= found.smallTeeth && meetsRatio(duty, found));
    const fixed = small ?? (large === void 0 ? void 0 : Math.max(1, Math.round(large / ratio)));
    const columns = rating2 && duty.ratingBy !== "formula" ? rating2.teeth : between(formulaTeeth.from, formulaTeeth.to);
    let pairs = pair(fixed === void 0 ? columns : [fixed]);
    if (pairs.length === 0 && fixed === void 0)
      pairs = pair(between(columns[0] ?? 1, columns[columns.length - 1] ?? 0));
    if (pairs.length > 0) return pairs;
    return refuse("ratio", `No pair of pulleys gives ratio ${show(ratio, 4)} within ${ratioTolerancePercent} %.`);
  }
  function pulleysOf({ pitchMm }, { smallTeeth, largeTeeth }) {
    return {
      smallDiameterMm: pitchDiameterMm(smallTeeth, pitchMm),
      largeDiameterMm: pitchDiameterMm(largeTeeth, pitchMm)
    };
  }
  function checkDiameters(duty, { smallDiameterMm: small, largeDiameterMm: large }) {
    const { minSmallDiameterMm = 0, maxSmallDiameterMm = Infinity, maxLargeDiameterMm = Infinity } = duty;
    const outside = (pulley, diameterMm, side, limitMm) => refuse(
      "diameter",
      `The ${pulley} pulley's diameter of ${show(diameterMm)} mm is ${side} the limit of ${show(limitMm)} mm.`
    );
    if (small < minSmallDiameterMm) return outside("small", small, "under", minSmallDiameterMm);
    if (small > maxSmallDiameterMm) return outside("small", small, "over", maxSmallDiameterMm);
    return large > maxLargeDiameterMm ? outside("large", large, "over", maxLargeDiameterMm) : void 0;
  }
  function centreRange(duty, pulleys) {
    const { centreMm, minCentreMm, maxCentreMm } = duty;
    const isFixed = duty.beltTeeth !== void 0 && (duty.smallTeeth ?? duty.largeTeeth) !== void 0;
    if (centreMm !== void 0 && (minCentreMm ?? maxCentreMm) === void 0 && !isFixed) {
      const slackMm = centreMm * defaults.centreTolerancePercent / 100;
      return { minMm: centreMm - slackMm, maxMm: centreMm + slackMm, targetMm: centreMm };
    }
    const [minMm, maxMm] = [minCentreMm ?? 0, maxCentreMm ?? Infinity];
    const touchingMm = touchingCentreMm(pulleys);
    const wantedMm = centreMm ?? (minCentreMm && maxCentreMm ? (minMm + maxMm) / 2 : 2 * touchingMm);
    const hasRange = (minCentreMm ?? maxCentreMm) !== void 0;
    const clearMm = hasRange ? Math.max(wantedMm, touchingMm * 1.001) : wantedMm;
    return { minMm, maxMm, targetMm: Math.min(maxMm, Math.max(minMm, clearMm)) };
  }
  function chooseBelt({ pitchMm }, duty, pulleys) {
    const { minMm, maxMm, targetMm } = centreRange(duty, pulleys);
    const touchingMm = touchingCentreMm(pulleys);
    const centreOf = (teeth) => centreDistanceMm(pulleys, teeth * pitchMm) ?? 0;
    const range = () => maxMm === Infinity ? `${show(minMm)} mm or more` : `${show(minMm)} to ${show(maxMm)} mm`;
    const isInRange = (centreMm) => centreMm >= minMm - 1e-9 && centreMm <= maxMm + 1e-9;
    if (duty.beltTeeth !== void 0) {
      const centreMm = centreOf(duty.beltTeeth);
      if (centreMm <= touchingMm || isInRange(centreMm)) return duty.beltTeeth;
      return refuse("no-belt", `The belt sets the pulleys ${show(centreMm)} mm apart, not ${range()}.`);
    }
    if (targetMm <= touchingMm) {
      return refuse(
        "pulleys-overlap",
        `The pulleys overlap at ${show(targetMm)} mm: they need more than ${show(touchingMm)} mm.`
      );
    }
    const nearest = Math.floor(beltLengthMm(pulleys, targetMm) / pitchMm);
    const offered = duty.stockLengthsMm?.filter(
      (lengthMm2) => Math.abs(Math.round(lengthMm2 / pitchMm) * pitchMm - lengthMm2) <= Math.min(stockToleranceMm, pitchMm / 10)
    ).map((lengthMm2) => Math.round(lengthMm2 / pitchMm)) ?? [nearest, nearest + 1];
    let best;
    for (const teeth of offered) {
      const centreMm = centreOf(teeth);
      const offMm = Math.abs(centreMm - targetMm);
      if (centreMm > touchingMm && isInRange(centreMm) && (!best || offMm < best.offMm)) best = { teeth, offMm };
    }
    if (best) return best.teeth;
    if (offered.length === 0) return refuse("no-belt", `No stock length is a whole number of ${pitchMm} mm teeth.`);
    return refuse(
      "no-belt",
      `No ${duty.stockLengthsMm ? "stock" : "whole-tooth"} belt gives a centre distance of ${range()}.`
    );
  }

  // pipeline/engine/check-duty.ts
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
    perProfile: { name: "The number of drives a profile", whole: true }
  };
  var otherFields = ["speedUp", "stockLengthsMm", "machine", "driver", "idlers", "source", "profile", "ratingBy"];
  function numberFault(value, { name, min, max = largest, whole }) {
    if (typeof value !== "number" || !isFinite(value)) return `${name} must be a number.`;
    if (min === void 0 && value <= 0) return `${name} must be above zero, not ${value}.`;
    if (value < (min ?? smallest)) return `${name} must be at least ${min ?? smallest}, not ${value}.`;
    if (value > max) return `${name} must be at most ${max}, not ${value}.`;
    return whole && !Number.isInteger(value) ? `${name} must be a whole number, not ${value}.` : void 0;
  }
  function fieldFault(duty) {
    for (const field of Object.keys(duty)) {
      if (!own(limits, field) && otherFields.indexOf(field) < 0) return `A duty has no field "${field}".`;
    }
    for (const field of Object.keys(limits)) {
      const fault = (duty[field] !== void 0 || field === "rpm") && numberFault(duty[field], limits[field]);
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
  function conflict(duty) {
    const exceeds = (low, high) => low !== void 0 && high !== void 0 && low > high;
    if ([duty.powerKw, duty.torqueNm, duty.inertiaKgM2].filter((load) => load !== void 0).length !== 1) {
      return "Give exactly one load: a power, a torque, or an inertia with its ramp time.";
    }
    if (duty.inertiaKgM2 === void 0 !== (duty.rampSeconds === void 0)) {
      return "An inertia and a ramp time must be given together.";
    }
    if (duty.rampFromRpm === duty.rpm) return "The ramp must start from another speed than it ends at.";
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
    const words = String(id).toLowerCase().split(/[^a-z]+/).filter((word) => word.length > 2);
    const near = Object.keys(terms).filter((term) => words.some((word) => term.indexOf(word) >= 0));
    return `There is no ${kind} "${id}".${near.length > 0 ? ` Similar: ${near.join(", ")}.` : ""}`;
  }
  function checkDuty(dataset, duty) {
    if (typeof duty !== "object" || duty === null) return refuse("invalid-input", "A duty must be an object.");
    const fault = fieldFault(duty) ?? conflict(duty) ?? unknownTerm("machine", dataset.machines, duty.machine) ?? unknownTerm("driver", dataset.drivers, duty.driver);
    if (fault) return refuse("invalid-input", fault);
    if (duty.source !== void 0 && !own(dataset.sources, duty.source)) return unknownSource(dataset, duty.source);
    if (duty.profile !== void 0 && !own(dataset.profiles, duty.profile)) return unknownProfile(dataset, duty.profile);
    return void 0;
  }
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
    if (duty.beltTeeth === void 0) {
      if ((duty.centreMm ?? duty.minCentreMm ?? duty.maxCentreMm) === void 0) {
        said.push("No centre distance given: the sum of the two pitch diameters.");
      }
      if (!duty.stockLengthsMm) {
        said.push(
          "The catalogues list no stock lengths, so a belt may have any whole number of teeth. Check that it is sold."
        );
      }
    }
    return said;
  }

  // pipeline/engine/rating.ts
  function enclose(axis, value) {
    const index = axis.findIndex((at) => at >= value);
    const [low, high] = [axis[index - 1], axis[index]];
    if (high === value) return [{ index, at: high, weight: 1 }];
    if (low === void 0 || high === void 0) return [];
    const weight = (value - low) / (high - low);
    return [
      { index: index - 1, at: low, weight: 1 - weight },
      { index, at: high, weight }
    ];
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
    let powerKw = 0;
    for (const row of rows) {
      for (const column of columns) {
        const value = table.powerKw[row.index]?.[column.index];
        const changes = table.changes.filter((change) => change.row === row.index && change.column === column.index);
        changes.forEach(({ erratum }) => errata.push(erratum));
        if (typeof value !== "number") {
          const place2 = `${name} at ${row.at} rpm, ${column.at} teeth`;
          if (value !== "withheld") return refuse("blank", `${place2} is blank: the table does not rate it.`);
          const why = citation(source, table, changes.map(({ erratum }) => erratum).concat(table.errata)).corrections[0];
          return refuse("withheld", `${place2} is withheld. ${why?.reason ?? ""}`.trim());
        }
        powerKw += value * row.weight * column.weight;
        cells.push({ rpm: row.at, teeth: column.at, powerKw: value });
      }
    }
    const basis = cells.length === 1 ? "cell" : "interpolated";
    const citations = [citation(source, table, errata)];
    return { ok: true, powerKw: tidy(powerKw), widthMm: table.widthMm, basis, cells, citations };
  }
  function formulaOf({ source, profile, steps }) {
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
  function speedLimit({ profile, steps }, speedMs) {
    const table = tableOf(steps["speed-limit"], "speed-limit");
    const limit = table && lookUp(table, { profile, item: "highMs" });
    if (!limit || !limit.ok) return limit?.code === "not-listed" ? void 0 : limit;
    if (speedMs <= limit.value) return limit;
    return refuse("over-speed", `The belt runs at ${show(speedMs)} m/s, over the speed limit of ${limit.value} m/s.`);
  }
  function byFormula(belt, teeth, rpm) {
    const formula2 = formulaOf(belt);
    if (!formula2.ok) return formula2;
    const speedMs = beltSpeedMs(teeth, belt.pitchMm, rpm);
    const limit = speedLimit(belt, speedMs);
    if (limit && !limit.ok) return limit;
    const powerKw = tidy(formulaPowerKw(formula2, speedMs));
    if (!(powerKw > 0)) return refuse("over-speed", `At ${show(speedMs)} m/s the belt's own mass takes all its tension.`);
    const citations = [formula2.tension, formula2.mass, formula2.width].map((hit) => cite(belt.source, hit));
    return { ok: true, powerKw, widthMm: formula2.width.value, basis: "formula", cells: [], citations };
  }
  function isRated(belt) {
    return belt.rating !== void 0 || formulaOf(belt).ok;
  }
  function notRated({ source, profile }) {
    return refuse("not-offered", `${source.name} has no rating for ${profile}.`);
  }
  function rate(belt, teeth, rpm, by) {
    if (by === "formula") return byFormula(belt, teeth, rpm);
    if (belt.rating) return byTable(belt, belt.rating, teeth, rpm);
    return isRated(belt) ? byFormula(belt, teeth, rpm) : notRated(belt);
  }
  function rating(dataset, { source, profile, teeth, rpm, ratingBy }) {
    if (!Number.isInteger(teeth) || teeth <= 0)
      return refuse("invalid-input", "teeth must be a whole number above zero.");
    if (!Number.isFinite(rpm) || rpm <= 0) return refuse("invalid-input", "rpm must be a number above zero.");
    const belt = findBelt(dataset, source, profile);
    return belt.ok ? rate(belt, teeth, rpm, ratingBy) : belt;
  }

  // pipeline/engine/work.ts
  var Sheet = class {
    steps = [];
    warnings = [];
    belt;
    constructor(belt) {
      this.belt = belt;
    }
    /** A computed figure, with the table values that went into it. */
    add(step, ...hits) {
      this.steps.push({ ...step, citations: hits.map((hit) => cite(this.belt.source, hit)) });
    }
    /** A figure read from a table. */
    read(name, hit, query, unit) {
      this.add({ name, symbol: hit.table.symbol, value: hit.value, unit, formula: `for ${describe(query)}` }, hit);
    }
    warn(warning) {
      this.warnings.push(warning);
    }
  };
  function constant({ step, constants }, name) {
    const value = constants[name];
    if (value === void 0) throw new Error(`The dataset's step ${step} lacks the constant ${name}.`);
    return value;
  }

  // pipeline/engine/steps/capacity.ts
  var formula = "(Ta \u2212 m v\xB2) v / 1000";
  var baseRating = ({ belt, duty, figures: figures2, sheet }) => {
    const base = rate(belt, figures2.smallTeeth, duty.rpm, duty.ratingBy);
    if (!base.ok) return base;
    figures2.basePowerKw = base.powerKw;
    figures2.referenceWidthMm = base.widthMm;
    if (!sheet) return void 0;
    const at = `${figures2.smallTeeth} teeth at ${show(duty.rpm)} rpm, ${base.widthMm} mm wide`;
    const how = { cell: "for", interpolated: "interpolated for", formula: `${formula} for` }[base.basis];
    const { powerKw: value, citations } = base;
    sheet.steps.push({ name: "Base rating", symbol: "P0", value, unit: "kW", formula: `${how} ${at}`, citations });
    return void 0;
  };
  var formulaRating = ({ belt, figures: figures2, sheet }, { clause }) => {
    const found = formulaOf(belt);
    if (!found.ok) return found.code === "not-listed" ? void 0 : found;
    const { tension, mass } = found;
    figures2.allowedTensionN = tension.value;
    figures2.massKgPerM = mass.value;
    figures2.formulaPowerKw = formulaPowerKw(found, figures2.beltSpeedMs);
    const text = `${formula}, Ta = ${tension.value} N, m = ${mass.value} kg/m`;
    sheet?.add(
      { name: "Rating by formula", value: figures2.formulaPowerKw, unit: "kW", formula: text, clause },
      tension,
      mass
    );
    return void 0;
  };
  function tooFewInMesh(teethInMesh) {
    return refuse("too-few-in-mesh", `Too few teeth in mesh: ${teethInMesh} can carry no load.`);
  }
  var meshTable = ({ belt, figures: figures2, sheet }, step) => {
    const table = tableOf(step, "mesh-factor");
    const { teethInMesh } = figures2;
    const hit = table && lookUp(table, { profile: belt.profile, teethInMesh });
    if (!hit || !hit.ok) return hit?.code === "outside-table" ? tooFewInMesh(teethInMesh) : hit;
    figures2.meshFactor = hit.value;
    return sheet?.read("Mesh factor", hit, { teethInMesh });
  };
  var meshFormula = ({ figures: figures2, sheet }, step) => {
    const [full, loss] = [constant(step, "fullTeeth"), constant(step, "lossPerTooth")];
    const value = tidy(1 - loss * Math.max(0, full - figures2.teethInMesh));
    if (value < 1e-9) return tooFewInMesh(figures2.teethInMesh);
    figures2.meshFactor = value;
    const text = `1 \u2212 ${loss} (${full} \u2212 Zm), and 1 from ${full} teeth`;
    return sheet?.add({ name: "Mesh factor", symbol: step.symbol, value, formula: text, clause: step.clause });
  };
  var lengthFactor = ({ belt, figures: figures2, sheet }, step) => {
    const table = tableOf(step, "length-factor");
    const query = { profile: belt.profile, lengthMm: figures2.beltLengthMm };
    const hit = table && lookUp(table, query);
    if (!hit || !hit.ok) return hit?.code === "not-listed" ? void 0 : hit;
    figures2.lengthFactor = hit.value;
    return sheet?.read("Length factor", hit, query);
  };

  // pipeline/engine/steps/fitting.ts
  var takeUp = ({ belt: { profile }, duty, figures: figures2, sheet }, step) => {
    const table = tableOf(step, "take-up");
    if (!table) return;
    const { beltLengthMm: lengthMm2, centreDistanceMm: centreDistanceMm2 } = figures2;
    const { flanges = defaults.flanges } = duty;
    const { clause } = step;
    const inward = lookUp(table, { profile, lengthMm: lengthMm2, item: "inwardMm" });
    const outward = lookUp(table, { profile, lengthMm: lengthMm2, item: "outwardMm" });
    const allowances = flanges > 0 ? tableOf(step, "flange-allowance") : void 0;
    const flange = allowances && lookUp(allowances, { profile, flanges });
    if (!inward.ok && !outward.ok) return sheet?.warn(`No take-up: ${inward.reason}`);
    if (!inward.ok) sheet?.warn(`No travel for fitting: ${inward.reason}`);
    else if (flange && !flange.ok) sheet?.warn(`No travel for fitting: ${flange.reason}`);
    else {
      const value2 = centreDistanceMm2 - inward.value - (flange?.value ?? 0);
      figures2.minCentreDistanceMm = value2;
      const formula2 = `a \u2212 ${inward.value}${flange ? ` \u2212 ${flange.value} for flanges on ${flanges === 1 ? "one pulley" : "both"}` : ""}`;
      sheet?.add({ name: "Centre for fitting", value: value2, unit: "mm", formula: formula2, clause }, inward, ...flange ? [flange] : []);
      if (value2 <= touchingCentreMm(figures2)) {
        sheet?.warn("The pulleys touch before the belt can be slipped on; fit the belt together with a pulley.");
      }
    }
    if (!outward.ok) return sheet?.warn(`No travel for tensioning: ${outward.reason}`);
    const value = centreDistanceMm2 + outward.value;
    figures2.maxCentreDistanceMm = value;
    sheet?.add({ name: "Centre for tensioning", value, unit: "mm", formula: `a + ${outward.value}`, clause }, outward);
  };
  var beltMass = ({ belt, figures: figures2, sheet }, step) => {
    const table = tableOf(step, "unit-mass");
    for (const hit of table ? hitsFor(table, belt.profile) : []) {
      const { at } = hit;
      const cord = at && (at.part.rows[at.row]?.when.cord ?? at.part.columns[at.column]?.when.cord);
      const value = figures2.beltLengthMm * figures2.widthMm * hit.value / 1e3;
      figures2.beltMassG = Math.max(value, figures2.beltMassG ?? 0);
      const name = cord ? `Belt mass, ${cord.join(" or ")} cord` : "Belt mass";
      sheet?.add({ name, value, unit: "g", formula: `L b \xD7 ${hit.value} / 1000` }, hit);
    }
  };
  var toleranceNames = {
    lengthMm: "Length tolerance \xB1",
    centreMm: "Centre tolerance \xB1",
    plusMm: "Width tolerance, upper",
    minusMm: "Width tolerance, lower"
  };
  var tolerances = ({ belt: { profile }, figures: figures2, sheet }, { tables }) => {
    const query = { lengthMm: figures2.beltLengthMm, widthMm: figures2.widthMm };
    for (const table of tables) {
      for (const [item, name] of Object.entries(toleranceNames)) {
        const hit = lookUp(table, { profile, item, ...query });
        if (hit.ok) sheet?.add({ name, value: hit.value, unit: "mm", formula: `for ${describe(query)}` }, hit);
      }
    }
  };

  // pipeline/engine/steps/forces.ts
  var radians = (degrees) => degrees * Math.PI / 180;
  var installationTension = ({ belt: { profile }, figures: figures2, sheet }, step) => {
    const table = tableOf(step, "installation-tension");
    if (!table) return;
    const { widthMm } = figures2;
    const tension = lookUp(table, { profile, widthMm, item: "tensionN" });
    if (!tension.ok) return sheet?.warn(`No installation tension: ${tension.reason}`);
    figures2.tensionN = tension.value;
    sheet?.read("Installation tension", tension, { profile, widthMm }, "N");
    const formula2 = `for ${profile}, width ${widthMm} mm`;
    const low = lookUp(table, { profile, widthMm, item: "lowTensionN" });
    if (low.ok) sheet?.add({ name: "Lower tension", value: low.value, unit: "N", formula: formula2 }, low);
    const force = lookUp(table, { profile, widthMm, item: "deflectionForceN" });
    if (!force.ok) return;
    figures2.deflectionForceN = force.value;
    sheet?.add({ name: "Deflection force", symbol: "Td", value: force.value, unit: "N", formula: formula2 }, force);
  };
  var deflection = ({ figures: figures2, sheet }, step) => {
    const share = constant(step, "shareOfSpan");
    const { symbol, clause } = step;
    figures2.deflectionMm = share * figures2.spanMm;
    sheet?.add({ name: "Span", symbol: "t", value: figures2.spanMm, unit: "mm", formula: "\u221A(a\xB2 \u2212 (D \u2212 d)\xB2 / 4)" });
    sheet?.add({ name: "Deflection", symbol, value: figures2.deflectionMm, unit: "mm", formula: `${share} t`, clause });
  };
  var deflectionForce = ({ belt: { profile }, figures: figures2, sheet }, step) => {
    const table = tableOf(step, "installation-tension");
    if (!table || figures2.tensionN === void 0) return;
    const hit = lookUp(table, { profile, widthMm: figures2.widthMm, item: "correction" });
    if (!hit.ok && hit.code !== "blank") return sheet?.warn(`No deflection force: ${hit.reason}`);
    const correction = hit.ok ? hit.value : constant(step, "blankCorrection");
    const divisor = constant(step, "divisor");
    const value = (figures2.tensionN + figures2.spanMm * correction / figures2.beltLengthMm) / divisor;
    figures2.deflectionForceN = value;
    const formula2 = `(Ti + t Y / L) / ${divisor}, Y = ${correction}`;
    const { symbol, clause } = step;
    sheet?.add({ name: "Deflection force", symbol, value, unit: "N", formula: formula2, clause }, ...hit.ok ? [hit] : []);
  };
  var staticShaftLoad = ({ figures: figures2, sheet }, { symbol, clause }) => {
    if (figures2.tensionN === void 0) return;
    const value = 2 * figures2.tensionN * Math.sin(radians(figures2.wrapDegrees / 2));
    figures2.shaftLoadN = value;
    sheet?.add({ name: "Shaft load at rest", symbol, value, unit: "N", formula: "2 Ti sin(\u03B8 / 2)", clause });
  };
  var spanTensions = ({ figures: figures2, sheet }, step) => {
    const [tight, slack] = [constant(step, "tight"), constant(step, "slack")];
    const tightN = tight * figures2.designPowerKw / figures2.beltSpeedMs;
    const slackN = slack * figures2.designPowerKw / figures2.beltSpeedMs;
    const sumN = Math.sqrt(tightN ** 2 + slackN ** 2 - 2 * tightN * slackN * Math.cos(radians(figures2.wrapDegrees)));
    const relief = figures2.serviceFactor >= constant(step, "reliefFromServiceFactor") ? constant(step, "relief") : 1;
    figures2.tightSideN = tightN;
    figures2.slackSideN = slackN;
    figures2.shaftLoadN = relief * sumN;
    const { symbol, clause } = step;
    const formula2 = `${relief === 1 ? "" : `${relief} \xD7 `}\u221A(F1\xB2 + F2\xB2 \u2212 2 F1 F2 cos \u03B8); the vector sum stands in for the lost chart of K_F`;
    sheet?.add({ name: "Tight side", symbol: "F1", value: tightN, unit: "N", formula: `${tight} Pd / v`, clause });
    sheet?.add({ name: "Slack side", symbol: "F2", value: slackN, unit: "N", formula: `${slack} Pd / v`, clause });
    sheet?.add({ name: "Shaft load", symbol, value: figures2.shaftLoadN, unit: "N", formula: formula2, clause });
  };
  var beltPull = ({ figures: figures2, sheet }, { symbol, clause }) => {
    const value = 1e3 * figures2.powerKw * Math.sin(radians(figures2.wrapDegrees / 2)) / figures2.beltSpeedMs;
    figures2.beltPullN = value;
    sheet?.add({ name: "Belt pull", symbol, value, unit: "N", formula: "60\xB710\u2076 P sin(\u03B8 / 2) / (p Z1 n)", clause });
  };

  // pipeline/engine/steps/layout.ts
  var radiansPerSecond = (rpm) => rpm * Math.PI / 30;
  function loadOf(duty) {
    const { rpm, powerKw, inertiaKgM2 = 0, rampSeconds = 1, rampFromRpm = 0 } = duty;
    if (powerKw !== void 0) return { powerKw, torqueNm: 1e3 * powerKw / radiansPerSecond(rpm) };
    const torqueNm = duty.torqueNm ?? inertiaKgM2 * radiansPerSecond(Math.abs(rpm - rampFromRpm)) / rampSeconds;
    return { powerKw: torqueNm * radiansPerSecond(rpm) / 1e3, torqueNm };
  }
  var showLoad = ({ duty, figures: { powerKw, torqueNm }, sheet }) => {
    if (duty.inertiaKgM2 !== void 0) {
      sheet?.add({ name: "Torque", symbol: "T", value: torqueNm, unit: "N\xB7m", formula: "J \u0394n / (9.55 t)" });
    }
    const formula2 = duty.powerKw === void 0 ? "T n / 9550" : "as given";
    sheet?.add({ name: "Power", symbol: "P", value: powerKw, unit: "kW", formula: formula2 });
  };
  var place = ({ figures: figures2 }) => {
    const centreMm = centreDistanceMm(figures2, figures2.beltLengthMm);
    const touchingMm = touchingCentreMm(figures2);
    if (centreMm === void 0 || centreMm <= touchingMm) {
      const belt = `${figures2.beltTeeth} teeth (${show(figures2.beltLengthMm)} mm)`;
      return centreMm === void 0 ? refuse("belt-too-short", `A belt of ${belt} is too short to go round the pulleys.`) : refuse(
        "pulleys-overlap",
        `The pulleys overlap: a belt of ${belt} sets them ${show(centreMm)} mm apart, and they need more than ${show(touchingMm)} mm.`
      );
    }
    figures2.centreDistanceMm = centreMm;
    figures2.approximateCentreDistanceMm = approximateCentreDistanceMm(figures2, figures2.beltLengthMm);
    figures2.wrapDegrees = wrapDegrees(figures2, centreMm);
    figures2.spanMm = spanMm(figures2, centreMm);
    return void 0;
  };
  var showLayout = ({ duty, figures: figures2, sheet }) => {
    if (!sheet) return;
    if (duty.ratio !== void 0 && !meetsRatio(duty, figures2)) {
      sheet.warn(`The given pulleys make ratio ${show(figures2.ratio)}, not the ${show(duty.ratio)} that was asked for.`);
    }
    const mm = (name, symbol, value, formula2) => sheet.add({ name, symbol, value, unit: "mm", formula: formula2 });
    const { pitchMm, smallTeeth, largeTeeth, beltTeeth } = figures2;
    mm("Small pitch diameter", "d", figures2.smallDiameterMm, `${smallTeeth} teeth \xD7 ${pitchMm} mm / \u03C0`);
    mm("Large pitch diameter", "D", figures2.largeDiameterMm, `${largeTeeth} teeth \xD7 ${pitchMm} mm / \u03C0`);
    mm("Belt length", "L", figures2.beltLengthMm, `${beltTeeth} teeth \xD7 ${pitchMm} mm`);
    mm(
      "Centre distance",
      "a",
      figures2.centreDistanceMm,
      "exact: L = 2a cos \u03C6 + \u03C0 (D + d) / 2 + \u03C6 (D \u2212 d), sin \u03C6 = (D \u2212 d) / 2a"
    );
    mm(
      "Approximate centre",
      "a\u2032",
      figures2.approximateCentreDistanceMm,
      "M + \u221A(M\xB2 \u2212 (D \u2212 d)\xB2 / 8), M = L / 4 \u2212 \u03C0 (D + d) / 8"
    );
    sheet.add({ name: "Wrap", symbol: "\u03B8", value: figures2.wrapDegrees, unit: "\xB0", formula: "180\xB0 \u2212 2\u03C6" });
    sheet.add({ name: "Belt speed", symbol: "v", value: figures2.beltSpeedMs, unit: "m/s", formula: "\u03C0 d n / 60 000" });
  };
  var countMesh = ({ belt, figures: figures2, sheet }) => {
    const { smallTeeth, smallDiameterMm, largeDiameterMm } = figures2;
    const step = belt.steps["mesh-count"];
    const divisor = step && constant(step, "divisor");
    const exact = figures2.wrapDegrees / 360;
    const share = divisor ? Math.min(exact, 0.5 - (largeDiameterMm - smallDiameterMm) / (divisor * figures2.centreDistanceMm)) : exact;
    figures2.teethInMesh = Math.floor(smallTeeth * share + 1e-9);
    sheet?.add({
      name: "Teeth in mesh",
      symbol: "Zm",
      value: figures2.teethInMesh,
      formula: `whole part of ${share < exact ? `Z1 (0.5 \u2212 (D \u2212 d) / ${divisor}a)` : "Z1 \u03B8 / 360\xB0"}`,
      clause: share < exact ? step?.clause : void 0
    });
  };

  // pipeline/engine/steps/limits.ts
  var minimumTeeth = ({ belt, duty, figures: figures2, memo, sheet }) => {
    const table = tableOf(belt.steps["minimum-teeth"], "minimum-teeth");
    const query = { profile: belt.profile, rpm: duty.rpm };
    const hit = table && (memo.minimumTeeth ??= lookUp(table, query));
    if (!hit || !hit.ok && hit.code === "not-listed") {
      return sheet?.warn("The source gives no minimum teeth for this profile; only its rating table limits the pulley.");
    }
    if (!hit.ok) return refuse(hit.code, `No pulley is allowed at this speed: ${hit.reason}`);
    figures2.minimumTeeth = hit.value;
    sheet?.read("Minimum teeth", hit, query);
    if (figures2.smallTeeth >= hit.value) return void 0;
    return refuse(
      "too-few-teeth",
      `Too few teeth: ${show(duty.rpm)} rpm needs at least ${hit.value} on the small pulley.`
    );
  };
  var beltSpeed = ({ belt, figures: figures2, sheet }) => {
    const limit = speedLimit(belt, figures2.beltSpeedMs);
    if (!limit || !limit.ok) return limit;
    figures2.speedLimitMs = limit.value;
    if (!sheet) return void 0;
    sheet.read("Speed limit", limit, { profile: belt.profile }, "m/s");
    const low = lookUp(limit.table, { profile: belt.profile, item: "lowMs" });
    if (low.ok && figures2.beltSpeedMs > low.value) {
      sheet.warn(`The belt speed is within the limit's own range of ${low.value} to ${limit.value} m/s.`);
    }
    return void 0;
  };
  var speedWarning = ({ figures: figures2, sheet }, step) => {
    const limitMs = constant(step, "beltSpeedMs");
    if (figures2.beltSpeedMs > limitMs)
      sheet?.warn(`Above ${limitMs} m/s the pulleys must be made and balanced for the speed.`);
  };

  // pipeline/engine/steps/service-factor.ts
  function read({ profile, sheet }, table, name, ...queries) {
    let hit = refuse("not-listed", `${table.table} has no entry.`);
    for (const query of queries) {
      hit = lookUp(table, { profile, ...query });
      if (hit.ok) sheet?.read(name, hit, query);
      if (hit.ok || hit.code === "withheld") break;
    }
    return hit;
  }
  function loadFactor(service, step, table) {
    const { machine = defaults.machine, driver = defaults.driver, hoursPerDay = defaults.hoursPerDay } = service.duty;
    const { peakPercent, motorKw = 0 } = service.duty;
    const drivers = tableOf(step, "driver-class");
    const byPeak = peakPercent === void 0 ? [] : [{ peakPercent }];
    const driverClass = drivers && read(service, drivers, "Driver class", ...byPeak, { driver, motorKw });
    if (driverClass && !driverClass.ok) return driverClass;
    const machines = tableOf(step, "machine-class");
    const machineClass = machines && read(service, machines, "Machine class", { machine });
    if (machineClass && !machineClass.ok) return machineClass;
    const isServo = driver === "servo-motor";
    return read(service, table, "Load factor", {
      ...machineClass ? { machineClass: machineClass.value } : { machine },
      ...driverClass ? { driverClass: driverClass.value } : { driver },
      peakPercent: peakPercent ?? (isServo ? defaults.peakPercent : void 0),
      hoursPerDay
    });
  }
  function sum(hits) {
    let total = 0;
    for (const hit of hits) {
      if (!hit.ok) return hit;
      total += hit.value;
    }
    return total;
  }
  function extraIdlers({ duty, profile, sheet }, table) {
    const hits = (duty.idlers ?? []).map((idler) => lookUp(table, { profile, idler }));
    const rowOf = (hit) => hit.ok && hit.at?.part.rows[hit.at.row];
    const value = sum(hits.filter((hit, index) => !hit.ok || hits.map(rowOf).indexOf(rowOf(hit)) < index));
    if (typeof value === "number" && hits.length > 0) {
      const formula2 = "for each idler after the first on its face of the belt";
      const found = hits.filter((hit) => hit.ok);
      sheet?.add({ name: "Idler addition", symbol: table.symbol, value: tidy(value), formula: formula2 }, ...found.slice(0, 1));
    }
    return value;
  }
  var additions = {
    "ratio-addition"(service, table) {
      const { ratio, duty } = service;
      const hit = read(service, table, "Ratio addition", { ratio }, ...duty.speedUp ? [{ speedUpRatio: ratio }] : []);
      if (hit.ok) return hit.value;
      return hit.code === "not-listed" && !duty.speedUp ? 0 : hit;
    },
    "idler-addition": (service, table) => sum((service.duty.idlers ?? []).map((idler) => read(service, table, "Idler addition", { idler }))),
    "extra-idler-addition": extraIdlers,
    "hours-addition"(service, table) {
      const { hoursPerDay = defaults.hoursPerDay, hoursPerYear } = service.duty;
      const seasonal = hoursPerYear === void 0 ? void 0 : lookUp(table, { profile: service.profile, hoursPerYear });
      const isSeasonal = seasonal?.ok && seasonal.at !== void 0;
      return sum([read(service, table, "Hours addition", isSeasonal ? { hoursPerYear } : { hoursPerDay })]);
    },
    "start-stop-addition"(service, table) {
      const { startsPerDay = defaults.startsPerDay } = service.duty;
      return sum([read(service, table, "Start-stop addition", { startsPerDay })]);
    },
    "low-speed-addition"(service, table) {
      const hit = read(service, table, "Low-speed addition", { rpm: service.duty.rpm });
      return hit.ok ? hit.value : hit.code === "not-listed" ? 0 : hit;
    }
  };
  function startStopMultiplier(service, table) {
    const { startsPerDay = defaults.startsPerDay } = service.duty;
    const hit = read(service, table, "Start-stop multiplier", { startsPerDay });
    return hit.ok ? hit.value : hit.code === "not-listed" ? 1 : hit;
  }
  function motorFactor(service, table) {
    const { driver = defaults.driver, peakPercent = defaults.peakPercent } = service.duty;
    const rated = read(service, table, "Motor factor", { driver, item: "rated" });
    if (!rated.ok) return rated.code === "not-listed" ? void 0 : rated;
    const peak = read(service, table, "Motor factor", { driver, item: "peak" });
    if (!peak.ok && peak.code !== "not-listed") return peak;
    const value = tidy(Math.max(rated.value, peak.ok ? peak.value * peakPercent / 100 : 0));
    const formula2 = peak.ok ? `the greater of ${rated.value} and ${peak.value} \xD7 ${peakPercent} %` : "the motor factor";
    service.sheet?.add({ name: "Service factor", symbol: table.symbol, value, formula: formula2 });
    return value;
  }
  function serviceFactorOf(belt, duty, ratio, sheet, memo = {}) {
    const step = belt.steps["service-factor"];
    const table = tableOf(step, "service-factor");
    if (!step || !table) {
      return refuse(
        "not-listed",
        `${belt.source.name} has no service factors for ${belt.profile}; give a service factor.`
      );
    }
    const service = { duty, profile: belt.profile, ratio, sheet };
    const motors = tableOf(step, "motor-factor");
    const special = motors && motorFactor(service, motors);
    if (special !== void 0) return special;
    const load = memo.load ??= loadFactor(service, step, table);
    if (!load.ok) return refuse(load.code, `${load.reason} Give a service factor, or a like machine and driver.`);
    const multipliers = tableOf(step, "start-stop-multiplier");
    const multiplier = multipliers ? startStopMultiplier(service, multipliers) : 1;
    if (typeof multiplier !== "number") return multiplier;
    let total = load.value * multiplier;
    let formula2 = multiplier === 1 ? String(load.value) : `${load.value} \xD7 ${multiplier}`;
    for (const term of step.tables) {
      const addition = additions[term.kind]?.(service, term);
      if (addition === void 0) continue;
      if (typeof addition !== "number") return addition;
      total += addition;
      if (sheet && addition !== 0) formula2 += ` ${addition < 0 ? "\u2212" : "+"} ${show(Math.abs(addition))}`;
    }
    if (formula2 === String(load.value)) formula2 = "the load factor, with no addition";
    if (duty.idlers?.length && !tableOf(step, "idler-addition") && !tableOf(step, "extra-idler-addition")) {
      sheet?.warn("This source adds nothing to the service factor for idlers.");
    }
    sheet?.add({ name: "Service factor", symbol: step.symbol, value: tidy(total), formula: formula2, clause: step.clause });
    return tidy(total);
  }
  var designPower = ({ belt, duty, figures: figures2, memo, sheet }) => {
    const value = duty.serviceFactor ?? serviceFactorOf(belt, duty, figures2.ratio, sheet, memo);
    if (typeof value !== "number") return value;
    if (value < 1) sheet?.warn("A service factor under 1 sizes the belt for less than its load.");
    if (duty.serviceFactor !== void 0) sheet?.add({ name: "Service factor", value, formula: "as given" });
    figures2.serviceFactor = value;
    figures2.designPowerKw = tidy(figures2.powerKw * value);
    const formula2 = "power \xD7 service factor";
    sheet?.add({ name: "Design power", symbol: "Pd", value: figures2.designPowerKw, unit: "kW", formula: formula2 });
    return void 0;
  };

  // pipeline/engine/steps/width.ts
  function widthsOf({ belt, duty, figures: figures2, memo }, table) {
    if (memo.widths) return memo.widths;
    const { maxWidthMm = Infinity } = duty;
    const listed = (table ? hitsFor(table, belt.profile) : []).map((hit) => ({ widthMm: hit.widthMm ?? hit.value, hit }));
    const widths = listed.length > 0 ? listed : [{ widthMm: figures2.referenceWidthMm }];
    memo.widths = widths.filter(({ widthMm }) => widthMm <= maxWidthMm).sort((a, b) => a.widthMm - b.widthMm);
    return memo.widths;
  }
  function noWidth({ belt, duty, figures: figures2 }, widest) {
    const within = duty.maxWidthMm === void 0 ? "" : ` within ${show(duty.maxWidthMm)} mm`;
    if (!widest) return refuse("no-width", `The source gives no width of ${belt.profile}${within}.`);
    const carries = `${widest.widthMm} mm carries ${show(figures2.ratedPowerKw)} kW of ${show(figures2.designPowerKw)} kW`;
    return refuse("no-width", `No width${within} is enough: ${carries}.`);
  }
  function showWidth({ figures: figures2, sheet }, hit) {
    const origin = hit?.table.fromDocument === false ? "; a trade width, not from the document" : "";
    const formula2 = hit ? `the narrowest that is enough${origin}` : "the reference width, whose factor is 1";
    sheet?.add({ name: "Width", symbol: "b", value: figures2.widthMm, unit: "mm", formula: formula2 }, ...hit ? [hit] : []);
    if (!hit) sheet?.warn("The source lists no widths for this profile, so only its reference width is offered.");
  }
  function showCheck({ figures: figures2, sheet }, formula2, clause) {
    const { ratedPowerKw, designPowerKw, widthMm, smallDiameterMm, teethInMesh, meshFactor } = figures2;
    const margin2 = `${formula2}; ${show(ratedPowerKw / designPowerKw)} times Pd`;
    sheet?.add({ name: "Rated power", symbol: "Pr", value: ratedPowerKw, unit: "kW", formula: margin2, clause });
    if (widthMm > smallDiameterMm)
      sheet?.warn("The belt is wider than the small pulley's diameter, so it may track badly.");
    if (meshFactor < 1) sheet?.warn(`Only ${teethInMesh} teeth are in mesh, which lowers the rating.`);
  }
  var widthEstimate = ({ figures: figures2, sheet }, { symbol, clause }) => {
    const value = figures2.designPowerKw / (figures2.basePowerKw * figures2.meshFactor) * figures2.referenceWidthMm;
    figures2.requiredWidthMm = value;
    const formula2 = `Pd / (P0 \xD7 mesh factor) \xD7 ${figures2.referenceWidthMm} mm`;
    sheet?.add({ name: "Estimated width", symbol, value, unit: "mm", formula: formula2, clause });
  };
  var widthTable = (work, step) => {
    const { figures: figures2, sheet } = work;
    const unitKw = figures2.basePowerKw * figures2.meshFactor * figures2.lengthFactor;
    const widths = widthsOf(work, tableOf(step, "width-factor"));
    for (const { widthMm, hit } of widths) {
      const factor = hit?.value ?? 1;
      figures2.ratedPowerKw = tidy(unitKw * factor);
      if (figures2.ratedPowerKw < figures2.designPowerKw) continue;
      if (step.strict && figures2.ratedPowerKw === figures2.designPowerKw) continue;
      figures2.widthMm = widthMm;
      figures2.widthFactor = factor;
      figures2.requiredWidthFactor = figures2.designPowerKw / unitKw;
      const formula2 = "Pd / (P0 \xD7 mesh factor \xD7 length factor)";
      sheet?.add({ name: "Width factor needed", value: figures2.requiredWidthFactor, formula: formula2 });
      showWidth(work, hit);
      if (hit) sheet?.read("Width factor", hit, { widthMm });
      return showCheck(work, "P0 \xD7 mesh factor \xD7 length factor \xD7 width factor", step.clause);
    }
    return noWidth(work, widths[widths.length - 1]);
  };
  var widthLaw = (work, step) => {
    const { figures: figures2, sheet } = work;
    const { referenceWidthMm, designPowerKw, meshFactor, allowedTensionN, massKgPerM, beltSpeedMs: beltSpeedMs2 } = figures2;
    const exponent = constant(step, "exponent");
    const { decimals } = step.constants;
    const unitKw = figures2.basePowerKw * meshFactor * figures2.lengthFactor;
    const widths = widthsOf(work, tableOf(step, "standard-width"));
    for (const { widthMm, hit } of widths) {
      const share = widthMm / referenceWidthMm;
      const factor = decimals === void 0 ? share ** exponent : Number((share ** exponent).toFixed(decimals));
      const approximateKw = tidy(unitKw * factor);
      const exactKw = allowedTensionN === void 0 || massKgPerM === void 0 ? void 0 : (meshFactor * factor * allowedTensionN - share * massKgPerM * beltSpeedMs2 ** 2) * beltSpeedMs2 / 1e3;
      figures2.ratedPowerKw = Math.max(0, Math.min(approximateKw, exactKw ?? Infinity));
      const requiredMm = referenceWidthMm * (designPowerKw / unitKw) ** (1 / exponent);
      if (figures2.ratedPowerKw < designPowerKw || widthMm < tidy(requiredMm)) continue;
      figures2.widthMm = widthMm;
      figures2.widthFactor = factor;
      figures2.requiredWidthMm = requiredMm;
      figures2.ratedPowerKw = exactKw ?? approximateKw;
      if (exactKw !== void 0) figures2.approximateRatedPowerKw = approximateKw;
      if (!sheet) return void 0;
      const { symbol, clause } = step;
      const needed = `${referenceWidthMm} mm \xD7 (Pd / (P0 \xD7 mesh factor \xD7 length factor))^(1/${exponent})`;
      const law = `(b / ${referenceWidthMm} mm)^${exponent}${decimals === void 0 ? "" : `, to ${decimals} decimals`}`;
      const product = "P0 \xD7 mesh factor \xD7 length factor \xD7 width factor";
      sheet.add({ name: "Width needed", value: requiredMm, unit: "mm", formula: needed });
      showWidth(work, hit);
      sheet.add({ name: "Width factor", symbol, value: factor, formula: law, clause });
      if (exactKw === void 0) return showCheck(work, product, void 0);
      sheet.add({ name: "Approximate rated power", value: approximateKw, unit: "kW", formula: product });
      return showCheck(work, `exact: (Kz Kw Ta \u2212 b m v\xB2 / ${referenceWidthMm} mm) v / 1000`, void 0);
    }
    return noWidth(work, widths[widths.length - 1]);
  };

  // pipeline/engine/evaluate.ts
  function declared(name, stage) {
    return (work) => {
      const step = work.belt.steps[name];
      return step && stage(work, step);
    };
  }
  var sizing = [
    place,
    showLoad,
    designPower,
    showLayout,
    minimumTeeth,
    declared("speed-limit", beltSpeed),
    countMesh,
    declared("mesh-table", meshTable),
    declared("mesh-formula", meshFormula),
    baseRating,
    declared("formula-rating", formulaRating),
    declared("length-factor", lengthFactor),
    declared("width-estimate", widthEstimate),
    declared("width-table", widthTable),
    declared("width-law", widthLaw)
  ];
  var detailing = [
    declared("speed-warning", speedWarning),
    declared("take-up", takeUp),
    declared("installation-tension", installationTension),
    declared("deflection", deflection),
    declared("deflection-force", deflectionForce),
    declared("static-shaft-load", staticShaftLoad),
    declared("span-tensions", spanTensions),
    declared("belt-pull", beltPull),
    declared("belt-mass", beltMass),
    declared("tolerances", tolerances)
  ];
  function start({ pitchMm }, duty, { smallTeeth, largeTeeth, beltTeeth }) {
    const { powerKw, torqueNm } = loadOf(duty);
    return {
      pitchMm,
      smallTeeth,
      largeTeeth,
      smallDiameterMm: pitchDiameterMm(smallTeeth, pitchMm),
      largeDiameterMm: pitchDiameterMm(largeTeeth, pitchMm),
      ratio: largeTeeth / smallTeeth,
      largeRpm: duty.rpm * smallTeeth / largeTeeth,
      beltTeeth,
      beltLengthMm: tidy(beltTeeth * pitchMm),
      centreDistanceMm: 0,
      approximateCentreDistanceMm: 0,
      wrapDegrees: 0,
      spanMm: 0,
      teethInMesh: 0,
      beltSpeedMs: beltSpeedMs(smallTeeth, pitchMm, duty.rpm),
      powerKw,
      torqueNm,
      serviceFactor: 0,
      designPowerKw: 0,
      basePowerKw: 0,
      referenceWidthMm: 0,
      meshFactor: 1,
      lengthFactor: 1,
      widthFactor: 0,
      widthMm: 0,
      ratedPowerKw: 0
    };
  }
  function size(belt, duty, teeth, memo) {
    const work = { belt, duty, figures: start(belt, duty, teeth), memo };
    for (const stage of sizing) {
      const refusal = stage(work);
      if (refusal) return refusal;
    }
    return { ok: true, figures: work.figures };
  }
  function detail(belt, duty, teeth) {
    const sheet = new Sheet(belt);
    const work = { belt, duty, figures: start(belt, duty, teeth), memo: {}, sheet };
    for (const stage of sizing.concat(detailing)) stage(work);
    const { steps, warnings } = sheet;
    const usesCorrection = steps.some(({ citations }) => citations.some(({ corrections }) => corrections.length > 0));
    return { source: belt.sourceId, profile: belt.profile, ...work.figures, usesCorrection, warnings, steps };
  }

  // pipeline/engine/design.ts
  var ranking = "First the drives with full mesh and a belt no wider than the small pulley's diameter; then by the least volume of the two pulleys; then by the closest ratio; then by the greatest margin.";
  function isAwkward({ meshFactor, widthMm, smallDiameterMm }) {
    return meshFactor < 1 || widthMm > smallDiameterMm;
  }
  function compare2(duty, a, b) {
    const volume = (drive) => tidy((drive.smallDiameterMm ** 2 + drive.largeDiameterMm ** 2) * drive.widthMm);
    return Number(isAwkward(a)) - Number(isAwkward(b)) || volume(a) - volume(b) || ratioError(duty, a) - ratioError(duty, b) || b.ratedPowerKw / b.designPowerKw - a.ratedPowerKw / a.designPowerKw;
  }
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
  function tryPair(belt, duty, pair, memo) {
    const pulleys = pulleysOf(belt, pair);
    const beltTeeth = checkDiameters(duty, pulleys) ?? chooseBelt(belt, duty, pulleys);
    if (typeof beltTeeth !== "number") return beltTeeth;
    return size(belt, duty, { smallTeeth: pair.smallTeeth, largeTeeth: pair.largeTeeth, beltTeeth }, memo);
  }
  function explain(misses) {
    const rank = ({ refusal }) => closeness.indexOf(refusal.code);
    const growing = ["no-width", "too-few-teeth"];
    const nearest = misses.reduce(
      (best, miss) => rank(miss) > rank(best) || rank(miss) === rank(best) && growing.indexOf(miss.refusal.code) >= 0 ? miss : best
    );
    const { code } = nearest.refusal;
    if (code === "not-listed") return nearest.refusal;
    const next = growing.indexOf(code) >= 0 ? misses[misses.indexOf(nearest) + 1] : void 0;
    const said = (next ? [nearest, next] : [nearest]).map(
      ({ pair, refusal }) => `With ${pair.smallTeeth} and ${pair.largeTeeth} teeth: ${refusal.reason}`
    );
    return refuse(code, said.join(" "));
  }
  function designBelt(belt, duty) {
    if (!belt.steps["width-table"] && !belt.steps["width-law"]) {
      return refuse("no-method", `${belt.source.name} declares no way to choose a width of ${belt.profile}.`);
    }
    const pairs = pulleyPairs(belt, duty);
    if (!Array.isArray(pairs)) return pairs;
    const drives = [];
    const misses = [];
    const { perProfile = 1 } = duty;
    const memo = {};
    const isUnbeatable = (drive) => !isAwkward(drive) && drive.widthMm === memo.widths?.[0]?.widthMm;
    for (const pair of pairs) {
      if (drives.filter(isUnbeatable).length >= perProfile) break;
      const result = tryPair(belt, duty, pair, memo);
      if (result.ok) drives.push(result.figures);
      else misses.push({ pair, refusal: result });
    }
    if (drives.length === 0) return explain(misses);
    drives.sort((a, b) => compare2(duty, a, b));
    return drives.slice(0, perProfile).map((drive) => detail(belt, duty, drive));
  }
  function design(dataset, duty) {
    const invalid = checkDuty(dataset, duty);
    if (invalid) return { ...invalid, designs: [], rejections: [], assumptions: [], ranking };
    const designs = [];
    const rejections = [];
    for (const source of duty.source === void 0 ? Object.keys(dataset.sources) : [duty.source]) {
      const { name: name2 = source, method = [] } = own(dataset.sources, source) ?? {};
      const belts = (duty.profile === void 0 ? Object.keys(dataset.profiles) : [duty.profile]).map((profile) => findBelt(dataset, source, profile)).filter((belt) => belt.ok && isRated(belt));
      if (belts.length === 0) {
        rejections.push({
          source,
          code: "not-offered",
          reason: `${name2} has no rating for ${duty.profile ?? "any profile"}.`
        });
      } else if (method.length === 0) {
        rejections.push({ source, code: "no-method", reason: `${name2} gives ratings but declares no design method.` });
      } else {
        for (const belt of belts) {
          const result = designBelt(belt, duty);
          if (Array.isArray(result)) designs.push(...result);
          else rejections.push({ source, profile: belt.profile, code: result.code, reason: result.reason });
        }
      }
    }
    designs.sort((a, b) => compare2(duty, a, b));
    const bySize = ({ profile = "", code }) => (own(dataset.profiles, profile)?.pitchMm ?? 0) * (code === "no-width" ? -1 : 1);
    rejections.sort((a, b) => closeness.indexOf(b.code) - closeness.indexOf(a.code) || bySize(a) - bySize(b));
    const search = { designs, rejections, assumptions: assumptionsOf(duty), ranking };
    if (designs.length > 0) return { ok: true, ...search };
    const [nearest] = rejections;
    if (!nearest) return { ...refuse("not-offered", "The dataset has no source."), ...search };
    const name = nearest.profile === void 0 ? "" : `${nearest.source} ${nearest.profile}: `;
    return { ...refuse(nearest.code, `No drive fits. ${name}${nearest.reason}`), ...search };
  }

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

  // pipeline/report/wording.ts
  function splitChinese(text) {
    return text.split(/([\u2e80-\u9fff\uf900-\ufaff\uff00-\uffef]+)/);
  }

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
  function writeQuery(form2) {
    const url = new URL(location.href);
    const filled = fieldsOf(form2).filter(({ value }) => value !== "");
    url.search = new URLSearchParams(filled.map(({ name, value }) => [name, value])).toString();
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
  function drawDrive(drive, scale, tallestMm) {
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
  function queryOf(duty, design2) {
    const { machine, driver, hoursPerDay, startsPerDay, peakPercent, flanges, rpm } = { ...defaults, ...duty };
    const { profile, widthMm, ratio, teethInMesh, beltLengthMm: beltLengthMm2 } = design2;
    const ofDrive = {
      profile,
      widthMm,
      ratio,
      teethInMesh,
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
      rpm,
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
  function citedCells(dataset, page, duty, design2, step) {
    const { source, profile, smallTeeth } = design2;
    const table = own(own(dataset.sources, source)?.factors ?? {}, page.table);
    if (table) return factorCells(table, queryOf(duty, design2), step.value);
    const base = rating(dataset, { source, profile, teeth: smallTeeth, rpm: duty.rpm });
    return base.ok ? base.cells.map(({ rpm, teeth }) => [0, page.rpm?.indexOf(rpm) ?? 0, page.teeth?.indexOf(teeth) ?? 0]) : [];
  }

  // pipeline/report/browser/steps.ts
  function sourceName({ dataset }, id) {
    return own(dataset.sources, id)?.name ?? id;
  }
  function citedLink({ data: data2, duty, design: design2 }, step, table) {
    const page = data2.pages.find((known) => known.source === design2.source && known.table === table);
    return page && cellLink(page.path, citedCells(data2.dataset, page, duty, design2, step));
  }
  function citationsOf(answer, step) {
    const titles = new Map(step.citations.map(({ table, title }) => [table, title]));
    const reasons = new Map(
      step.citations.flatMap(({ corrections }) => corrections).map(({ erratum, reason }) => [erratum, reason])
    );
    return html(
      "div",
      {},
      step.clause && html("p", {}, step.clause),
      ...Array.from(
        titles,
        ([table, title]) => html("p", {}, html("a", { href: citedLink(answer, step, table) ?? "" }, title))
      ),
      ...Array.from(reasons, ([erratum, reason]) => {
        const link = html("a", { class: "badge corrected", href: own(answer.data.errata, erratum) ?? "" }, "Corrected");
        return html("p", { class: "quiet" }, link, ` ${reason}`);
      })
    );
  }
  function stepsOf(answer, isOpen) {
    const { source, profile, steps } = answer.design;
    const name = `${sourceName(answer.data, source)} ${profile}`;
    const rows = steps.map(
      (step) => tableRow(`${step.name}${step.symbol ? `, ${step.symbol}` : ""}`, [
        `${show(step.value)} ${step.unit ?? ""}`.trim(),
        step.formula,
        citationsOf(answer, step)
      ])
    );
    const table = scrollingTable(`Calculation for ${name}`, "steps", ["Step", "Value", "How", "From"], rows);
    return html("details", isOpen ? { open: "" } : {}, html("summary", {}, name), table);
  }

  // pipeline/report/browser/comparison.ts
  var withUnit = (value, unit) => value === void 0 ? "not given" : `${show(value)} ${unit}`;
  function traced(answer, value, unit, name) {
    const step = answer.design.steps.find((known) => known.name === name && known.value === value);
    const table = step?.citations[0]?.table;
    const href = step && table && citedLink(answer, step, table);
    return href ? html("a", { href }, withUnit(value, unit)) : withUnit(value, unit);
  }
  function cautionsOf({ usesCorrection, warnings }) {
    const badge = usesCorrection && html("p", {}, html("span", { class: "badge corrected" }, "Uses a corrected value"));
    return badge || warnings.length > 0 ? html("div", { class: "quiet" }, badge, ...warnings.map((warning) => html("p", {}, warning))) : "none";
  }
  var figures = {
    "Belt width": ({ widthMm }) => html("b", {}, withUnit(widthMm, "mm")),
    "Belt length": ({ beltTeeth, beltLengthMm: beltLengthMm2 }) => `${beltTeeth} teeth, ${show(beltLengthMm2)} mm`,
    "Small pulley": ({ smallTeeth, smallDiameterMm }) => `${smallTeeth} teeth, \u2300 ${show(smallDiameterMm)} mm`,
    "Large pulley": ({ largeTeeth, largeDiameterMm }) => `${largeTeeth} teeth, \u2300 ${show(largeDiameterMm)} mm`,
    Ratio: ({ ratio }) => show(ratio, 3),
    "Centre distance": ({ centreDistanceMm: centreDistanceMm2 }) => withUnit(centreDistanceMm2, "mm"),
    "Teeth in mesh": ({ teethInMesh }) => String(teethInMesh),
    "Belt speed": ({ beltSpeedMs: beltSpeedMs2 }) => withUnit(beltSpeedMs2, "m/s"),
    "Service factor": ({ serviceFactor }) => show(serviceFactor),
    "Design power": ({ designPowerKw }) => withUnit(designPowerKw, "kW"),
    "Base rating": ({ basePowerKw, referenceWidthMm }, answer) => html("span", {}, traced(answer, basePowerKw, "kW", "Base rating"), ` at ${show(referenceWidthMm)} mm`),
    "Rated power": ({ ratedPowerKw }) => html("b", {}, withUnit(ratedPowerKw, "kW")),
    "Installation tension": ({ tensionN }, answer) => traced(answer, tensionN, "N", "Installation tension"),
    "Shaft load": ({ shaftLoadN }) => withUnit(shaftLoadN, "N"),
    Cautions: cautionsOf
  };
  function chooser({ data: data2, design: design2 }, { designs }, choose) {
    const options = designs.flatMap((other, index) => {
      const attributes = { value: index, ...other === design2 && { selected: "" } };
      return other.source === design2.source ? html("option", attributes, `${other.profile}, rank ${index + 1} of ${designs.length}`) : [];
    });
    const name = `Drive of ${sourceName(data2, design2.source)}`;
    const list = html("select", { "aria-label": name, "data-source": design2.source }, ...options);
    list.addEventListener("change", () => choose(designs[Number(list.value)] ?? design2));
    return list;
  }
  function comparisonOf(answers, search, choose) {
    const designs = answers.map(({ design: design2 }) => design2);
    const [scale, tallestMm] = [commonScale(designs), Math.max(...designs.map(({ largeDiameterMm }) => largeDiameterMm))];
    const rows = [
      tableRow(
        "Profile",
        answers.map((answer) => chooser(answer, search, choose))
      ),
      tableRow(
        "To one scale",
        designs.map((design2) => drawDrive(design2, scale, tallestMm))
      ),
      ...Object.entries(figures).map(
        ([name, read2]) => tableRow(
          name,
          answers.map((answer) => read2(answer.design, answer))
        )
      )
    ];
    const heads = ["Source", ...answers.map(({ data: data2, design: design2 }) => sourceName(data2, design2.source))];
    return scrollingTable("The sources side by side", "drives", heads, rows);
  }
  function rejectionsOf(data2, { designs, rejections }) {
    return [...new Set(rejections.map(({ source }) => source))].map((source) => {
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
  }

  // pipeline/report/browser/calculator.main.ts
  var form = find("#duty");
  var data = pitchlineData;
  var loads = [["powerKw"], ["torqueNm"], ["inertiaKgM2", "rampSeconds", "rampFromRpm"]];
  function valueOf({ value, dataset }) {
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
  function readDuty() {
    const filled = fieldsOf(form).filter(({ value }) => value.trim() !== "");
    return Object.fromEntries(filled.map((field) => [field.name, valueOf(field)]));
  }
  function section(title, parts) {
    return parts.length > 0 ? [html("h2", {}, title), ...parts] : [];
  }
  function showResult(duty, result, shown) {
    const answers = Array.from(shown.values(), (drive) => ({ data, duty, design: drive }));
    const choose = (drive) => {
      showResult(duty, result, new Map([...shown, [drive.source, drive]]));
      find(`select[data-source="${CSS.escape(drive.source)}"]`).focus();
    };
    const notes = [...result.assumptions, `Ranking: ${result.ranking}`].map((note) => html("li", {}, note));
    find("#result").replaceChildren(
      ...result.ok ? [comparisonOf(answers, result, choose), html("ul", { class: "quiet" }, ...notes)] : [],
      ...section(
        "Calculation",
        answers.map((answer, index) => stepsOf(answer, index === 0))
      ),
      ...section("Ruled out", rejectionsOf(data, result))
    );
  }
  function calculate() {
    const duty = readDuty();
    const result = design(data.dataset, duty);
    const best = /* @__PURE__ */ new Map();
    for (const drive of result.designs) if (!best.has(drive.source)) best.set(drive.source, drive);
    const status = find("#status");
    status.className = `headline ${result.ok ? "accepted" : "open"}`;
    status.textContent = result.ok ? `${count(result.designs.length, "drive")} from ${count(best.size, "source")}. Each column starts with its source's best.` : result.reason;
    showResult(duty, result, best);
  }
  form.hidden = false;
  readQuery(form);
  for (const group of form.querySelectorAll("details")) {
    group.open = fieldsOf(form).some((field) => field.value !== "" && group.contains(field));
  }
  calculate();
  form.addEventListener("input", ({ target }) => {
    const typed = loads.find((names) => target instanceof HTMLInputElement && names.includes(target.name));
    const others = typed ? loads.filter((names) => names !== typed).flat() : [];
    for (const field of fieldsOf(form)) if (others.includes(field.name)) field.value = "";
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    calculate();
    writeQuery(form);
  });
})();
