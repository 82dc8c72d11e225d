// The module script. Naming these two files makes an author's bundler publish them with the rest.
import page from "#file/cuckoo-sudoku.html";
import script from "#file/cuckoo-sudoku.standalone.js";
import { type Asset, loadText } from "../asset.ts";
import { folderOf, type Home, ifLoadable } from "./home.ts";

const addressOf = (asset: Asset) => ifLoadable("url" in asset ? asset.url.href : undefined);

export default {
  folder: folderOf(import.meta.url, "cuckoo-sudoku.js") && folderOf(addressOf(page), page.name),
  page: addressOf(page),
  script: addressOf(script),
  scriptText: () => loadText(script),
} satisfies Home;
