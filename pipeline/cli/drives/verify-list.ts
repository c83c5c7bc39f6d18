import { groupBy } from "../../common/collections.js";
import type { Dataset } from "../../engine/dataset.js";
import type { Duty } from "../../engine/duty.js";
import { count, listOf } from "../../model/wording.js";
import { readDrives, verifyRow, whereListed, type ListedDrive } from "./drive-list.js";
import { printAs, type EngineOptions } from "./options.js";
import { blocks, driveName, section } from "./text.js";
import { tell } from "../terminal.js";
import { verdictOf } from "./verify-text.js";

function listText(drives: readonly ListedDrive[]): string[] {
  const verified = drives.flatMap((drive) => (drive.ok ? [drive] : []));
  const verdicts = verified.flatMap((drive) => [
    [whereListed(drive), drive.name, driveName(drive)].filter(Boolean).join("  "),
    `  ${verdictOf(drive)}`,
  ]);
  // A plant's drives share most of their remarks, so each is said once.
  const remarks = (kind: "warnings" | "assumptions"): string[] => {
    const all = verified.flatMap((drive) =>
      drive[kind].map((text) => ({ text, who: drive.name ?? `line ${drive.line}` })),
    );
    return Array.from(
      groupBy(all, ({ text }) => text),
      ([text, group]) =>
        group.length === verified.length
          ? text
          : `${listOf(
              group.map(({ who }) => who),
              "and",
              6,
            )}: ${text}`,
    );
  };
  return blocks(verdicts, section("Mind:", remarks("warnings")), section("Assumed:", remarks("assumptions")));
}

/** A bad row hides no other row's verdict, and gives exit status 2. */
export function verifyList(file: string, dataset: Dataset, shared: Partial<Duty>, options: EngineOptions): void {
  const drives = readDrives(file, shared).map((row) => verifyRow(dataset, row, shared));
  const bad = drives.flatMap((drive) => (drive.ok ? [] : `${whereListed(drive)}: ${drive.reason}`));
  const passing = drives.filter(({ passes }) => passes).length;
  const failing = drives.length - passing - bad.length;
  // Set before printing, because a reader that closes the pipe ends the process.
  process.exitCode = bad.length > 0 ? 2 : Number(failing > 0);
  printAs(options, { drives }, () => listText(drives));
  bad.forEach(tell);
  const unchecked = bad.length > 0 ? `, ${count(bad.length, "bad row")}` : "";
  tell(`${count(drives.length, "drive")}: ${passing} passed, ${failing} failed${unchecked}.`);
}
