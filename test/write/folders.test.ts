import * as fs from "node:fs";
import { expect, test, vi } from "vitest";
import { compareOutput, writeOutput, type OutputFolder } from "../../pipeline/write/folders.js";
import { Workspace } from "../support/cli.js";

vi.mock("node:fs", { spy: true });

const folder = (path: string, files: Record<string, string>): OutputFolder => ({
  path,
  files: new Map(Object.entries(files)),
});
const diskFull = (): never => {
  throw Object.assign(new Error("no space left"), { code: "ENOSPC" });
};

test("a build deletes what an earlier one wrote, and keeps the user's files, folders and links", () => {
  const space = new Workspace();
  const out = space.path("out");
  writeOutput([folder(out, { "a.txt": "1", "sub/old.txt": "1", "gone/old.txt": "1" })]);
  space.write({ "out/sub/mine.txt": "mine" });
  fs.mkdirSync(space.path("out/empty"));
  fs.symlinkSync("nowhere", space.path("out/link"));
  writeOutput([folder(out, { "a.txt": "2" })]);
  expect(space.list("out")).toEqual([".pitchline-files", "a.txt", "empty", "link", "sub"]);
  expect([space.read("out/a.txt"), space.contents("out/sub")]).toEqual(["2", { "mine.txt": "mine" }]);
  expect(fs.readlinkSync(space.path("out/link"))).toBe("nowhere");
});

test("a list that names a file outside the folder deletes nothing there", () => {
  const space = new Workspace({ "mine.txt": "mine", "out/.pitchline-files": "../mine.txt\n" });
  writeOutput([folder(space.path("out"), { "a.txt": "1" })]);
  expect(space.read("mine.txt")).toBe("mine");
});

test("output that is up to date is not touched", () => {
  const space = new Workspace();
  const folders = [folder(space.path("out"), { "a.txt": "1" })];
  writeOutput(folders);
  const { ino } = fs.statSync(space.path("out/a.txt"));
  writeOutput(folders);
  expect([fs.statSync(space.path("out/a.txt")).ino, compareOutput(folders)]).toEqual([ino, []]);
});

test("an output folder that is a link stays one", () => {
  const space = new Workspace({ "real/mine.txt": "mine" });
  fs.symlinkSync("real", space.path("out"));
  writeOutput([folder(space.path("out"), { "a.txt": "1" })]);
  expect([fs.readlinkSync(space.path("out")), space.read("real/a.txt")]).toEqual(["real", "1"]);
});

test.each([
  ...[1, 2, 3, 4].map((nth) => ["writeFileSync", nth] as const),
  ...[1, 2].map((nth) => ["renameSync", nth] as const),
])("when %s fails at call %i, both folders stay as they were", async (name, nth) => {
  const space = new Workspace();
  const both = (text: string): OutputFolder[] => ["a", "b"].map((path) => folder(space.path(path), { file: text }));
  writeOutput(both("old"));
  const real = await vi.importActual<typeof fs>("node:fs");
  const spy = vi.mocked(fs[name]);
  for (let call = 1; call < nth; call++) spy.mockImplementationOnce(real[name] as never);
  spy.mockImplementationOnce(diskFull);
  expect(() => writeOutput(both("new"))).toThrow(/no space left.*What it held is kept/);
  expect([space.list(), space.read("a/file"), space.read("b/file")]).toEqual([["a", "b"], "old", "old"]);
});

test("a file where the folder should be is an error, and is kept", () => {
  const space = new Workspace({ out: "mine" });
  expect(() => writeOutput([folder(space.path("out"), { "a.txt": "1" })])).toThrow(/cannot be used/);
  expect(space.read("out")).toBe("mine");
});
