import { resolve } from "node:path";
import { expect, test } from "vitest";
import { formatGithub } from "../../pipeline/format/github.js";
import { resultWith } from "./helpers.js";

test("each severity has its command, errors first, with paths from the root", () => {
  const result = resultWith({ severity: "note" }, { severity: "warning" }, { file: resolve("sources/a.yaml") });
  expect(formatGithub([result], ".").split("\n")).toEqual([
    "::error file=sources/a.yaml,line=2,col=3,title=file/schema::Wrong.",
    "::warning file=a.yaml,line=2,col=3,title=file/schema::Wrong.",
    "::notice file=a.yaml,line=2,col=3,title=file/schema::Wrong.",
  ]);
});

test("properties and data are escaped as GitHub specifies", () => {
  const evidence = [{ rule: "a/b", message: "So\n::stop" }];
  const result = resultWith({ file: "表,1:%0A\r\n.csv", message: "By 5 %, at: x", evidence });
  expect(formatGithub([result], ".")).toBe(
    "::error file=表%2C1%3A%250A%0D%0A.csv,line=2,col=3,title=file/schema::By 5 %25, at: x%0AAlso a/b: So ::stop",
  );
});
