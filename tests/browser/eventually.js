import assert from "node:assert/strict";

/** Polls until `read()` gives something that passes, and returns it. */
export async function eventually(read, passes = Boolean, seconds = Number(process.env.PATIENCE ?? 30)) {
  const deadline = Date.now() + seconds * 1000;
  for (;;) {
    const value = await read();
    if (passes(value)) return value;
    assert.ok(Date.now() < deadline, `Never passed ${passes}; the last value was ${JSON.stringify(value)}`);
    await new Promise((resolve) => setTimeout(resolve, 25));
  }
}
