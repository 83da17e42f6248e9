import {
  assertInInjectionContext,
  computed,
  inject,
  type Injector,
  type Signal,
} from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import { errorsOf, same, viewsOf } from 'ngx-fieldwork/internal';
import type { Messages } from '../messages/catalog';
import { CONFIG } from '../messages/config';
import { errorTexts } from '../messages/wording';
import { subjectOf, type WordedView } from './subject';

/**
 * A control's errors in the catalog's words, the most useful first, for a toast or a table cell.
 * They do not wait to be due: the list is empty only if there is no error. Without `label` and
 * `messages`, those of the control's field are used.
 *
 * @example
 * readonly problems = errorMessages(form.controls.email, { label: 'Email' });
 */
export function errorMessages(
  control: AbstractControl | (() => AbstractControl),
  options: { label?: string | (() => string); messages?: Messages; injector?: Injector } = {},
): Signal<readonly string[]> {
  const { label, messages, injector } = options;
  if (!injector) assertInInjectionContext(errorMessages);
  const config = injector?.get(CONFIG) ?? inject(CONFIG);

  return computed(
    () => {
      const current = typeof control === 'function' ? control() : control;
      const errors = errorsOf(current);
      if (!errors || current.disabled) return [];
      const subject = subjectOf(config, current, viewsOf(current)[0] as WordedView | undefined);
      return errorTexts(config, errors, {
        ...subject,
        label: (typeof label === 'function' ? label() : label) ?? subject.label,
        messages: messages ?? subject.messages,
      });
    },
    { equal: same },
  );
}
