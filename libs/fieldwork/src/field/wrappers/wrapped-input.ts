import { DestroyRef, ElementRef, inject, signal } from '@angular/core';
import {
  addWords,
  lazyCode,
  NATIVE_INPUT_WORDS,
  onLeave,
  type FormNode,
} from 'ngx-fieldwork/internal';

interface Aria {
  describedBy: string | null;
  labelledBy?: string | null;
  invalid: boolean;
  required?: boolean;
}

/**
 * For an effect: ties an element that is in no template of ours to a field. The returned function
 * undoes it, and leaves what the element's owner has set.
 */
export function wireAria(element: HTMLElement, aria: Aria): () => void {
  const undo: (() => void)[] = [];

  const edit = (name: string, change: (tokens: string[]) => string[]): void => {
    lazyCode()?.restoreDescription(element);
    const tokens = change(element.getAttribute(name)?.match(/\S+/g) ?? []);
    if (tokens.length) element.setAttribute(name, tokens.join(' '));
    else element.removeAttribute(name);
  };
  const addIds = (name: string, ids: string[]): void => {
    // A server render has left our ids from then in the attribute.
    edit(name, (tokens) => [
      ...ids,
      ...tokens.filter((id) => !/^fw-.*-(message|hint|label)$/.test(id)),
    ]);
    undo.push(() => edit(name, (tokens) => tokens.filter((id) => !ids.includes(id))));
  };
  const flag = (name: string, on: unknown): void => {
    if (!on) return;
    element.setAttribute(name, 'true');
    undo.push(() => element.removeAttribute(name));
  };

  addIds('aria-describedby', aria.describedBy?.split(' ') ?? []);
  if (aria.labelledBy) addIds('aria-labelledby', [aria.labelledBy]);
  flag('aria-invalid', aria.invalid);
  flag('aria-required', aria.required);
  return () => undo.forEach((step) => step());
}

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

/**
 * True from when focus enters an untouched widget until it leaves. A group is touched as soon as
 * one of its parts is, which is too early to complain about the whole. Call it in an injection context.
 */
export function firstVisit(node: () => FormNode | null): () => boolean {
  const visiting = signal(false);
  inject(ElementRef).nativeElement.addEventListener('focusin', () => {
    if (!node()?.touched()) visiting.set(true);
  });
  onLeave(() => visiting.set(false));
  return visiting;
}
