import { booleanAttribute, computed, Directive, input } from '@angular/core';
import { FieldAccessor } from 'ngx-fieldwork/internal';
import { codecFor, optionalNumber, textOfNumber } from '../number/codec-for';
import type { NumberCodec } from '../number/number-codec';
import { OwnSeparators } from '../number/own-separators';
import type { Reading } from '../text-entry';
import { InputReader } from './input-reader';

/**
 * Reads and writes any text input as `fw-number-field` does. The control holds a number, or null.
 *
 * @example
 * <input matInput fwNumber currency="EUR" [formControl]="price" />
 */
@Directive({
  selector: 'input[fwNumber]',
  providers: [{ provide: FieldAccessor, useExisting: FwNumber }],
  host: { inputmode: 'decimal' },
})
export class FwNumber extends InputReader<number> {
  /** An ISO 4217 code, such as `EUR`. */
  readonly currency = input<string>();
  /** A unit that `Intl` knows, such as `kilogram`. */
  readonly unit = input<string>();
  /** Shows the value 0.15 as 15%. */
  readonly percent = input(false, { transform: booleanAttribute });
  /** The fewest decimals to show. Nothing is rounded. */
  readonly decimals = input(undefined, { transform: optionalNumber });
  /** Set it to false for a number such as a year. */
  readonly grouping = input(true, { transform: booleanAttribute });

  readonly #codec = computed(() => codecFor(this.locale(), this));
  readonly #separators = new OwnSeparators();

  /** @internal */
  protected codec(): NumberCodec {
    return this.#codec();
  }

  /** @internal */
  protected parse(
    text: string,
    written: string | undefined,
    { data }: InputEvent,
  ): Reading<number> {
    this.#separators.inserted = data ?? '';
    return this.#separators.parse(text, written, this.codec());
  }

  /** @internal */
  protected textFor(value: unknown): string | undefined {
    return textOfNumber(value, this.codec());
  }
}
