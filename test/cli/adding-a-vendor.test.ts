import { buildSync } from "esbuild";
import { cpSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { drawnPage } from "../import/catalogue.js";
import { Workspace } from "../support/cli.js";
import { pdfOf } from "../support/pdf.js";

const guide = readFileSync("docs/adding-a-vendor.md", "utf8");

test("the guide's files add a sixth vendor to the dataset, the engine, the designs and the reports", async () => {
  const blocks = guide.matchAll(/^`(sources\/\S+)`:\n\n```\w+\n(.*?)```/gms);
  const { "sources/acme-belts/ratings/8M.csv": csv, ...byHand } = Object.fromEntries(
    Array.from(blocks, ([, file, text]) => [file, text]),
  );
  const grid = csv
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  const space = new Workspace({ "acme.pdf": await pdfOf([drawnPage("8M power ratings (kW), 20 mm wide", grid)]) });
  cpSync("sources", space.path("sources"), { recursive: true });

  const [importing, ...calls] = guide.match(/(?<=^pitchline ).+/gm)!;
  expect([space.run(importing).status, space.read("sources/acme-belts/ratings/8M.csv")]).toEqual([0, csv]);
  expect(byHand["sources/acme-belts/source.yaml"]).toContain(
    /^ratings:.*/ms.exec(space.read("sources/acme-belts/source.yaml"))![0],
  );
  space.write(byHand);
  const runs = calls.map((call) => space.run(call));
  expect(runs.map(({ status }) => status)).toEqual([0, 0, 0, 0]);
  expect(runs[0]?.stderr).toContain("0 errors, 0 warnings");

  const dataset = JSON.parse(space.read("generated/profiles.json"));
  expect(Object.keys(dataset.sources)).toHaveLength(6);
  expect(dataset.profiles["8M"].sources["acme-belts"].rating.teeth).toEqual([24, 28, 32, 36, 40, 48]);

  const outfile = space.path("engine.cjs");
  buildSync({ entryPoints: [space.path("generated/engine/index.ts")], bundle: true, format: "cjs", outfile });
  const engine = createRequire(import.meta.url)(outfile);
  expect(engine.rating({ source: "acme-belts", profile: "8M", teeth: 32, rpm: 1000 })).toMatchObject({ powerKw: 2.98 });
  // 2.2 kW × 1.4 is more than the 2.98 kW of 20 mm.
  expect(engine.design({ powerKw: 2.2, rpm: 1000, smallTeeth: 32, ratio: 2, centreMm: 400 }).designs).toContainEqual(
    expect.objectContaining({ source: "acme-belts", serviceFactor: 1.4, widthMm: 30 }),
  );

  const reports = space.contents("reports");
  expect(reports["index.html"]).toContain("Acme Belts");
  expect(Object.keys(reports).filter((file) => /acme-belts.*8M/i.test(file))).toHaveLength(1);
});
