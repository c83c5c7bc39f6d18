import * as fs from "node:fs";
import { expect, test, vi } from "vitest";
import { compareOutput, writeOutput, type OutputFolder } from "../../pipeline/write/index.js";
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
  ...[1, 2, 3, 4, 5, 6].map((nth) => ["writeFileSync", nth] as const),
  ...[1, 2, 3, 4, 5, 6].map((nth) => ["renameSync", nth] as const),
])("when %s fails at call %i, both folders stay as they were", async (name, nth) => {
  const space = new Workspace();
  const both = (text: string): OutputFolder[] =>
    ["a", "b"].map((path) => folder(space.path(path), { file: text, [`${text}/only`]: text }));
  writeOutput(both("old"));
  const before = space.contents(".");
  const real = await vi.importActual<typeof fs>("node:fs");
  const spy = vi.mocked(fs[name]);
  for (let call = 1; call < nth; call++) spy.mockImplementationOnce(real[name] as never);
  spy.mockImplementationOnce(diskFull);
  expect(() => writeOutput(both("new"))).toThrow(/no space left.*What it held is kept/);
  expect([space.list(), space.contents(".")]).toEqual([["a", "b"], before]);
});

test("a file where the folder should be is an error, and is kept", () => {
  const space = new Workspace({ out: "mine" });
  expect(() => writeOutput([folder(space.path("out"), { "a.txt": "1" })])).toThrow(/cannot be used/);
  expect(space.read("out")).toBe("mine");
});

test("the folder, the user's files and the modes stay the same ones", () => {
  const space = new Workspace();
  writeOutput([folder(space.path("out"), { "a.txt": "1" })]);
  space.write({ "out/mine/log.txt": "mine" });
  fs.chmodSync(space.path("out"), 0o750);
  fs.chmodSync(space.path("out/a.txt"), 0o640);
  const identities = (): number[][] =>
    ["out", "out/mine", "out/mine/log.txt"].map((file) => fs.statSync(space.path(file))).map((s) => [s.ino, s.mode]);
  const before = identities();
  writeOutput([folder(space.path("out"), { "a.txt": "2" })]);
  expect([identities(), fs.statSync(space.path("out/a.txt")).mode & 0o777]).toEqual([before, 0o640]);
});

const inTheWay: [string, string, (space: Workspace) => void][] = [
  ["a file", "out/sub/a.txt", (space) => space.write({ "out/sub/a.txt": "mine" })],
  ["a file with a folder's name", "out/sub", (space) => space.write({ "out/sub": "mine" })],
  ["a link with a folder's name", "out/sub", (space) => fs.symlinkSync("../elsewhere", space.path("out/sub"))],
  ["a link", "out/b.txt", (space) => fs.symlinkSync("../elsewhere/a.txt", space.path("out/b.txt"))],
];

test.each(inTheWay)("%s of the user's is named, and replaced only by force", (_, name, place) => {
  const space = new Workspace({ "elsewhere/a.txt": "mine", "out/other.txt": "mine" });
  place(space);
  const before = space.contents(".");
  const files = { "sub/a.txt": "1", "b.txt": "1" };
  const folders = [folder(space.path("first"), files), folder(space.path("out"), files)];
  expect(() => writeOutput(folders)).toThrow(`${space.path(name)}: The build would replace this file`);
  expect(space.contents(".")).toEqual(before);
  writeOutput(folders, { force: true });
  expect(space.contents("out")).toMatchObject({ ...files, "other.txt": "mine" });
  expect(space.contents("elsewhere")).toEqual({ "a.txt": "mine" });
});

test("not even force replaces a folder of the user's", () => {
  const space = new Workspace({ "out/a.txt/mine.txt": "mine" });
  expect(() => writeOutput([folder(space.path("out"), { "a.txt": "1" })], { force: true })).toThrow(/is a folder/);
  expect(space.contents(".")).toEqual({ "out/a.txt/mine.txt": "mine" });
});

test("a file that already holds what it should is taken over", () => {
  const space = new Workspace({ "out/a.txt": "1" });
  writeOutput([folder(space.path("out"), { "a.txt": "1" })]);
  expect(space.contents("out")).toEqual({ ".pitchline-files": "a.txt\n", "a.txt": "1" });
});
