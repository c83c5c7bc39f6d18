import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { bin, plainEnv, source, sourceYaml, Workspace } from "../support/cli.js";

function shell(space: Workspace, script: string) {
  const prelude = `set -o pipefail; pitchline() { "${process.execPath}" "${bin}" "$@"; };`;
  return spawnSync("bash", ["-c", `${prelude} ${script}`], { cwd: space.root, env: plainEnv, encoding: "utf8" });
}

describe.skipIf(!existsSync("/dev/full"))("in a shell", () => {
  test.each([
    ["a short write", "ulimit -f 1; pitchline explain --format markdown > cut.md"],
    ["a short write of help", "ulimit -f 1; pitchline design --help > cut.txt"],
    ["a full disk", "pitchline check --format json > /dev/full"],
  ])("%s is said, and exits with 2", (_, script) => {
    const { status, stderr } = shell(new Workspace(source()), script);
    expect([status, stderr]).toEqual([2, expect.stringContaining("cannot write the output")]);
  });

  test("lost messages exit with 2, and the result is still whole", () => {
    const { status, stdout } = shell(new Workspace(source()), "pitchline check --format json 2> /dev/full");
    expect([status, JSON.parse(stdout).findings]).toEqual([2, []]);
  });

  test("a reader that closes the pipe is no failure", () => {
    expect(shell(new Workspace(), "pitchline explain | true")).toMatchObject({ status: 0, stderr: "" });
  });

  test("a build that cannot write a file whole leaves nothing", () => {
    const space = new Workspace(source());
    expect([shell(space, "ulimit -f 4; pitchline build").status, space.list()]).toEqual([2, ["sources"]]);
  });

  test("a log in the reports' folder gets the build's messages", () => {
    const space = new Workspace(source());
    space.run("build");
    space.write({ "sources/acme/source.yaml": sourceYaml.replace("Acme", "Zenith") });
    shell(space, "pitchline build > reports/build.log 2>&1");
    expect(space.read("reports/build.log")).toContain("The report is at");
  });
});
