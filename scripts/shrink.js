// Makes the page's wasm as small as it can be once it is compressed.

import binaryen from "binaryen";
import { namedByPlace } from "./reorder.js";

/** Functions that never return. A panic is a trap that shows no message, so building one is wasted weight. */
const PANICS =
  /^(core::panicking::|std::panicking::begin_panic|core::(option|result)::(unwrap|expect)_failed|core::slice::index::slice_\w+_fail|core::str::slice_error_fail|core::cell::panic_already|alloc::raw_vec::(handle_error|capacity_overflow)|alloc::alloc::handle_alloc_error)/;

/** Leptos's server functions export these classes for streaming, and the page has no server. */
const UNUSED_EXPORTS = /intounderlying/;

/**
 * Blanks the places that panics would have named. Each is four words: a path's address and length, a line and a column.
 * @param {Buffer} wasm
 */
function withoutPanicPlaces(wasm) {
  const module = /** @type {binaryen.Module & BinaryenModule} */ (binaryen.readBinary(wasm));
  const { offset, data } = module.getDataSegmentInfo(module.getDataSegmentByIndex(0));
  const [constants, blanked] = [Buffer.from(data), Buffer.from(wasm)];
  const position = wasm.indexOf(constants);
  for (let at = 0; at + 16 <= constants.length; at += 4) {
    const start = constants.readUInt32LE(at) - (offset ?? 0);
    const end = start + constants.readUInt32LE(at + 4);
    if (start < 0 || end > start + 400 || !/^[ -~]+\.rs$/.test(constants.toString("latin1", start, end))) continue;
    blanked.fill(0, position + start, position + end).fill(0, position + at, position + at + 16);
  }
  module.dispose();
  return blanked;
}

/** @param {Buffer} wasm */
function optimised(wasm) {
  const { Features, Function } = /** @type {typeof binaryen & BinaryenNamespace} */ (binaryen);
  const module = binaryen.readBinary(wasm);
  module.setFeatures(module.getFeatures() | Features.BulkMemoryOpt | Features.NontrappingFPToInt | Features.SignExt);
  for (let index = 0; index < module.getNumFunctions(); index++) {
    const found = module.getFunctionByIndex(index);
    const name = binaryen.getFunctionInfo(found).name.replace(/\\5b[0-9a-f]+\\5d|\[[0-9a-f]+\]/g, "");
    if (PANICS.test(name)) Function.setBody(found, module.unreachable());
  }
  for (let index = module.getNumExports() - 1; index >= 0; index--) {
    const { name } = binaryen.getExportInfo(module.getExportByIndex(index));
    if (UNUSED_EXPORTS.test(name)) module.removeExport(name);
  }
  binaryen.setOptimizeLevel(2);
  binaryen.setShrinkLevel(1);
  binaryen.setOneCallerInlineMaxSize(200);
  binaryen.setZeroFilledMemory(true);
  // Safe for Rust, whose lowest addresses are the far end of the stack.
  binaryen.setLowMemoryUnused(true);
  module.optimize();
  // Control flow is smaller when it is rebuilt from nothing, and then takes two rounds to tidy.
  module.runPasses(["flatten", "rereloop"]);
  module.optimize();
  module.optimize();
  const named = binaryen.readBinary(namedByPlace(Buffer.from(module.emitBinary())));
  named.setFeatures(module.getFeatures());
  named.runPasses(["reorder-functions-by-name", "strip-producers", "strip-target-features"]);
  return Buffer.from(named.emitBinary());
}

/**
 * @param {Buffer} wasm
 * @param {string} bindings The script that wasm-bindgen wrote for it.
 */
export function shrink(wasm, bindings) {
  // Each import's name ends in a hash, which cannot be compressed. A count, padded to the same length, can.
  const hashed = /__(?:wbg|wbindgen)_\w+_[0-9a-f]{16}/g;
  const names = bindings.match(hashed) ?? /** @type {string[]} */ ([]);
  /** @param {string} text */
  const counted = (text) => text.replace(hashed, (name) => String(names.indexOf(name)).padStart(name.length, "_"));
  return {
    wasm: Buffer.from(counted(optimised(withoutPanicPlaces(wasm)).toString("latin1")), "latin1"),
    bindings: counted(bindings),
  };
}
