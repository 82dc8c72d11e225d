// Runs clang-tidy on every C++ file, or on the targets whose names or sources match an argument.
// Each CMake target is read as one unity file, which is many times faster than file by file.
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { promisify } from "node:util";
import { built, root } from "../support/files.js";

const sysroot = process.env.EMSCRIPTEN_SYSROOT;
const WASM_FLAGS = [
  "--target=wasm32-unknown-emscripten",
  `--sysroot=${sysroot}`,
  `-isystem${sysroot}/include/c++/v1`,
  `-isystem${sysroot}/include/compat`,
];

function jobsOf(build, extraFlags) {
  return JSON.parse(readFileSync(built(build, "compile_commands.json"), "utf8"))
    .filter(({ file }) => file.startsWith(root))
    .map(({ file, command }) => {
      const kept = command.match(/(?<= )(-isystem \S+|-[ID]\S+|-std=\S+|-march=\S+|-msimd128)/g);
      const flags = kept.flatMap((flag) => flag.replaceAll('\\"', '"').split(" "));
      return { file, flags: [...flags, ...extraFlags] };
    });
}

const wanted = process.argv.slice(2);
const isWanted = ({ file }) =>
  wanted.length === 0 ||
  wanted.some((part) => readFileSync(file, "utf8").replaceAll(root, "/").includes(`/${part}/`));
// These compile the same sources as another target. One printer stays, for the code that prints types.
const isRepeat = ({ file }) => /\/(?!script-host-)[\w-]+-printer\.dir\/|\/solver\.dir\//.test(file);
const jobs = [
  ...jobsOf("sanitized", []),
  ...jobsOf("wasm", WASM_FLAGS).filter(({ file }) => file.startsWith(built("wasm", "web"))),
].filter((job) => isWanted(job) && !isRepeat(job));

async function drain() {
  for (let job; (job = jobs.shift());) {
    const options = [
      "--quiet",
      `--config-file=${root}.clang-tidy`,
      job.file,
      "--",
      "-Wall",
      "-Wextra",
      "-Wno-missing-field-initializers",
      ...job.flags,
    ];
    await promisify(execFile)("clang-tidy-22", options, { maxBuffer: 1 << 26 }).catch((error) => {
      console.error(error.stdout || error.message);
      process.exitCode = 1;
    });
  }
}

console.log(`clang-tidy: ${jobs.length} targets`);
await Promise.all(Array.from({ length: availableParallelism() }, drain));
