import { transformSync } from "@babel/core";
import preset from "babel-preset-solid";

export default (source) =>
  transformSync(source, {
    filename: "component.jsx",
    presets: [preset],
    sourceMaps: true,
    configFile: false,
    babelrc: false,
  }).code;
