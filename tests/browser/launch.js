import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

export function onPath(...names) {
  const folders = process.env.PATH.split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

export function findProgram(...names) {
  const found = onPath(...names);
  if (!found) throw new Error(`None of these is on PATH: ${names.join(", ")}`);
  return found;
}

const CHROMIUMS = ["chromium", "chromium-browser", "google-chrome"];

/** The headless shell is the same engine with no window around it, so it opens a page in half the time. */
export const launchChromium = ({ preferShell = false } = {}) =>
  chromium.launch({
    executablePath:
      process.env.CHROMIUM ?? findProgram(...(preferShell ? ["chromium-headless-shell"] : []), ...CHROMIUMS),
    args: ["--enable-unsafe-swiftshader", "--disable-quic"],
  });

/** On Linux, Firefox and WebKit have WebGL only with a display, even a virtual one. */
export async function virtualDisplay() {
  if (process.platform !== "linux") return {};
  const server = spawn("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1400x1000x24"]);
  const [number] = await once(server.stdout, "data");
  return { server, env: { ...process.env, DISPLAY: `:${number.toString().trim()}` } };
}
