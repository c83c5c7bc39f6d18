import { spawn } from "node:child_process";
import { once } from "node:events";
import { renameSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { bin, plainEnv, ratingCsv, source, tenth, Workspace } from "../support/cli.js";

test("--watch follows rename-saves, broken files and a folder that is replaced", async () => {
  const space = new Workspace(source());
  const child = spawn(process.execPath, [bin, "check", "--watch"], { cwd: space.root, env: plainEnv });
  onTestFinished(() => void child.kill());
  child.stdout.resume();
  let said = "";
  child.stderr.on("data", (chunk) => (said += chunk));
  const nextCheck = async (): Promise<string> => {
    while (!said.includes("Watching")) await once(child.stderr, "data");
    const text = said;
    said = "";
    return text;
  };
  const save = (text: string): Promise<string> => {
    space.write({ "draft.tmp": text });
    renameSync(space.path("draft.tmp"), space.path("sources/acme/ratings/T5.csv"));
    return nextCheck();
  };

  expect(await nextCheck()).toContain("0 errors");
  expect(await save(ratingCsv(tenth))).toContain("1 error");
  expect(await save("")).toContain("empty");
  expect(await save(ratingCsv())).toContain("0 errors");
  renameSync(space.path("sources"), space.path("away"));
  expect(await nextCheck()).toContain("There is no such folder");
  renameSync(space.path("away"), space.path("sources"));
  expect(await nextCheck()).toContain("0 errors");
});
