import { computed, DestroyRef, Directive, ElementRef, inject, input } from '@angular/core';
import { NgControl, type ValidationErrors } from '@angular/forms';
import type { MaskitoOptions } from '@maskito/core';
import { addWords, MASK_WORDS, nodeOf, TextMask } from 'ngx-fieldwork/internal';
import { MaskCodec } from './mask-codec';
import { Masking } from './masking';
import type { PhoneHints } from './national-number';
import { optionsFor } from './pattern';

/**
 * Masks an `fw-text-field`. The control holds the text without the mask's literals. It needs the
 * `@maskito/core` package.
 *
 * @example
 * <fw-text-field label="Phone" type="tel" fwMask="(###) ###-####" [formControl]="phone" />
 */
@Directive({
  selector: 'fw-text-field[fwMask]',
  providers: [{ provide: TextMask, useExisting: FwMask }],
})
export class FwMask {
  /**
   * Maskito's options, or a pattern in which `#` is a digit, `A` a letter and `*` either. Any other
   * character is a literal, as is one after a backslash. Null turns the mask off.
   */
  readonly fwMask = input<string | MaskitoOptions | null>();

  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  readonly #directive = inject(NgControl, { self: true, optional: true });
  readonly #phone: PhoneHints = {
    isPhone: () => !!this.#host.querySelector('[type=tel],[inputmode=tel],[autocomplete*=tel]'),
    nationalForms: (text) =>
      nodeOf(this.#directive?.control ?? null)?.constraint('nationalForms')?.(text),
  };

  readonly #codec = computed(() => {
    const mask = this.fwMask();
    const options = typeof mask === 'string' ? optionsFor(mask) : mask;
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && mask && !options) {
      console.error(
        `Fieldwork: the mask "${mask}" has no place to type in, and is ignored. ` +
          'Write # for a digit, A for a letter and * for either.',
      );
    }
    return options ? new MaskCodec(options, this.#phone) : undefined;
  });

  constructor() {
    addWords(MASK_WORDS);
    const masking = new Masking(this.#host, this.#codec);
    inject(DestroyRef).onDestroy(() => masking.stop());
  }

  /** @internal */
  read(given: string): { value: string; errors?: ValidationErrors } | undefined {
    const codec = this.#codec();
    if (!codec) return undefined;
    const text = codec.withoutCountryCode(given);
    return codec.fits(text)
      ? { value: codec.parse(text) }
      : { value: '', errors: { fwMask: true } };
  }

  /** @internal */
  write(value: string): string {
    return this.#codec()?.format(value) ?? value;
  }
}
