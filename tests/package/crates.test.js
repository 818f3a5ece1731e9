import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

test("the crates work as a git dependency from another folder", (context) => {
  const root = mkdtempSync(join(tmpdir(), "euclid-crates-"));
  context.after(() => rmSync(root, { recursive: true }));
  const [repository, user] = ["repository", "user"].map((name) => join(root, name));
  const run = (cwd, command) => execSync(command, { cwd, encoding: "utf8", stdio: "pipe" });

  // A repository of its own, so that uncommitted work is tested too.
  for (const path of ["Cargo.toml", "app", "crates"]) cpSync(path, join(repository, path), { recursive: true });
  run(repository, "git init -q && git add . && git -c user.name=test -c user.email=test@localhost commit -qm copy");

  cpSync("crates/euclid-lesson/examples/bezout.rs", join(user, "src/main.rs"));
  cpSync("Cargo.lock", join(user, "Cargo.lock"));
  const git = `{ git = "${pathToFileURL(repository)}" }`;
  const manifest = `[package]\nname = "user"\nedition = "2024"\n[dependencies]\neuclid-core = ${git}\neuclid-lesson = ${git}\n`;
  writeFileSync(join(user, "Cargo.toml"), manifest);

  const printed = run(user, "cargo run --quiet");
  assert.match(printed, /gcd 9, with coefficients -15 and 22/);
  assert.match(printed, /2 = -9·240 \+ 47·46/);
});
