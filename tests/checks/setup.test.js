import assert from "node:assert/strict";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { root } from "../support/files.js";
import { isRoot, machineWith } from "../support/machine.js";

const BUILD_TOOLS = ["cmake", "ninja", "python3", "xz"];
const WITHOUT_CMAKE = ["emcc", "emcmake", "ninja", "apt-get", "sudo"];
const COMMAND = "sudo apt-get update && sudo apt-get install --no-install-recommends cmake";

function assertBuilt({ status, output, callsTo }) {
  assert.equal(status, 0, output);
  assert.match(callsTo("cmake").join("\n"), /^cmake --build build\/wasm/m);
}

const systemInstalls = ({ callsTo }) => callsTo("apt-get").filter((call) => !call.includes("Dir::Cache="));

describe("./run", { skip: process.platform !== "linux" && "the stand-in machine is a Linux one" }, () => {
  test("with neither Emscripten nor micromamba, it fetches the pinned emsdk, once", (t) => {
    const machine = machineWith(t, BUILD_TOOLS);
    const first = machine.run();
    assertBuilt(first);
    assert.deepEqual(first.callsTo("emsdk"), ["emsdk install 3.1.58", "emsdk activate 3.1.58"]);
    const emcmake = `${machine.home}/.cache/cuckoo-sudoku/emsdk-3.1.58/upstream/emscripten/emcmake`;
    assert.ok(first.callsTo("emcmake").includes(`emcmake is ${emcmake}, with ${machine.home}/bin/node`));
    const second = machine.run();
    assertBuilt(second);
    assert.deepEqual(second.callsTo("emsdk"), []);
  });

  test("a fetch of emsdk that fails says so, and is made afresh next time", (t) => {
    const machine = machineWith(t, BUILD_TOOLS);
    machine.write("offline", "");
    const { status, output } = machine.run();
    assert.equal(status, 1);
    assert.match(output, /Could not fetch Emscripten with emsdk/);
    rmSync(join(machine.home, "offline"));
    assertBuilt(machine.run());
  });

  test("it prefers an Emscripten on PATH that is new enough, then micromamba", (t) => {
    const machine = machineWith(t, [...BUILD_TOOLS, "emcc", "emcmake", "micromamba"]);
    const fetches = (run) => [run.callsTo("micromamba").length, run.callsTo("emsdk").length];
    assert.deepEqual(fetches(machine.run()), [0, 0]);
    machine.write("bin/emcc", "#!/usr/bin/env bash\necho 3.1.6");
    assert.deepEqual(fetches(machine.run()), [1, 0]);
  });

  test("at a terminal, it asks before sudo, and uses it on yes", (t) => {
    const run = machineWith(t, WITHOUT_CMAKE).run({ answer: "y" });
    assertBuilt(run);
    assert.ok(run.output.includes(COMMAND) && run.output.includes("[y/N]"), run.output);
    assert.match(run.callsTo("sudo").at(-1), /apt-get install .* cmake$/);
  });

  for (const [situation, how] of Object.entries({
    "on no": { answer: "n" },
    "on a bare Enter": { answer: "" },
    "with no terminal": {},
    "in an npm install, even at a terminal": { answer: "y", env: { npm_lifecycle_event: "prepare" } },
  })) {
    test(`${situation}, it prints the command and never calls sudo`, (t) => {
      const run = machineWith(t, WITHOUT_CMAKE).run(how);
      assert.deepEqual([...run.callsTo("sudo"), ...systemInstalls(run)], []);
      assert.ok(run.output.includes(COMMAND), run.output);
      // This machine has no dpkg-deb, so no copy can be unpacked either.
      assert.equal(run.status, 1);
    });
  }

  test("root installs without sudo, but not in an npm install", { skip: !isRoot && "needs root" }, (t) => {
    const machine = machineWith(t, WITHOUT_CMAKE, { asRoot: true });
    assert.deepEqual(systemInstalls(machine.run({ env: { npm_lifecycle_event: "prepare" } })), []);
    const run = machine.run();
    assertBuilt(run);
    assert.deepEqual([run.callsTo("sudo").length, systemInstalls(run).length], [0, 2]);
  });

  test("with only a compiler, git and Node, and no root, it unpacks Debian's packages for itself, once", (t) => {
    const machine = machineWith(t, ["apt-get", "dpkg-deb"]);
    const first = machine.run();
    assertBuilt(first);
    assert.deepEqual(systemInstalls(first), []);
    assert.ok(!existsSync(join(machine.home, "bin", "cmake")));
    const second = machine.run();
    assertBuilt(second);
    assert.deepEqual(second.callsTo("apt-get"), []);
  });

  test("with no apt, it takes CMake and Ninja from micromamba, or else names them", (t) => {
    assertBuilt(machineWith(t, ["micromamba"]).run());
    const { status, output } = machineWith(t, []).run();
    assert.equal(status, 1);
    assert.match(output, /package manager:\n {2}cmake ninja-build\n/);
  });

  test("in Git for Windows' shell, it points to WSL", (t) => {
    const machine = machineWith(t, BUILD_TOOLS);
    rmSync(join(machine.home, "bin", "uname"));
    machine.write("bin/uname", "#!/usr/bin/env bash\necho MINGW64_NT-10.0");
    assert.match(machine.run().output, /inside WSL/);
  });
});

test("the build asks for no CMake after 3.22", () => {
  assert.match(readFileSync(`${root}CMakeLists.txt`, "utf8"), /^cmake_minimum_required\(VERSION 3\.22\)/);
});
