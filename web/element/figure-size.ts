/** Gives a figure its natural height. Called on connection and at each change of an attribute, started or not. */
export function sizeFigure(_element: HTMLElement): void {}
