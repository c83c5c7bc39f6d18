// Finds what may be rating tables on a page: a header, the way its lines are cut, and where its rows end.
export { headersOn, type Header } from "./headers.js";
export { partsUnder, type Part } from "./parts.js";
