import type { AppState, Remedy } from "./state.ts";

export class RemediableError extends Error {
  constructor(
    message: string,
    readonly remedy: Remedy,
  ) {
    super(message);
  }
}

/** Holds the state and tells listeners when it is replaced. */
export class Model {
  #listeners = new Set<() => void>();

  constructor(public state: AppState) {}

  update(changes: Partial<AppState>): void {
    const keys = Object.keys(changes) as (keyof AppState)[];
    if (keys.every((key) => changes[key] === this.state[key])) return;
    this.state = { ...this.state, ...changes };
    for (const listener of [...this.#listeners]) listener();
  }

  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Resolves as soon as the state meets the condition, which it may do already. */
  until(isMet: (state: AppState) => boolean): Promise<void> {
    return new Promise((resolve) => {
      const check = () => {
        if (!isMet(this.state)) return;
        unsubscribe();
        resolve();
      };
      const unsubscribe = this.subscribe(check);
      check();
    });
  }

  inform(text: string, remedy?: Remedy): void {
    this.update({ notice: { kind: "info", text, remedy } });
  }

  /** Appends sentences to the info notice on screen, or starts one. Empty sentences are left out. */
  informFurther(...sentences: string[]): void {
    const { notice } = this.state;
    const earlier = notice?.kind === "info" ? notice : undefined;
    const text = [earlier?.text, ...sentences].filter(Boolean).join(" ");
    if (sentences.some(Boolean)) this.update({ notice: { ...earlier, kind: "info", text } });
  }

  /** Shows an error, unless it only says that the work was cancelled. */
  readonly report = (error: unknown): void => {
    if (isAbort(error)) return;
    const kept = error instanceof Error && error.name === "WorkerFailure";
    const text = error instanceof Error ? error.message : String(error);
    this.update({
      notice: {
        kind: "error",
        text: kept ? `${text} Your puzzle is kept; carry on to restart it.` : text,
        ...(error instanceof RemediableError && { remedy: error.remedy }),
        ...(error instanceof Error && error.name === "ScriptError" && { isOfScript: true }),
      },
    });
  };
}

export const isAbort = (error: unknown): boolean =>
  error instanceof DOMException && error.name === "AbortError";
