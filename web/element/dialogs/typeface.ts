import typeface from "#file/inter.woff2";
import { loadAsset } from "../../loader/asset.ts";

let requested = false;

/** The dialogs' typeface. A shadow root cannot declare one, so it joins the document's under our own name. */
export function loadTypeface(): void {
  if (requested) return;
  requested = true;
  loadAsset(typeface)
    .then((bytes) => new FontFace("Cuckoo Inter", bytes, { weight: "400 700" }).load())
    .then((face) => (document.fonts as FontFaceSet & Set<FontFace>).add(face))
    .catch(() => {}); // If it cannot be loaded, the system's typeface is used.
}
