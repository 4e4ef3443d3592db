import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: [".venv*/", "build/"] },
  js.configs.recommended,
  { files: ["reports/*.js"], languageOptions: { sourceType: "script", globals: globals.browser } },
  {
    files: ["kr_validator/page/web/**/*.{js,jsx}"],
    languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
    rules: { "no-undef": "off", "no-unused-vars": "off" }, // tsc checks both, and it knows JSX
  },
  { files: ["**/*.mjs"], languageOptions: { globals: globals.node } },
];
