// Frameworks set properties where HTML has attributes: React and Vue when the element has one of that name,
// Angular and Lit always. So each attribute has a property that writes it.
import { ATTRIBUTES, SWITCHES } from "./attributes.ts";
import { isOn, OWN_SWITCHES } from "./own-attributes.ts";

const camelCase = (name: string) => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** Each property's attribute. `max-iterations` has a property of that name, and `maxIterations` too. */
const PROPERTIES = new Map(ATTRIBUTES.flatMap((name) => [[name, name] as const, [camelCase(name), name]]));

/** The attribute's text for a value, or null for no attribute. */
function textOf(attribute: string, value: unknown): string | null {
  // A link's switch may be on by default, so leaving it out would not turn it off.
  if (value === false && SWITCHES.includes(attribute)) return "false";
  if (value === false || value === null || value === undefined) return null;
  if (value === true) return "";
  if (attribute === "set" && typeof value === "object" && !Array.isArray(value))
    return Object.entries(value)
      .map((pair) => pair.join("="))
      .join(" ");
  return (value as { toString(): string }).toString();
}

export function defineProperties(prototype: HTMLElement): void {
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
    if (!PROPERTIES.has(property)) continue;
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
