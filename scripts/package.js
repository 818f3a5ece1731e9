// Assembles pkg/, the npm package, round the wasm that wasm-pack built.

import { execFileSync } from "node:child_process";
import { copyFile, readFile, rm, writeFile } from "node:fs/promises";
import { build } from "esbuild";

const SOURCE = "crates/euclid-js/js";

await rm("pkg", { recursive: true, force: true });
await build({
  entryPoints: [`${SOURCE}/index.ts`],
  outdir: "pkg",
  bundle: true,
  format: "esm",
  target: "es2022",
  // With the wasm inside the module, init() has no file to find, in Node, a browser or any bundler.
  loader: { ".wasm": "binary" },
  define: { "import.meta.url": "undefined" },
});
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "--project", SOURCE], { stdio: "inherit" });

const version = /^version = "(.+)"$/m.exec(await readFile("Cargo.toml", "utf8"))?.[1];
const manifest = {
  name: "euclid-steps",
  version,
  description: "Euclid's algorithm, Bézout's identity and continued fractions: exact answers and worked tables",
  license: "MIT OR Apache-2.0",
  type: "module",
  main: "./index.js",
  types: "./index.d.ts",
  exports: {
    ".": { types: "./index.d.ts", default: "./index.js" },
    "./element": "./euclid-steps.js",
    "./euclid-steps.js": "./euclid-steps.js",
    "./euclid-steps.html": "./euclid-steps.html",
    "./package.json": "./package.json",
  },
};
await writeFile("pkg/package.json", `${JSON.stringify(manifest, null, 2)}\n`);
for (const licence of ["LICENSE-MIT", "LICENSE-APACHE"]) await copyFile(licence, `pkg/${licence}`);
for (const file of ["euclid-steps.js", "euclid-steps.html"]) await copyFile(`dist/${file}`, `pkg/${file}`);
await copyFile("docs/package.md", "pkg/README.md");
