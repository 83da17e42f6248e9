/**
 * Puts these texts into a field's inputs, in order. A `[value]` binding is not enough: when the app
 * undoes an edit at once, the binding sees no change, and the typed text would stay.
 */
export function rewriteInputs(field: HTMLElement, texts: readonly string[]): void {
  const inputs = field.querySelectorAll<HTMLInputElement>('input.fw-input');
  texts.forEach((text, at) => {
    const input = inputs[at];
    if (input && input.value !== text) input.value = text;
  });
}
