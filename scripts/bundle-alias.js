// The library's ES-module build, of which a bundle takes only what is used.
export const alias = { yaml: "./node_modules/yaml/browser/index.js" };
