import { inject } from '@angular/core';
import type { Messages } from './catalog';
import { CONFIG } from './config';
import type { ErrorPayloads, TextPayloads } from './payloads';
import { textFor } from './wording';

type Payloads = TextPayloads & ErrorPayloads;

/**
 * A function that gives the catalog's words for one key, for a component of your own. Called in a
 * template or a `computed`, it follows the language.
 *
 * @example
 * protected readonly text = injectText(); // {{ text('ui.next') }}
 */
export function injectText(
  messages?: () => Messages | undefined,
): <K extends keyof Payloads>(key: K, payload?: Payloads[K], label?: string) => string {
  const config = inject(CONFIG);
  return (key, payload, label = '') =>
    textFor(config, key, { label, messages: messages?.() }, payload);
}
