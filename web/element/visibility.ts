const listeners = new WeakMap<Element, (visible: boolean) => void>();
// One observer reports its elements in the order in which they came, so the first of a page starts first.
// Several observers would report in any order.
let observer: IntersectionObserver | undefined;

export function watchVisibility(element: Element, onChange: (visible: boolean) => void): void {
  observer ??= new IntersectionObserver((entries) => {
    const latest = new Map(entries.map(({ target, isIntersecting }) => [target, isIntersecting]));
    for (const [target, visible] of latest) listeners.get(target)?.(visible);
  });
  listeners.set(element, onChange);
  observer.observe(element);
}

export function unwatchVisibility(element: Element): void {
  listeners.delete(element);
  observer?.unobserve(element);
}
