import { computed, DestroyRef, Directive, ElementRef, inject, input } from '@angular/core';
import type { ValidationErrors } from '@angular/forms';
import type { MaskitoOptions } from '@maskito/core';
import { addWords, MASK_WORDS, TextMask } from 'ngx-fieldwork/internal';
import { MaskCodec } from './mask-codec';
import { Masking } from './masking';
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

  readonly #codec = computed(() => {
    const mask = this.fwMask();
    const options = typeof mask === 'string' ? optionsFor(mask) : mask;
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && mask && !options) {
      console.error(
        `Fieldwork: the mask "${mask}" has no place to type in, and is ignored. ` +
          'Write # for a digit, A for a letter and * for either.',
      );
    }
    return options ? new MaskCodec(options) : undefined;
  });

  constructor() {
    addWords(MASK_WORDS);
    const masking = new Masking(inject(ElementRef).nativeElement, this.#codec);
    inject(DestroyRef).onDestroy(() => masking.stop());
  }

  /** @internal */
  read(text: string): { value: string; errors?: ValidationErrors } | undefined {
    const codec = this.#codec();
    if (!codec) return undefined;
    return codec.fits(text)
      ? { value: codec.parse(text) }
      : { value: '', errors: { fwMask: true } };
  }

  /** @internal */
  write(value: string): string {
    return this.#codec()?.format(value) ?? value;
  }
}
