// HTML for an author to paste into a page of their own.

const ENTITIES: Record<string, string> = { "&": "&amp;", '"': "&quot;", "<": "&lt;", ">": "&gt;" };

/** Escapes text for HTML. The result is ASCII, so it reads the same whatever encoding the author's page has. */
export const escaped = (text: string): string =>
  text.replace(/[&"<>]|[^ -~]/gu, (symbol) => ENTITIES[symbol] ?? `&#${symbol.codePointAt(0)};`);

/** A classic script, since a module script loads from another origin only with a CORS header. */
export const scriptAt = (address: string): string => `<script defer src="${escaped(address)}"></script>`;

/**
 * A square picture as an `<img>` that needs no other file. Feed readers often strip an inline `<svg>`, and
 * some leave its digits behind as text. The SVG must be ASCII.
 */
export const imageTag = (svg: string, description: string): string =>
  `<img width="320" height="320" alt="${escaped(description)}" src="data:image/svg+xml;base64,${btoa(svg)}" />`;

/**
 * The element's tag, around a fallback that shows where scripts do not run. The opening tag has a line to
 * itself, because only then does Markdown treat it as a block of HTML.
 */
export function elementTag(attributes: Iterable<readonly [string, string]>, fallback = ""): string {
  const written = [...attributes].map(([name, value]) => ` ${name}="${escaped(value)}"`);
  return `<cuckoo-sudoku${written.join("")}>\n${fallback && `${fallback}\n`}</cuckoo-sudoku>`;
}

/** A sentence on where a snippet with this address does not work, or nothing if it works everywhere. */
export function limitOf(address: string): string {
  const { protocol, hostname } = new URL(address);
  if (protocol === "file:") return "This address is a file on this computer, which no web page may load.";
  if (/^(127\.[\d.]+|\[::1\]|0\.0\.0\.0|(.+\.)?localhost)$/.test(hostname))
    return "This address works only on this computer, while its server runs.";
  return protocol === "http:" ? "This address is http, which a page served by https may not load." : "";
}
