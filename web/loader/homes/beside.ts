// The module script. Naming these two files makes an author's bundler publish them with the rest.
import page from "#file/cuckoo-sudoku.html";
import script from "#file/cuckoo-sudoku.standalone.js";
import { type Asset, loadText } from "../asset.ts";
import { folderOf, type Home, ifLoadable } from "./home.ts";

const addressOf = (asset: Asset) => ifLoadable("url" in asset ? asset.url.href : undefined);

// In our own build this code is in a file named part-HASH.js. Under any other name, an author's bundler has
// taken it in, and the rest of the site is not beside it.
const keepsItsName = /\/part-[A-Z\d]{8}\.js$/.test(new URL(import.meta.url).pathname);

export default {
  folder: keepsItsName ? folderOf(addressOf(page), page.name) : undefined,
  page: addressOf(page),
  script: addressOf(script),
  scriptText: () => loadText(script),
} satisfies Home;
