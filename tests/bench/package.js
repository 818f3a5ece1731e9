// Times the package in Node, beside other libraries, and checks every result.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import gcd from "bigint-gcd";
import gmp from "gmp-wasm";
import init, { answer, xgcd } from "../../pkg/index.js";
import * as schoolbook from "../../target/bindings/bench/euclid_js.js";
import { median, randomOfBits, randomOfDigits, rounded } from "./common.js";

await init();
schoolbook.initSync({ module: readFileSync("target/bindings/bench/euclid_js_bg.wasm") });
const { binding } = await gmp.init();

function timed(action, repeats = 1) {
  const start = performance.now();
  for (let repeat = 1; repeat < repeats; repeat++) action();
  const result = action();
  return { time: (performance.now() - start) / repeats, result };
}

const fromHex = (hex) => BigInt(`0x${hex.replace(/^[-+]?(0x)?/, "")}`) * (hex[0] === "-" ? -1n : 1n);
const registers = Array.from({ length: 5 }, () => binding.mpz_t());
registers.forEach((register) => binding.mpz_init(register));

/** Our time includes converting from and to BigInt. GMP's is for mpz_gcdext alone. */
const LIBRARIES = {
  ours: (a, b, repeats) => timed(() => xgcd(a, b), repeats),
  "gmp-wasm"(a, b, repeats) {
    [a, b].forEach((n, at) => binding.mpz_set_string(registers[3 + at], n.toString(16), 16));
    const { time } = timed(() => binding.mpz_gcdext(...registers), repeats);
    return { time, result: registers.slice(0, 3).map((register) => fromHex(binding.mpz_to_string(register, 16))) };
  },
  "bigint-gcd"(a, b, repeats) {
    const { time, result } = timed(() => gcd.gcdext(a, b), repeats);
    return { time, result: [result[2], result[0], result[1]] };
  },
  "num-bigint"(a, b) {
    const { time, result } = timed(() => schoolbook.schoolbook_xgcd(a.toString(16), b.toString(16)));
    return { time, result: result.trim().split(" ").map(fromHex) };
  },
};

const extended = {};
for (const [size, make, rounds, repeats] of [
  ["2,048 bits", () => randomOfBits(2048), 101, 50],
  ["10,000 digits", () => randomOfDigits(10_000), 21, 3],
  ["100,000 digits", () => randomOfDigits(100_000), 7, 1],
]) {
  const times = Object.fromEntries(Object.keys(LIBRARIES).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    const [a, b] = [make(), make()];
    for (const [name, run] of Object.entries(LIBRARIES)) {
      // It takes a minute at the top size.
      if (name === "num-bigint" && repeats === 1 && (round > 0 || process.argv.includes("--quick"))) continue;
      const { time, result } = run(a, b, repeats);
      const [g, s, t] = result;
      assert.ok(s * a + t * b === g && a % g === 0n && b % g === 0n, name);
      times[name].push(time);
    }
  }
  const medians = Object.fromEntries(Object.entries(times).map(([name, all]) => [name, rounded(median(all) ?? NaN)]));
  extended[size] = { ...medians, "ours / gmp": rounded(medians.ours / medians["gmp-wasm"]) };
}
console.log("xgcd, median ms");
console.table(extended);

const polynomial = (degree, coefficient) =>
  Array.from({ length: degree + 1 }, (_, n) => `${coefficient()}x^${n}`).join("+");
const below = (bound) => Math.floor(Math.random() * bound);
const twoOf = (degree, coefficient) => `xgcd(${polynomial(degree, coefficient)}, ${polynomial(degree, coefficient)})`;
const PROBLEMS = {
  "1,000 terms of π": () => "cf(pi, 1000)",
  "10,000 terms of π": () => "cf(pi, 10000)",
  "degree 1,000 over GF(65537)": () => `${twoOf(1000, () => 1 + below(65536))} over GF(65537)`,
  "degree 50 over ℚ": () => twoOf(50, () => 10 + below(90)),
};
const answerTime = (make) =>
  median(Array.from({ length: 5 }, make).map((problem) => timed(() => answer(problem)).time));
console.log("answer(), median ms");
console.table(Object.fromEntries(Object.entries(PROBLEMS).map(([name, make]) => [name, rounded(answerTime(make))])));
