import { createHash } from "node:crypto";
import { relative, sep } from "node:path";

export function shortHash(...parts: readonly unknown[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 10);
}

const reservedOnWindows = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** Turns users' ids into page paths that are safe in a URL and distinct on every file system. */
export class PagePaths {
  private readonly taken = new Set<string>();

  claim(folder: string, ...ids: readonly string[]): string {
    const wanted = ids.join("-").replaceAll("/", "-");
    const safe = wanted.replace(/[^\w.-]+|^[.-]+/g, "_").slice(0, 80);
    const plain = `${folder}/${safe}.html`;
    const isFree = safe === wanted && !reservedOnWindows.test(safe) && !this.taken.has(plain.toLowerCase());
    const path = isFree ? plain : `${folder}/${safe.replaceAll(".", "_")}-${shortHash(ids)}.html`;
    this.taken.add(path.toLowerCase());
    return path;
  }
}

/** Gives a function that shows a file as if `root` were named `shownRoot`, so that no page tells where it was built. */
export function fileShower(root: string, shownRoot: string): (file: string) => string {
  const shown = new Map<string, string>();
  return (file) => {
    const path = shown.get(file) ?? `${shownRoot}${relative(root, file).replaceAll(sep, "/")}`;
    shown.set(file, path);
    return path;
  };
}
