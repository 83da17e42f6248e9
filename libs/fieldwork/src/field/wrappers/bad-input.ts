import { DestroyRef, ElementRef, inject } from '@angular/core';
import { addWords, NATIVE_INPUT_WORDS, type FormNode } from 'ngx-fieldwork/internal';

const CAUSES: Record<string, string> = {
  number: 'numeric',
  time: 'time',
  'datetime-local': 'fwDateTime',
};

/**
 * A native number, date or time input reports no value at all while it is half filled in. This makes
 * that a parse error, and gives a function that looks again. Call it in an injection context.
 */
export function refuseBadInput(node: () => FormNode | null): () => void {
  addWords(NATIVE_INPUT_WORDS);
  const host: HTMLElement = inject(ElementRef).nativeElement;
  let refused: FormNode | null = null;

  const release = (): void => {
    refused?.setEntry(undefined);
    refused = null;
  };
  const look = (): void => {
    release();
    const input = [...host.querySelectorAll('input')].find(({ validity }) => validity.badInput);
    if (!input || !(refused = node())) return;
    refused.markDirty();
    refused.setEntry({
      kind: 'native',
      causes: { [CAUSES[input.type] ?? 'date']: true },
      value: refused.value(),
      isThere: () => input.validity.badInput,
      isEcho: () => true,
    });
  };

  host.addEventListener('input', look);
  // From empty to half a date the value does not change, so there is no `input` event.
  host.addEventListener('blur', look, true);
  inject(DestroyRef).onDestroy(release);
  return look;
}
