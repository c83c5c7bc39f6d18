import { cpSync } from "node:fs";
import { expect, test } from "vitest";
import { sheetData, workbook } from "../read/table/helpers.js";
import { Workspace } from "../support/cli.js";

const commands = ["build", "check", "import", "diff", "init", "explain", "rating", "design", "verify", "geometry"];

test("the help lists every command", () => {
  const { stdout } = new Workspace().run("--help");
  const [, list = ""] = /Commands:\n(.*?)\n\n/s.exec(stdout) ?? [];
  expect(list.match(/(?<=^ {2})\w+/gm)?.sort()).toEqual([...commands, "help"].sort());
});

test.each(["", ...commands])("each example in `pitchline %s --help` runs", (command) => {
  const sheet = sheetData([
    ["rpm", 20],
    [100, 1.5],
  ]);
  const space = new Workspace({ "catalogue.xlsx": workbook({ sheets: { XL: sheet } }) });
  cpSync("sources/gbt-11362/ratings/H.csv", space.path("H.csv"));
  space.run("init sources");
  cpSync(space.path("sources"), space.path("old-sources"), { recursive: true });

  const help = space.run(`${command} --help`.trim()).stdout.replace(/\\\n\s*/g, "");
  const calls = help.match(/(?<=^ {2}pitchline )[^>\n]+/gm) ?? [];
  expect(calls).not.toEqual([]);
  for (const call of calls) expect({ call, ...space.run(call.trim()) }).toMatchObject({ call, status: 0 });
});
