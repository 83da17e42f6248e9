import {
  assertInInjectionContext,
  computed,
  inject,
  type Injector,
  type Signal,
} from '@angular/core';
import { AbstractControl } from '@angular/forms';
import { nodeOf, placesOf, same, type SignalField } from 'ngx-fieldwork/internal';
import type { Messages } from '../messages/catalog';
import { CONFIG } from '../messages/config';
import { nodeErrorTexts } from '../messages/wording';
import { Feedback } from './feedback';

/**
 * The errors of a control, or of a field of Signal Forms, in the catalog's words, the most useful first, for a toast or a table cell.
 * They do not wait to be due: the list is empty only if there is no error. Without `label` and
 * `messages`, those of the control's field are used.
 *
 * @example
 * readonly problems = errorMessages(form.controls.email, { label: 'Email' });
 */
export function errorMessages(
  control: AbstractControl | (() => AbstractControl) | SignalField,
  options: { label?: string | (() => string); messages?: Messages; injector?: Injector } = {},
): Signal<readonly string[]> {
  const { label, messages, injector } = options;
  if (!injector) assertInInjectionContext(errorMessages);
  const config = injector?.get(CONFIG) ?? inject(CONFIG);

  return computed(
    () => {
      const current = typeof control === 'function' ? control() : control;
      const node = nodeOf(current instanceof AbstractControl ? current : (control as SignalField));
      const [place] = placesOf(node);
      const wording = place instanceof Feedback ? place.wording() : {};
      return nodeErrorTexts(config, node, {
        ...wording,
        label: (typeof label === 'function' ? label() : label) ?? wording.label,
        messages: messages ?? wording.messages,
      });
    },
    { equal: same },
  );
}
