import { isPartlyRead } from "../../model/sources.js";
import { stepFacts } from "../../model/steps.js";
import { defineRule } from "../define.js";
import { gapsIn, reportOn } from "./reach.js";

export const unusedTable = defineRule({
  id: "method/unused-table",
  scope: "source",
  severity: "warning",
  summary: "A method leaves out a table for fitting a drive.",
  description:
    "As `method/omission`, for the tables of take-up, tension, mass and tolerances. Without them a drive is no " +
    "weaker, but its fitter lacks figures that the source gives.",
  options: {},
  *check(source, _, sources) {
    if (source.method.length === 0 || isPartlyRead(sources)) return;
    for (const gap of gapsIn(source).filter(({ step }) => stepFacts[step].isDetail)) {
      yield reportOn(gap, source, "designs lack figures that the source gives");
    }
  },
});
