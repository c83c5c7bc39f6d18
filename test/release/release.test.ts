// The promises to users of the release 610b375. Nothing under frozen/ may ever change.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import * as engine from "../../generated/engine/index.js";
import * as library from "../../pipeline/index.js";
import { bin, Workspace } from "../support/cli.js";
import { commandInterface, frozen, libraryInterface, type Interface } from "./interface.js";

const readJson = (name: string) => JSON.parse(readFileSync(join(frozen, name), "utf8"));
const [sources, dataset] = [join(frozen, "sources"), join(frozen, "profiles.json")];

/** What was promised and is gone, by where it was promised. */
function broken(promised: Interface, present: Interface): string[] {
  return Object.entries(promised).flatMap(([name, entries]) =>
    entries.filter((entry) => !present[name]?.includes(entry)).map((entry) => `${name}: ${entry}`),
  );
}

describe("programs keep working", () => {
  const promised = readJson("interface.json");

  test("with the flags, exit statuses and JSON fields", () => {
    expect(broken(promised.command, commandInterface(bin))).toEqual([]);
  });

  test("with the exports, their results' fields, the rules and their options", () => {
    expect(broken(promised.library, libraryInterface(library, engine))).toEqual([]);
  });
});

describe("stored files keep opening", () => {
  test("the sources have no error, and each of their errata applies", () => {
    const { faults, applied, accepted } = library.checkSources(sources);
    expect(faults.filter(({ severity }) => severity === "error")).toEqual([]);
    expect([applied.length, accepted.size]).toEqual([8, 1]);
  });

  test("they build into a dataset that holds all that the release's did", () => {
    const space = new Workspace();
    library.build(sources, { out: space.root });
    expect(library.readDataset(space.path("generated/profiles.json"))).toMatchObject(readJson("profiles.json"));
  });

  test("the dataset is read whole", () => {
    expect(library.readDataset(dataset)).toEqual(readJson("profiles.json"));
  });

  test.each([
    ["a corrected cell", { source: "acme", profile: "T5", teeth: 20, rpm: 1000 }, { powerKw: 0.3999 }],
    ["a corrected speed", { source: "acme", profile: "T5", teeth: 12, rpm: 600 }, { powerKw: 0.144 }],
    ["an accepted cell", { source: "acme", profile: "T5", teeth: 26, rpm: 2400 }, { powerKw: 1.3445 }],
    ["a withheld cell", { source: "acme", profile: "T5", teeth: 14, rpm: 1800 }, { ok: false, code: "withheld" }],
    // (700 - 0.06 × 2²) N at 2 m/s.
    ["a torque", { source: "zenith", profile: "T10", teeth: 20, rpm: 600 }, { powerKw: expect.closeTo(1.3995, 3) }],
  ])("it answers for %s", (_, query, answer) => {
    expect(library.rating(library.readDataset(dataset), query)).toMatchObject(answer);
  });

  test("no value differs between it and its sources", () => {
    expect(library.diff(dataset, sources).changes.filter(({ risk }) => risk)).toEqual([]);
  });

  test("an output folder of the release is built again without --force", () => {
    const space = new Workspace({
      "generated/.pitchline-files": "gone.ts\nprofiles.json\n",
      "generated/gone.ts": "",
      "generated/profiles.json": readFileSync(join(frozen, "earlier.json")),
    });
    expect(space.run(["build", sources]).status).toBe(0);
    expect(space.list("generated")).toEqual([".pitchline-files", "engine", "profiles.json"]);
    expect(space.read("generated/profiles.json")).toContain("Zenith");
  });
});
