// Which cells do not fit their table.

export { findOutliers, misfit, type Outliers, type Sensitivity } from "./outliers.js";
