// Safari's engine, as WebKitGTK. Neither Playwright nor Puppeteer can drive a stock one, so this speaks the
// few WebDriver commands that the tests need.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { eventually } from "./eventually.js";
import { onPath, virtualDisplay } from "./launch.js";

/** The `skip` option of a test that needs WebKit. */
export const withoutWebKit =
  !onPath("WebKitWebDriver") && "WebKitWebDriver is not on PATH; it comes with WebKitGTK, on Linux only";

export const KEYS = { control: "\uE009", backspace: "\uE003", right: "\uE014" };

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export async function launchWebKit() {
  const display = await virtualDisplay();
  const home = mkdtempSync(join(tmpdir(), "cuckoo-webkit-"));
  const port = await freePort();
  const env = { ...display.env, HOME: home, GDK_BACKEND: "x11", NO_AT_BRIDGE: "1" };
  const driver = spawn("WebKitWebDriver", [`--port=${port}`], { env, stdio: "ignore", detached: true });

  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, {
      method,
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(90_000),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }

  async function close() {
    // The browser's processes are in the driver's group.
    process.kill(-driver.pid, "SIGKILL");
    display.server.kill();
    await once(driver, "exit");
    rmSync(home, { recursive: true, force: true, maxRetries: 3 });
  }

  let sessionId;
  try {
    await eventually(() => send("GET", "status").catch(() => false));
    ({ sessionId } = await send("POST", "session", { capabilities: {} }));
  } catch (error) {
    await close();
    throw error;
  }
  const command = (path, body) => send(body ? "POST" : "GET", `session/${sessionId}/${path}`, body);
  const act = (source) => command("actions", { actions: [source] });
  const stroke = (type) => (value) => ({ type, value });
  await command("window/rect", { width: 1300, height: 900 });

  return {
    close,
    async goto(url) {
      // Otherwise, an address that differs only in its fragment would not load afresh.
      await command("url", { url: "about:blank" });
      await command("url", { url });
    },
    /** Calls a function in the page, and awaits what it returns. */
    evaluate: (action, ...args) =>
      command("execute/sync", { script: `return (${action})(...arguments)`, args }),
    click: ({ x, y }) =>
      act({
        type: "pointer",
        id: "mouse",
        actions: [
          { type: "pointerMove", x: Math.round(x), y: Math.round(y) },
          { type: "pointerDown", button: 0 },
          { type: "pointerUp", button: 0 },
        ],
      }),
    /** Holds these keys down together. */
    press: (...keys) =>
      act({
        type: "key",
        id: "keyboard",
        actions: [...keys.map(stroke("keyDown")), ...keys.toReversed().map(stroke("keyUp"))],
      }),
    screenshot: async () => Buffer.from(await command("screenshot"), "base64"),
  };
}
