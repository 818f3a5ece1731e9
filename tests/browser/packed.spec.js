// The package as a dependent project gets it: packed, and installed in an empty folder.

import { execSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { build, createServer } from "vite";
import { App, expect, test } from "./app.js";
import { listen } from "./server.js";

const USE = `import init, { answer, table } from "euclid-steps";
await init();
const result = answer("xgcd(963, 657)").gcd + " in " + table("xgcd(963, 657)").total + " rows";`;

test("the packed package runs in Node and under Vite, and holds the element and the file", async ({ page }) => {
  const root = mkdtempSync(join(tmpdir(), "euclid-packed-"));
  const run = (command) => execSync(command, { cwd: root, encoding: "utf8", stdio: "pipe" }).trim();
  const write = (name, text) => writeFileSync(join(root, name), text);
  write("package.json", '{ "private": true, "type": "module" }');
  run(`npm install --offline --no-audit ./${run(`npm pack --silent "${resolve("pkg")}"`)}`);

  write("node.js", `${USE} console.log(result, import.meta.resolve("euclid-steps/euclid-steps.html"));`);
  const [, file] = /^9 in 7 rows (.+)$/.exec(run("node node.js"));
  await page.goto(`${file}#q=4,6`);
  await expect(new App(page).answer).toBeVisible();

  write(
    "typed.ts",
    `${USE.split("const result")[0]} const rows: number = table("4 6").total; answer(\`\${rows} 2\`).kind;`,
  );
  run(`node "${resolve("node_modules/typescript/bin/tsc")}" --noEmit --strict --module nodenext typed.ts`);

  write("main.js", `import "euclid-steps/element"; ${USE} document.title = result;`);
  write(
    "index.html",
    '<!doctype html><script type="module" src="/main.js"></script><euclid-steps problem="4 6"></euclid-steps>',
  );
  await build({ root, logLevel: "error" });
  const built = await listen({ "/": join(root, "dist") });
  const dev = await (await createServer({ root, logLevel: "error", server: { host: "127.0.0.1", port: 0 } })).listen();
  for (const address of [built.origin, dev.resolvedUrls.local[0]]) {
    await page.goto(address);
    await expect(page).toHaveTitle("9 in 7 rows");
    await expect(new App(page).answer).toBeVisible();
  }
  built.close();
  await dev.close();
  rmSync(root, { recursive: true });
});
