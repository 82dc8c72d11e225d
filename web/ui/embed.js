// Writes the definitions for embedded.hpp: node embed.js OUTPUT SHADER...
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename } from "node:path";
import subsetFont from "subset-font";

const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));
const HEADER = readFileSync(new URL("style/appearance.hpp", import.meta.url), "utf8");
const CHARACTERS = ASCII + /kExtraCharacters = "(.+)"/.exec(HEADER)[1];
const LINE_OVER_EM = Number(/kLineOverEm = ([\d.]+)/.exec(HEADER)[1]);
const CAPITAL_OVER_EM = 0.727;

// Dear ImGui's line is exactly as tall as the font's ascent and descent. These make it 1.4 em, which reads
// well in a paragraph, with the capitals in its middle.
function setLineHeight(font) {
  const table = (tag) => font.readUInt32BE(font.indexOf(tag) + 8);
  const em = font.readUInt16BE(table("head") + 18);
  const ascent = Math.round((em * (LINE_OVER_EM + CAPITAL_OVER_EM)) / 2);
  font.writeInt16BE(ascent, table("hhea") + 4);
  font.writeInt16BE(ascent - Math.round(em * LINE_OVER_EM), table("hhea") + 6);
}

async function font(name, weight) {
  const file = createRequire(import.meta.url).resolve(`inter-ui/web/Inter-${weight}.woff2`);
  const bytes = await subsetFont(readFileSync(file), CHARACTERS, {
    targetFormat: "truetype",
    noHinting: true,
    keepFeatures: [],
    dropTables: ["GSUB", "GPOS", "GDEF", "STAT", "name", "post", "OS/2", "gasp"],
  });
  setLineHeight(bytes);
  return `static const unsigned char ${name}Bytes[] = {${bytes.join(",")}};
const std::span<const unsigned char> ${name}{${name}Bytes};`;
}

function shader(file) {
  const name = basename(file, ".glsl").replace(/^./, (letter) => letter.toUpperCase());
  const source = readFileSync(file, "utf8").replace(/\/\/.*|^ +/gm, "");
  return `const char* const k${name}Shader = ${JSON.stringify(source)};`;
}

const [output, ...shaders] = process.argv.slice(2);
const parts = [
  await font("kRegularFont", "Regular"),
  await font("kBoldFont", "SemiBold"),
  ...shaders.map(shader),
];
writeFileSync(output, `#include "web/ui/embedded.hpp"\nnamespace sudoku::ui {\n${parts.join("\n")}\n}\n`);
