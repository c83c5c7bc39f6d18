import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { bin, plainEnv, ratingCsv, source, sourceYaml, tenth, Workspace } from "../support/cli.js";

function built(): Workspace {
  const space = new Workspace(source());
  const { status, stdout, stderr } = space.run("build");
  expect([status, stdout, stderr.trimEnd().split("\n").length, stderr.includes("\r")]).toEqual([0, "", 3, false]);
  return space;
}

const renamed = { "sources/acme/source.yaml": sourceYaml.replace("Acme", "Zenith") };

test("a cell at a tenth stops the build: its place is named, and only the reports change", () => {
  const space = built();
  const before = space.contents("generated");
  space.write(source(ratingCsv(tenth)));
  const { status, stdout } = space.run("build");
  expect(status).toBe(1);
  expect(stdout).toContain("sources/acme/ratings/T5.csv:7:30  error");
  expect(space.contents("generated")).toEqual(before);
  expect(space.read("reports/index.html")).toContain("39.99");
});

test("an unreadable file stops the build before it writes anything", () => {
  const space = new Workspace(source(""));
  expect([space.run("build").status, space.list()]).toEqual([2, ["sources"]]);
});

test("the same sources give the same bytes: again, and from another folder, locale and time zone", () => {
  const space = new Workspace(source(ratingCsv(), "sources/acme"));
  const other = new Workspace(source(ratingCsv(), "elsewhere/目录/acme"));
  space.run("build --out first");
  space.run("build ./sources/ --out second");
  other.run(["build", other.path("elsewhere/目录"), "--out", "third"], { LC_ALL: "tr_TR.UTF-8", TZ: "Asia/Shanghai" });
  expect(Object.keys(space.contents("first"))).toContain("generated/profiles.json");
  expect(space.contents("second")).toEqual(space.contents("first"));
  expect(other.contents("third")).toEqual(space.contents("first"));
});

test("--check lists each kind of difference and writes nothing; a build then keeps only the user's file", () => {
  const space = built();
  expect(space.run("build --check")).toMatchObject({ status: 0, stdout: "" });
  rmSync(space.path("generated/profiles.json"));
  space.write({
    "generated/notes.txt": "mine",
    "generated/old.ts": "",
    "generated/.pitchline-files": `${space.read("generated/.pitchline-files")}old.ts\n`,
    "reports/index.html": "edited",
  });
  const before = space.contents(".");
  const { status, stdout } = space.run("build --check");
  expect([status, ...stdout.trimEnd().split("\n")]).toEqual([
    1,
    "stale      generated/.pitchline-files",
    "foreign    generated/notes.txt",
    "left over  generated/old.ts",
    "missing    generated/profiles.json",
    "stale      reports/index.html",
  ]);
  expect(space.contents(".")).toEqual(before);
  space.run("build");
  expect(space.list("generated")).toEqual([".pitchline-files", "engine", "notes.txt", "profiles.json"]);
});

test("--check passes on a checkout with CRLF line ends, and still sees a change there", () => {
  const space = built();
  const files = Object.entries(space.contents("."));
  space.write(Object.fromEntries(files.map(([file, text]) => [file, text.replace(/\r?\n/g, "\r\n")])));
  expect(space.run("build --check")).toMatchObject({ status: 0, stdout: "" });
  space.write(renamed);
  expect(space.run("build --check").stdout).toContain("stale      generated/profiles.json");
});

test("files of the user's with the output's names stop the build, unless it is forced", () => {
  const space = new Workspace({ ...source(), "reports/index.html": "mine", "generated/profiles.json": "mine" });
  const before = space.contents(".");
  const { status, stderr } = space.run("build");
  expect([status, space.contents(".")]).toEqual([2, before]);
  expect(stderr).toMatch(/^generated\/profiles\.json: .*reports\/index\.html.*--force/);
  expect(["build --force", "build --check"].map((call) => space.run(call).status)).toEqual([0, 0]);
});

/** Loaded before the command: makes the nth call of a file-system function do `act` instead. */
function mishap(space: Workspace, name: string, nth: number, act: string): NodeJS.ProcessEnv {
  space.write({
    "mishap.cjs": `const fs = require("node:fs"), real = fs.${name}; let calls = 0;
      fs.${name} = (...args) => { if (++calls === ${nth}) { ${act} } return real(...args); };
      require("node:module").syncBuiltinESMExports();`,
  });
  return { NODE_OPTIONS: "--require ./mishap.cjs" };
}

const kill = 'process.kill(process.pid, "SIGKILL");';
const outputOf = (space: Workspace): unknown => [space.contents("generated"), space.contents("reports")];

test("a full disk gives a plain error and leaves the earlier output", () => {
  const space = built();
  const before = outputOf(space);
  space.write(renamed);
  const full = 'throw Object.assign(new Error("no space left on device"), { code: "ENOSPC" });';
  const { status, stderr } = space.run("build", mishap(space, "writeFileSync", 3, full));
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^(generated|reports): .*no space left on device.*\n$/)]);
  expect(outputOf(space)).toEqual(before);
  expect(space.list()).toEqual(["generated", "mishap.cjs", "reports", "sources"]);
});

test.each([
  ["while it writes", "writeFileSync", 3],
  ["when all is written", "renameSync", 1],
])("a build that is killed %s leaves the earlier output, and the next clears up", (_, name, nth) => {
  const space = built();
  const before = outputOf(space);
  space.write(renamed);
  expect(space.run("build", mishap(space, name, nth, kill)).signal).toBe("SIGKILL");
  expect(outputOf(space)).toEqual(before);
  space.run("build");
  expect(space.list()).toEqual(["generated", "mishap.cjs", "reports", "sources"]);
});

test("a build that is killed among its renames loses nothing, and the next finishes it", () => {
  const space = built();
  space.write({ ...renamed, "generated/notes.txt": "mine" });
  expect(space.run("build", mishap(space, "renameSync", 2, kill)).signal).toBe("SIGKILL");
  expect(space.read("generated/notes.txt")).toBe("mine");
  expect(space.run("build").status).toBe(0);
  expect(space.read("generated/notes.txt")).toBe("mine");
  expect(space.read("generated/profiles.json")).toContain("Zenith");
});

const hasScript = spawnSync("script", ["--version"]).status === 0;

test.skipIf(!hasScript)("a terminal sees progress", () => {
  const call = ["--quiet", "--command", `"${process.execPath}" "${bin}" build`, "/dev/null"];
  const options = { cwd: new Workspace(source()).root, env: { ...plainEnv, TERM: "xterm" }, encoding: "utf8" } as const;
  expect(spawnSync("script", call, options).stdout).toContain("\r\x1b[KDrawing the reports…");
});
