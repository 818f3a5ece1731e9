// Orders a module's functions so that alike ones are neighbours, as gzip looks back only 32 kB.

/** Shorter repeats than this save little. */
const RUN = 5;
/** A run that more functions share is always within reach. */
const MOST_SHARERS = 400;
/** The pull of a placed function falls to a third over this many bytes. */
const REACH = 12_000;

/**
 * @param {number} n
 * @returns {number[]}
 */
const leb = (n) => (n < 128 ? [n] : [(n & 127) | 128, ...leb(n >> 7)]);

/** @param {number[]} bytes */
const sized = (bytes) => [...leb(bytes.length), ...bytes];

/** @param {Buffer} wasm */
function functionBodies(wasm) {
  const CODE_SECTION = 10;
  let at = 8;
  const number = () => {
    for (let value = 0, shift = 0; ; shift += 7) {
      const byte = wasm.readUInt8(at++);
      value |= (byte & 127) << shift;
      if (byte < 128) return value;
    }
  };
  const part = () => {
    const size = number();
    return wasm.subarray(at, (at += size));
  };
  while (number() !== CODE_SECTION) part();
  number();
  return Array.from({ length: number() }, () => part().toString("latin1"));
}

/**
 * Each function's place: the next is always the one that shares most runs with those just before.
 * @param {string[]} bodies
 */
function places(bodies) {
  /** @type {Map<string, Func[]>} */
  const sharers = new Map();
  /** @typedef {{ size: number, runs: Func[][], pull: number, place: number }} Func */
  const functions = bodies.map((body) => {
    /** @type {Func} */
    const own = { size: body.length, runs: [], pull: 0, place: 0 };
    for (let at = 0; at + RUN <= body.length; at++) {
      const run = body.slice(at, at + RUN);
      const all = sharers.get(run) ?? [];
      sharers.set(run, all);
      if (all.at(-1) === own) continue;
      all.push(own);
      own.runs.push(all);
    }
    return own;
  });
  const waiting = new Set(functions);
  while (waiting.size > 0) {
    const next = [...waiting].reduce((best, other) => (other.pull > best.pull ? other : best));
    next.place = functions.length - waiting.size;
    waiting.delete(next);
    for (const other of waiting) other.pull *= Math.exp(-next.size / REACH);
    for (const all of next.runs.filter((all) => all.length <= MOST_SHARERS)) {
      for (const other of all) other.pull += 1 / (all.length * (other.size + 100));
    }
  }
  return functions.map(({ place }) => place);
}

/**
 * The module, with each function named by its place, for Binaryen to sort.
 * @param {Buffer} wasm
 */
export function namedByPlace(wasm) {
  const imported = WebAssembly.Module.imports(new WebAssembly.Module(new Uint8Array(wasm)));
  const first = imported.filter(({ kind }) => kind === "function").length;
  const names = places(functionBodies(wasm)).map((place, index) => [
    ...leb(first + index),
    ...sized([...Buffer.from(String(place).padStart(6, "0"))]),
  ]);
  const section = [...sized([...Buffer.from("name")]), 1, ...sized([...leb(names.length), ...names.flat()])];
  return Buffer.concat([wasm, Buffer.from([0, ...sized(section)])]);
}
