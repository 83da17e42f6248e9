import { computed, type Signal } from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import { tracked, watch } from 'ngx-fieldwork/internal';
import { subjectOf, viewsOf, type View } from '../field/views';
import type { Config } from '../messages/config';
import { errorTexts } from '../messages/wording';

/** A place in a form where something may be wrong. */
export interface Problem {
  readonly control: AbstractControl;
  /** Where it shows on the page, if it does. */
  readonly view?: View;
  /** Its most useful message, or `''` while nothing is wrong. */
  readonly text: Signal<string>;
}

/** A problem for each control, in page order. Those not on the page come last. Reactive. */
export function problemsOf(
  controls: readonly AbstractControl[],
  form: HTMLElement,
  config: Config,
): Problem[] {
  const problems = controls.map((control): Problem => {
    const views = viewsOf(control);
    const view = views.find(({ element }) => form.contains(element)) ?? views[0];
    return { control, view, text: computed(() => describe(control, view?.config ?? config, view)) };
  });
  return problems.sort(({ view: a }, { view: b }) => {
    if (!a || !b) return +!a - +!b;
    const position = a.element.compareDocumentPosition(b.element);
    return position & a.element.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
  });
}

function describe(control: AbstractControl, config: Config, view?: View): string {
  const { errors, disabled } = tracked(control);
  if (!errors || disabled || !watch(control).submitted) return '';
  return errorTexts(config, errors, subjectOf(config, control, view))[0] ?? '';
}
