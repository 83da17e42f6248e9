import type { AbstractControl } from '@angular/forms';
import {
  lineage,
  nameOf,
  notesOf,
  viewsOf,
  type Reachable,
  type View,
} from 'ngx-fieldwork/internal';
import type { Messages } from '../messages/catalog';
import type { Config, ShowErrors } from '../messages/config';
import { textFor, type Subject } from '../messages/wording';

/** What a directive tells its view. Each function is read reactively. */
export interface ViewSource extends Reachable {
  /** The control, once it is bound. */
  control(): AbstractControl | null;
  formatLimit?(limit: number): string;
  /** True while someone is on their first way through a widget of several parts. */
  visiting?(): boolean;
}

/** The inputs by which an app words a view. */
export interface ViewInputs {
  label(): string | undefined;
  messageLabel?(): string | undefined;
  messages(): Messages | undefined;
  showErrors(): ShowErrors | undefined;
}

/** A view that has words for its control. All that the core registers are. */
export interface WordedView extends View {
  readonly config: Config;
  readonly source: ViewSource;
  readonly inputs: ViewInputs;
  /** What messages call the control, if the directive was told. Reactive. */
  label(): string | undefined;
  /** The error that it shows, where it keeps that worded. Reactive. */
  shownError?(): string | undefined;
}

/** How messages speak of a control, in `view` or where it has none. Reactive. */
export function subjectOf(config: Config, control: AbstractControl, view?: WordedView): Subject {
  return {
    label: view?.label() || labelOf(config, control),
    messages: view?.inputs.messages(),
    formatLimit: view?.source.formatLimit,
    isList: Array.isArray(control.value),
    others: (key) =>
      notesOf(control).others?.[key]?.map((other) =>
        typeof other === 'string' ? toWords(other) : labelOf(config, other),
      ) ?? [textFor(config, 'ui.otherField', { label: '' })],
  };
}

function labelOf(config: Config, control: AbstractControl): string {
  for (const view of viewsOf(control) as WordedView[]) {
    const label = view.label();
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
