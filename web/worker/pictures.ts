import type { Module } from "#wasm/solver";

export const pictureOperations = (_module: Module) => ({});
