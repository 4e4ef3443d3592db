// Runs precompile.py in the very Python that the page embeds, since only that one can write its bytecode.
import { readFileSync } from "node:fs";
import { argv } from "node:process";
import { pathToFileURL } from "node:url";

const work = argv[2];
const { loadPyodide } = await import(pathToFileURL(`${work}/package/pyodide.mjs`));
const pyodide = await loadPyodide({ env: { PYTHONHASHSEED: "0" } });
pyodide.mountNodeFS("/build", work);
pyodide.runPython(readFileSync(new URL("precompile.py", import.meta.url), "utf8"));
