// Frameworks set properties where HTML has attributes: React and Vue when the element has one of that name,
// Angular and Lit always. So each attribute has a property that writes it.
import { ATTRIBUTES, MAY_BE_BARE, SWITCHES } from "./attributes.ts";
import { isOn, OWN_SWITCHES } from "./own-attributes.ts";
import { wordFor } from "./wrong-values.ts";

const camelCase = (name: string) => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** Each property's attribute. `max-iterations` has a property of that name, and `maxIterations` too. */
const PROPERTIES = new Map(ATTRIBUTES.flatMap((name) => [[name, name] as const, [camelCase(name), name]]));

/** Whether the attribute means something with no value, so that its property may be `true`. */
const mayBeBare = (attribute: string) => [...MAY_BE_BARE, ...OWN_SWITCHES].includes(attribute);

const isCollection = (value: unknown): value is Iterable<unknown> =>
  Array.isArray(value) || value instanceof Set;

/** The attribute's text for a value, or null for no attribute. */
function textOf(attribute: string, value: unknown): string | null {
  // Some switches are on by default, as autoplay is in a loop, so removing the attribute would not turn them
  // off.
  if (value === false && [...SWITCHES, "autoplay"].includes(attribute)) return "false";
  if (value === false || value === null || value === undefined) return null;
  if (value === true && mayBeBare(attribute)) return "";
  const word = (item: unknown): string =>
    isCollection(item) ? Array.from(item, (each) => word(each ?? "")).join() : wordFor(attribute, item);
  // An empty list of controls means none, where the bare attribute would mean the usual ones.
  if (isCollection(value)) return word(value) || (mayBeBare(attribute) ? null : "");
  if (attribute !== "set" || typeof value !== "object") return word(value);
  const pairs = value instanceof Map ? [...value] : Object.entries(value);
  return pairs.map((pair) => pair.map((part) => wordFor("", part)).join("=")).join(" ");
}

/** The class's own methods, which a template may take for attributes, as in `<cuckoo-sudoku play>`. */
const METHODS = new Set<string>();

/**
 * Keeps a template from overwriting a method with a value. A function may still replace it, as a test's spy
 * does.
 */
function guardMethod(prototype: HTMLElement, name: string, method: unknown): void {
  METHODS.add(name);
  Object.defineProperty(prototype, name, {
    configurable: true,
    get: () => method,
    set(this: HTMLElement, value: unknown) {
      if (typeof value === "function") {
        Object.defineProperty(this, name, { value, configurable: true, writable: true });
      } else if (value !== undefined && value !== null) {
        console.error(
          `The element's ${name} is a method, and cannot be set. Its attributes are: ${ATTRIBUTES.join(", ")}.`,
        );
      }
    },
  });
}

export function defineProperties(prototype: HTMLElement): void {
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    const isOurs = !/^constructor$|Callback$|EventListener$/.test(name) && !PROPERTIES.has(name);
    if (typeof value === "function" && isOurs) guardMethod(prototype, name, value);
  }
  for (const [property, attribute] of PROPERTIES) {
    // `step` is a method too. Reading it gives the method, and writing it sets the attribute.
    const method: unknown = Object.getOwnPropertyDescriptor(prototype, property)?.value;
    Object.defineProperty(prototype, property, {
      configurable: true,
      get(this: HTMLElement) {
        return (
          method ?? (OWN_SWITCHES.includes(attribute) ? isOn(this, attribute) : this.getAttribute(attribute))
        );
      },
      set(this: HTMLElement, value: unknown) {
        const text = textOf(attribute, value);
        if (text === null) this.removeAttribute(attribute);
        else this.setAttribute(attribute, text);
      },
    });
  }
}

/** A property that was set before the element was defined hides the class's own, so it is set again. */
export function adoptEarlyProperties(element: HTMLElement): void {
  for (const [property, value] of Object.entries(element)) {
    if (!PROPERTIES.has(property) && !METHODS.has(property)) continue;
    Reflect.deleteProperty(element, property);
    Reflect.set(element, property, value);
  }
}

/** Until the element is defined, React and Vue write `maxIterations` as an attribute, which HTML puts in lower case. */
export function adoptEarlyAttributes(element: HTMLElement): void {
  for (const [property, attribute] of PROPERTIES) {
    const text = element.getAttribute(property);
    if (property === attribute || text === null) continue;
    element.removeAttribute(property);
    element.setAttribute(attribute, text);
  }
}
