import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

const pauseMs = 300;

/** Saves a slip into `file` and takes it out again, by turns. Gives the time from each save to its verdict. */
export async function timeSaves(call: string[], env: NodeJS.ProcessEnv, file: string, saves: number) {
  const sound = readFileSync(file, "utf8");
  const slipped = sound.replace(/(\n1000,[^,]*,)/, "$19");
  const child = spawn(process.execPath, call, { env, stdio: ["ignore", "ignore", "pipe"] });
  const ended = once(child, "exit").then(() => Promise.reject(new Error("The watch ended.")));
  ended.catch(() => undefined);
  let said = "";
  child.stderr.on("data", (chunk) => (said += chunk));
  const nextVerdict = async (): Promise<string> => {
    while (!said.includes("Watching")) await Promise.race([once(child.stderr, "data"), ended]);
    const verdict = said;
    said = "";
    return verdict;
  };
  try {
    await nextVerdict();
    const times: number[] = [];
    for (let save = 0; save < saves; save++) {
      await sleep(pauseMs);
      const isSound = save % 2 === 1;
      const start = performance.now();
      writeFileSync(file, isSound ? sound : slipped);
      const verdict = await nextVerdict();
      times.push(performance.now() - start);
      if (verdict.includes(" 0 errors") !== isSound) throw new Error(`A wrong verdict: ${verdict}`);
    }
    return times;
  } finally {
    child.kill();
  }
}
