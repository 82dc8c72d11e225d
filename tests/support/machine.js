// A made-up machine to try ./run on. Its PATH holds a few shell tools, git, and stand-ins that record their calls.
import { execFileSync, spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { root } from "./files.js";

const REAL = [
  "bash",
  "env",
  "dirname",
  "uname",
  "getconf",
  "sort",
  "head",
  "mkdir",
  "rm",
  "cp",
  "chmod",
  "git",
];
const NOBODY = 65534;
export const isRoot = process.getuid() === 0;

const realProgram = (name) => execFileSync("sh", ["-c", `command -v ${name}`], { encoding: "utf8" }).trim();

// What each stand-in does after recording its call. "Installing" copies a stand-in from the shelf.
const STAND_INS = {
  "c++": "",
  npm: "",
  node: "echo 20.19.0",
  cmake: "",
  ninja: "",
  python3: "",
  xz: "",
  emcc: "echo 3.1.58",
  emcmake: 'echo "emcmake is $0, with $EM_NODE_JS" >>"$HOME/calls"',
  sudo: '"$@"',
  "apt-get": `
    for word; do [[ $word != Dir::Cache=* ]] || cache=\${word#*=}; done
    [[ " $* " == *" install "* ]] || exit 0
    for word; do
      program=$HOME/shelf/\${word%-[bu]*}
      [[ -f $program ]] || continue
      if [[ $* == *--download-only* ]]; then cp "$program" "$cache/archives/\${program##*/}.deb"; else cp "$program" "$HOME/bin"; fi
    done`,
  "dpkg-deb":
    'name=${2##*/}; mkdir -p "$3/usr/bin"; cp "$2" "$3/usr/bin/${name%.deb}"; cp "$2" "$3/usr/bin/ctest"',
  micromamba:
    'mkdir -p "$5/bin"; cp "$HOME"/shelf/{emcc,emcmake,cmake,ninja} "$5/bin"; cp "$5"/bin/{cmake,ctest}',
  // As the real one, which installs under upstream/emscripten and whose `activate` writes .emscripten.
  emsdk: `
    cd "$(dirname "$0")"
    [[ ! -f $HOME/offline && $2 == 3.1.58 ]] || exit 1
    case $1 in
      install) mkdir -p upstream/emscripten && cp "$HOME"/shelf/{emcc,emcmake} upstream/emscripten ;;
      activate) [[ -d upstream ]] && : >.emscripten ;;
      *) exit 1 ;;
    esac`,
};

/** A machine with a compiler, git, Node and these programs. Its user is not root, unless `asRoot`. */
export function machineWith(t, programs, { asRoot = false } = {}) {
  const home = mkdtempSync(join(tmpdir(), "cuckoo machine "));
  t.after(() => rmSync(home, { recursive: true }));
  const write = (path, text) => {
    mkdirSync(dirname(join(home, path)), { recursive: true });
    writeFileSync(join(home, path), text, { mode: 0o755 });
  };
  for (const [name, body] of Object.entries(STAND_INS)) {
    const script = `#!/usr/bin/env bash\necho "${name} $*" >>"$HOME/calls"\n${body}\n`;
    write(`shelf/${name}`, script);
    if (["c++", "node", "npm", ...programs].includes(name)) write(`bin/${name}`, script);
    if (name === "emsdk") write("emsdk-repository/emsdk", script);
  }
  for (const name of REAL) symlinkSync(realProgram(name), join(home, "bin", name));
  for (const name of ["run", ".toolchain"])
    cpSync(root + name, join(home, "checkout", name), { recursive: true });
  write("checkout/package-lock.json", "");
  utimesSync(join(home, "checkout/package-lock.json"), 0, 0);
  write("checkout/node_modules/.package-lock.json", "");
  write(
    ".gitconfig",
    `[url "file://${home}/emsdk-repository"]\ninsteadOf = https://github.com/emscripten-core/emsdk\n[user]\nname = A\nemail = a@example.org\n`,
  );

  const dropsRoot = isRoot && !asRoot;
  if (dropsRoot) execFileSync("chown", ["-hR", `${NOBODY}:${NOBODY}`, home]);
  const options = {
    cwd: join(home, "checkout"),
    // Git may reach nothing but the stand-in repository.
    env: { HOME: home, PATH: join(home, "bin"), GIT_ALLOW_PROTOCOL: "file", SHELL: realProgram("bash") },
    encoding: "utf8",
    timeout: 60_000,
    ...(dropsRoot && { uid: NOBODY, gid: NOBODY }),
  };
  const publish =
    "cd ../emsdk-repository && git init -q && git add . && git commit -qm Release && git tag 3.1.58";
  execFileSync("bash", ["-c", publish], options);

  return {
    home,
    write,
    /** Runs `./run wasm`. With an `answer`, it has a terminal, at which that is typed. */
    run({ answer, env } = {}) {
      const log = join(home, "calls");
      rmSync(log, { force: true });
      const [program, ...values] =
        answer === undefined ? ["./run", "wasm"] : [realProgram("script"), "-qec", "./run wasm", "/dev/null"];
      // With no terminal, a "y" that happens to be on standard input is nobody's answer.
      const input = `${answer ?? "y"}\n`;
      const { status, stdout, stderr } = spawnSync(program, values, {
        ...options,
        input,
        env: { ...options.env, ...env },
      });
      const calls = existsSync(log) ? readFileSync(log, "utf8").trim().split("\n") : [];
      return {
        status,
        output: stdout + stderr,
        callsTo: (name) => calls.filter((call) => call.startsWith(`${name} `)),
      };
    },
  };
}
