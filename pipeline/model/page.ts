import { placeKey, type Place } from "./place.js";

/** No reader can follow a line and a column into a PDF, so there only the page is told. */
export function isInPdf({ file, page }: Place): boolean {
  return page !== undefined && /\.pdf$/i.test(file);
}

/** "T5.csv:7:30 (page 12)", or "catalogue.pdf, page 12". */
export function placeText(place: Place): string {
  return isInPdf(place) ? `${place.file}, page ${place.page}` : placeKey(place);
}

/** What a map by `placeKey` holds for a finding, which may carry its table's page where its cell has none. */
export function foundAt<Item>(byPlace: ReadonlyMap<string, Item>, place: Place): Item | undefined {
  return byPlace.get(placeKey(place)) ?? byPlace.get(placeKey({ ...place, page: undefined }));
}
