import { problemAt } from "../../model/place.js";
import type { Profile } from "../../model/rating-table.js";
import type { Page } from "../cells/index.js";
import type { FoundTable } from "../find/index.js";
import { headingPlaces, tiersOf, titleOf } from "./captions.js";
import type { DescribedTable } from "./described.js";
import { widthWithFactorOne } from "./factor-strip.js";
import { pitchOf } from "./pitch.js";
import { profilesOf, statedPitchMm } from "./profile.js";
import { unitOf } from "./unit.js";
import { widthOf } from "./width.js";

export { answered, type Answers } from "./answers.js";
export {
  lacksOf,
  numbersOf,
  pagesName,
  properties,
  questionsOn,
  ratingName,
  remarksOf,
  stemsOf,
  tablesName,
  type DescribedTable,
} from "./described.js";
export { rangesOf } from "./ranges.js";
export { isSameWidth, widthName } from "./width.js";

/** Reads profile, width and unit from the words around each table. What they do not say is left out. */
export function describeTables(
  tables: readonly FoundTable[],
  pages: readonly Page[],
  known: readonly Profile[],
): DescribedTable[] {
  const headings = headingPlaces(tables);
  return tables.map((table, index) => {
    const tiers = tiersOf(table, headings);
    const pitchMm = pitchOf(table) ?? statedPitchMm(tiers);
    const profiles = profilesOf(tiers, known, pitchMm);
    const width = widthOf(tiers, pitchMm ?? profiles.value?.[0]?.pitchMm) ?? widthWithFactorOne(table, tables, pages);
    const unit = unitOf(tiers);
    const { isContradicted, caption, remark } = profiles;
    const doubts = isContradicted && caption && remark ? [problemAt(caption, remark)] : [];
    return {
      ...table,
      number: index + 1,
      title: titleOf(tiers, [profiles.caption, width.caption, unit.caption]),
      pitchMm,
      profiles: profiles.value ?? [],
      unit: unit.value?.unit,
      otherUnit: unit.value?.unit ? undefined : unit.value?.printed,
      width: width.value,
      places: { unit: unit.caption, width: width.caption },
      remarks: { profile: isContradicted ? undefined : remark, width: width.remark, unit: unit.remark },
      answered: [],
      assumptions: [...table.assumptions, ...doubts],
    };
  });
}
