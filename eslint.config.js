import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist/", "release/"] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, Go: "readonly" } } },
  { files: ["static/sw.js"], languageOptions: { globals: { ...globals.serviceworker, RELEASE: "readonly" } } },
];
