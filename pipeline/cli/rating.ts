import type { Command } from "commander";

export function registerRating(program: Command): void {
  program.command("rating");
}
