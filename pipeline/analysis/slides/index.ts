// Which pairing of lines and labels makes a table smoothest.

export { roughnessOf } from "./roughness.js";
export { findSlide, type Slide } from "./slides.js";
