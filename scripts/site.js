// Trunk's last step: bundles the scripts, styles and fonts round the wasm that it built.

import { copyFile, mkdir, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { writeFonts } from "./fonts.js";

const site = process.env.TRUNK_STAGING_DIR ?? "dist";
const BINDINGS = "target/bindings/app";

await mkdir(BINDINGS, { recursive: true });
for (const file of (await readdir(site)).filter((name) => name.startsWith("euclid-app"))) {
  await copyFile(join(site, file), join(BINDINGS, file));
  await rm(join(site, file));
}
await writeFonts("target/fonts");
await copyFile("node_modules/@fontsource/stix-two-text/LICENSE", join(site, "LICENSE-FONTS.txt"));

const { metafile } = await build({
  entryPoints: ["app/web/site.ts", "style/site.css", "style/icon.svg"],
  outdir: site,
  entryNames: "[name]-[hash]",
  loader: { ".wasm": "file", ".woff2": "file", ".svg": "copy" },
  bundle: true,
  minify: true,
  metafile: true,
  target: ["chrome109", "firefox115", "safari16.4"],
  // The bindings' fallback address for the wasm, which we never use.
  define: { "import.meta.url": "undefined" },
});

/** @param {string} ending */
const output = (ending) => basename(Object.keys(metafile.outputs).find((path) => path.endsWith(ending)) ?? "");

const page = await readFile(join(site, "index.html"), "utf8");
const assets = `<link rel="icon" href="${output(".svg")}" />
    <link rel="stylesheet" href="${output(".css")}" />
    <script src="${output(".js")}" defer></script>`;
await writeFile(join(site, "index.html"), page.replace("<!-- assets -->", assets));
