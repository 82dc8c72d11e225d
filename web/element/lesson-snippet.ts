// Fills in a lesson's "Put the first figure in your own page". Only the browser knows where the site is.
import { make } from "../dom/elements.ts";
import { elementTag, limitOf, scriptAt } from "../dom/snippet.ts";

const script = new URL("../cuckoo-sudoku.standalone.js", location.href).href;
const attributes = [...document.querySelector("cuckoo-sudoku")!.attributes];
const snippet = `${scriptAt(script)}\n${elementTag(attributes.map(({ name, value }) => [name, value]))}`;

const source = document.querySelector(".source")!;
source.append(make("pre", {}, make("code", {}, snippet)));
const limit = limitOf(script);
if (limit) {
  const app = make("a", { href: "../index.html" }, "the app");
  const advice = "Publish the app's folder and copy the snippet there. Or use Embed in ";
  source.append(make("p", {}, `${limit} ${advice}`, app, ", which offers a snippet that needs no address."));
}
