import { autocompletion, closeBrackets, type CompletionContext } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { javascriptLanguage, localCompletionSource } from "@codemirror/lang-javascript";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { EditorState, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import reference from "#script-reference";

const markFault = StateEffect.define<number>();
const FAULTY = Decoration.line({ class: "faulty" });

/** The line of the latest error, until the text is next changed. */
const faultyLine = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { docChanged, effects }) {
    const effect = effects.find((each) => each.is(markFault));
    return effect ? Decoration.set(FAULTY.range(effect.value)) : docChanged ? Decoration.none : marks;
  },
  provide: (field) => EditorView.decorations.from(field),
});

function completeMember(context: CompletionContext) {
  const typed = context.matchBefore(/\b(search|\w*[eE]gg)\.\w*/);
  if (!typed) return null;
  const members = typed.text.startsWith("search.") ? reference.search : reference.egg;
  return {
    from: typed.from + typed.text.indexOf(".") + 1,
    options: members.map(({ name, call, description }) => ({
      label: name,
      detail: call.slice(name.length),
      info: description,
    })),
    validFor: /^\w*$/,
  };
}

/** CodeMirror, set up for a script. */
export class CodeView {
  readonly #view: EditorView;

  constructor(
    parent: HTMLElement,
    private readonly events: { onChange: () => void; onRun: () => void },
  ) {
    this.#view = new EditorView({ parent, root: parent.getRootNode() as ShadowRoot });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Opens another text, with a history of its own. */
  open(doc: string): void {
    const { onChange, onRun } = this.events;
    const run = { key: "Mod-Enter", run: () => (onRun(), true) };
    const extensions = [
      javascriptLanguage,
      autocompletion({ override: [completeMember, localCompletionSource], icons: false }),
      syntaxHighlighting(classHighlighter),
      [
        lineNumbers(),
        history(),
        bracketMatching(),
        closeBrackets(),
        indentOnInput(),
        EditorView.lineWrapping,
      ],
      keymap.of([run, ...defaultKeymap, ...historyKeymap, indentWithTab]),
      faultyLine,
      EditorView.contentAttributes.of({
        "aria-label": "The script. Press Escape and then Tab to leave it.",
        tabindex: "0",
      }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
    ];
    this.#view.setState(EditorState.create({ doc, extensions }));
  }

  showFault(line: number): void {
    const { doc } = this.#view.state;
    const { from } = doc.line(Math.min(line, doc.lines));
    this.#view.dispatch({ effects: [markFault.of(from), EditorView.scrollIntoView(from, { yMargin: 60 })] });
  }

  focus(): void {
    this.#view.focus();
  }

  dispose(): void {
    this.#view.destroy();
  }
}
