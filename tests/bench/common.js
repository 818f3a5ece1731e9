import { randomBytes } from "node:crypto";

export const randomOfBits = (bits) =>
  BigInt.asUintN(bits, BigInt(`0x${randomBytes(Math.ceil(bits / 8)).toString("hex")}`)) | (1n << BigInt(bits - 1));

export const randomOfDigits = (digits) => randomOfBits(Math.floor(digits * Math.log2(10)));

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const rounded = (value) => Number(value.toPrecision(3));
