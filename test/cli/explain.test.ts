import { expect, test } from "vitest";
import { source, Workspace } from "../support/cli.js";

test("lists the rules, one a line", () => {
  const { stdout } = new Workspace().run("explain");
  expect(stdout).toMatch(/^axis\/pitch-diameter +error +A pitch diameter/m);
  expect(stdout).toMatch(/^file\/assumption +warning /m);
});

test("explains a rule, with an entry that rules.yaml takes", () => {
  const space = new Workspace(source());
  const { stdout } = space.run("explain axis/pitch-diameter");
  const entry = stdout.slice(stdout.indexOf("  rules:")).replace(/^ {2}/gm, "");
  expect(entry).toContain("toleranceMm:");
  space.write({ "sources/rules.yaml": `formatVersion: 1\n${entry}` });
  expect(space.run("check").status).toBe(0);
});

test("says so when a rule takes no settings", () => {
  expect(new Workspace().run("explain file/schema").stdout).toContain("takes no settings");
});
