import { computed, Directive } from '@angular/core';
import { addWords, DATE_WORDS, DateCodec, dayOf, FieldAccessor } from 'ngx-fieldwork/internal';
import type { Reading } from '../text-entry';
import { InputReader } from './input-reader';

/**
 * Reads and writes any text input as `fw-date-field` does. The control holds `YYYY-MM-DD`, or `''`.
 *
 * @example
 * <input matInput fwDate [formControl]="born" />
 */
@Directive({
  selector: 'input[fwDate]',
  providers: [{ provide: FieldAccessor, useExisting: FwDate }],
})
export class FwDate extends InputReader<string> {
  readonly #codec = computed(() => new DateCodec(this.locale()));

  constructor() {
    super();
    addWords(DATE_WORDS);
  }

  /** @internal */
  protected codec(): DateCodec {
    return this.#codec();
  }

  /** @internal */
  protected parse(text: string): Reading<string> {
    return this.codec().parse(text);
  }

  /** @internal */
  protected textFor(value: unknown): string | undefined {
    return this.codec().format(dayOf(value));
  }
}
