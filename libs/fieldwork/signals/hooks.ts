import { untracked } from '@angular/core';
import type { FormRoot } from '@angular/forms/signals';

// Signal Forms has no events, so these are its two members that the kit takes over, each on one
// instance. `npm run check:install` tries them on each supported major.

/** Calls `then` after each call of a method of a field's state, until the result is called. */
export function after(
  state: object,
  method: 'markAsTouched' | 'reset',
  then: () => void,
): () => void {
  const original = Reflect.get(state, method);
  Reflect.set(state, method, (...args: unknown[]) => {
    original.apply(state, args);
    untracked(then);
  });
  return () => Reflect.set(state, method, original);
}

/**
 * Has `handle` answer the form's `submit` event in place of Angular's directive, which drops what the
 * action throws and knows no steps. Other listeners still hear the event.
 */
export function replaceSubmit(
  directive: FormRoot<unknown> | null,
  handle: (event: Event, angulars: () => void) => unknown,
): void {
  if (!directive) return;
  const original = Reflect.get(directive, 'onSubmit');
  Reflect.set(directive, 'onSubmit', (event: Event) => {
    handle(event, () => original.call(directive, event));
  });
}
