import type { Module } from "#wasm/solver";

export const exerciseOperations = (_module: Module) => ({});
