import type { Command } from "commander";

export function registerDesign(program: Command): void {
  program.command("design");
}
