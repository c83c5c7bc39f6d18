// What a cell should hold, going by the cells around it.

export { liesOnCrease } from "./creases.js";
export { predict, predictAt, surpriseOf, type Expectation } from "./predict.js";
