import { signal } from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import { bump } from '../state/bump';

/** How the form and its summary reach an input. */
export interface Reachable {
  /** The id that a link to the control points at. */
  anchor(): string;
  focus(options?: FocusOptions): void;
  /** Hands the control whatever was typed and has not reached it yet. */
  flush?(): void;
}

/** Something on the page that shows a control's errors. */
export interface View {
  readonly element: HTMLElement;
  readonly source: Reachable;
}

/** Bubbles from a view that is about to be focused, so that what hides it can open. */
export const REVEAL = 'fw-reveal';

/** What the summary calls each row of a repeater. The functions are reactive. */
export const rowNames: WeakMap<AbstractControl, () => string> = new WeakMap();

const registry = new WeakMap<AbstractControl, readonly View[]>();
/** One signal for all: views come and go seldom, and a signal for each control is dear. */
const changes = /* @__PURE__ */ signal(0);

/** The views of a control, fields before bare error lists. Reactive. */
export function viewsOf(control: AbstractControl): readonly View[] {
  changes();
  return registry.get(control) ?? [];
}

export function addView(control: AbstractControl, view: View, isField: boolean): void {
  update(control, (all) => (isField ? [view].concat(all) : all.concat(view)));
}

export function removeView(control: AbstractControl, view: View): void {
  update(control, (all) => all.filter((other) => other !== view));
}

function update(
  control: AbstractControl,
  change: (views: readonly View[]) => readonly View[],
): void {
  registry.set(control, change(registry.get(control) ?? []));
  bump(changes);
}

/** Moves what is typed, but still held by a field, into these controls. */
export function flushViews(controls: readonly AbstractControl[]): void {
  for (const control of controls) viewsOf(control).forEach(({ source }) => source.flush?.());
}

/** Focuses a view and brings its label into sight with it. */
export function reveal({ element, source }: View): void {
  element.dispatchEvent(new Event(REVEAL, { bubbles: true }));
  for (let fold; (fold = element.closest('details:not([open])'));) fold.setAttribute('open', '');
  element.scrollIntoView?.({ block: 'nearest' });
  source.focus();
}
