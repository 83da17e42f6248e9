import { signal, untracked, type WritableSignal } from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import { lineage, nameOf, notesOf } from 'ngx-fieldwork/internal';
import type { Messages } from '../messages/catalog';
import type { Config, ShowErrors } from '../messages/config';
import { textFor, type Subject } from '../messages/wording';

/** What a directive tells its view. Each function is read reactively. */
export interface ViewSource {
  /** The control, once it is bound. */
  control(): AbstractControl | null;
  /** What messages call the control, if the directive was told. */
  label(): string | undefined;
  messages(): Messages | undefined;
  showErrors(): ShowErrors | undefined;
  /** The id that a link to the control points at. */
  anchor(): string;
  focus(options?: FocusOptions): void;
  /** Hands the control whatever was typed and has not reached it yet. */
  flush?(): void;
  formatLimit?(limit: number): string;
  /** True while someone is on their first way through a widget of several parts. */
  visiting?(): boolean;
}

/** Something on the page that shows a control's errors. */
export interface View {
  readonly element: HTMLElement;
  readonly config: Config;
  readonly source: ViewSource;
}

const registry = new WeakMap<AbstractControl, WritableSignal<readonly View[]>>();

function entry(control: AbstractControl): WritableSignal<readonly View[]> {
  const views = registry.get(control) ?? signal([]);
  registry.set(control, views);
  return views;
}

/** The views of a control, fields before bare error lists. Reactive. */
export function viewsOf(control: AbstractControl): readonly View[] {
  return entry(control)();
}

/** Registers a view until the returned function is called. */
export function addView(control: AbstractControl, view: View, isField: boolean): () => void {
  const views = entry(control);
  untracked(() => views.update((all) => (isField ? [view, ...all] : [...all, view])));
  return () => untracked(() => views.update((all) => all.filter((other) => other !== view)));
}

/** How messages speak of a control, in `view` or where it has none. Reactive. */
export function subjectOf(config: Config, control: AbstractControl, view?: View): Subject {
  return {
    label: view?.source.label() || labelOf(config, control),
    messages: view?.source.messages(),
    formatLimit: view?.source.formatLimit,
    isList: Array.isArray(control.value),
    others: (key) =>
      notesOf(control).others?.[key]?.map((other) =>
        typeof other === 'string' ? toWords(other) : labelOf(config, other),
      ) ?? [textFor(config, 'ui.otherField', { label: '' })],
  };
}

/** Focuses a view and brings its label into sight with it. */
export function reveal(view: View): void {
  for (let fold; (fold = view.element.closest('details:not([open])'));) {
    fold.setAttribute('open', '');
  }
  view.element.scrollIntoView?.({ block: 'nearest' });
  view.source.focus();
}

function labelOf(config: Config, control: AbstractControl): string {
  for (const view of viewsOf(control)) {
    const label = view.source.label();
    if (label) return label;
  }
  // A row of an array has only a number, so it goes by the array's name.
  for (const step of lineage(control)) {
    const name = nameOf(step);
    if (name && isNaN(+name)) return toWords(name);
  }
  return textFor(config, 'controls' in control ? 'ui.thisForm' : 'ui.thisField', { label: '' });
}

/** `firstName` and `first_name` become "First name". */
function toWords(name: string): string {
  return name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/[-_./]+/g, ' ')
    .trim()
    .toLowerCase()
    .replace(/^./u, (first) => first.toUpperCase());
}
