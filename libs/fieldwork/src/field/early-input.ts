import { afterNextRender } from '@angular/core';

type Input = HTMLInputElement & Pick<HTMLSelectElement, 'options' | 'selectedIndex'>;

/**
 * Keeps what was entered into a server-rendered field before the scripts arrived. Call it as the
 * field is created: only a hydrating field has content by then, and it is yet to be overwritten.
 */
export function keepEarlyInput(element: HTMLElement): void {
  if (!element.firstElementChild) return;
  const inputs = [...element.querySelectorAll<Input>('input,textarea,select')];
  const entries = inputs.filter(wasEdited).map((input) => {
    const { value, checked, selectedIndex, selectionStart, selectionEnd } = input;
    // The option itself, as its index changes if a blank one is drawn while `ngModel` has no value yet.
    if (input.options)
      return { input, option: input.options[selectedIndex], state: { selected: true } };
    if (isToggle(input)) return { input, state: { checked } };
    if (input.type === 'file') return { input, state: {} };
    return {
      input,
      state: selectionStart === null ? { value } : { value, selectionStart, selectionEnd },
    };
  });
  if (!entries.length) return;

  // `ngModel` writes its first value in a microtask, and this one comes after it.
  afterNextRender(() =>
    queueMicrotask(() => {
      for (const { input, option, state } of entries) {
        Object.assign(option ?? input, state);
        for (const type of ['input', 'change'])
          input.dispatchEvent(new Event(type, { bubbles: true }));
      }
    }),
  );
}

function isToggle({ type }: Input): boolean {
  return type === 'checkbox' || type === 'radio';
}

function wasEdited(input: Input): boolean {
  if (input.options) {
    return (
      input.selectedIndex !==
      Math.max(
        [...input.options].findIndex((o) => o.defaultSelected),
        0,
      )
    );
  }
  if (isToggle(input)) {
    return input.checked !== input.defaultChecked && (input.checked || input.type === 'checkbox');
  }
  // These two make up a value when they are given none.
  return (
    input.value !== input.defaultValue && (!!input.defaultValue || !/range|color/.test(input.type))
  );
}
