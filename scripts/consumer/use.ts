// A user's program. prove-package.sh compiles and runs it against each install.
import { build, checkSources } from "pitchline";
import { rating } from "pitchline/engine";

const printedFaults: number = checkSources("belts", { errata: false }).faults.length;
if (printedFaults === 0) throw new Error("The starter's misprint was not found.");
if (build("belts", { check: true }).differences.length > 0) throw new Error("The library and the command disagree.");

const answer = rating({ source: "gbt-11362", profile: "H", teeth: 18, rpm: 1430 });
if (!answer.ok || answer.powerKw.toFixed(2) !== "11.37")
  throw new Error(`The engine answered ${JSON.stringify(answer)}.`);

// @ts-expect-error Source names are literal types.
rating({ source: "nobody", profile: "H", teeth: 18, rpm: 1430 });
