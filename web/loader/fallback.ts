// A classic script, for the two things that the module script cannot do.
const own = document.currentScript as HTMLScriptElement;

// Before the app's page is first painted in a frame, it takes the colour scheme that the element will give it
// (see web/element/appearance). Otherwise a browser shows a white sheet on a dark page while the app loads.
if (top !== self && !own.defer) {
  const linked = /[#?&]theme=(light|dark)\b/.exec(location.href)?.[1];
  document.documentElement.style.colorScheme = frameElement
    ? getComputedStyle(frameElement).colorScheme
    : (linked ?? "");
}

// A module script loads neither from file:// nor in a sandboxed frame whose server sends no CORS header.
// By this event it has been tried, and the standalone build takes its place if it failed.
addEventListener("DOMContentLoaded", () => {
  if (customElements.get("cuckoo-sudoku")) return;
  const script = document.createElement("script");
  script.src = new URL("cuckoo-sudoku.standalone.js", own.src).href;
  document.head.append(script);
});
