import { make } from "./elements.ts";

/** Hands the user a file. Characters that a file name cannot hold become hyphens. */
export function download(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  make("a", { href, download: name.replace(/[^\p{L}\p{N}._-]+/gu, "-") }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Returns false if the clipboard is denied; the caller then shows the text to copy by hand.
 * Safari allows copying only during the click itself. For text that takes time to make, call this at once
 * with its promise, and await nothing first. If that promise rejects, so does this one.
 */
export async function copyText(text: string | Promise<string>): Promise<boolean> {
  if (typeof text !== "string" && isSafarisEngine() && (await succeeds(() => copyWhenMade(text))))
    return true;
  const made = await text;
  return succeeds(() => navigator.clipboard.writeText(made));
}

// No feature test tells how long after a click a browser still allows copying, so this reads the user agent.
// Chromium's also says "AppleWebKit".
const isSafarisEngine = () =>
  /AppleWebKit/.test(navigator.userAgent) && !/Chrome\//.test(navigator.userAgent);

function copyWhenMade(text: Promise<string>): Promise<void> {
  const blob = text.then((made) => new Blob([made], { type: "text/plain" }));
  // A browser that denies the clipboard never reads this promise, and copyText reports its failure anyway.
  blob.catch(() => {});
  return navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
}

async function succeeds(action: () => Promise<void>): Promise<boolean> {
  try {
    await action();
    return true;
  } catch {
    return false;
  }
}
