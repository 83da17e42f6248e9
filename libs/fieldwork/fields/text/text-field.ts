import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { FwFrame, FwInput } from 'ngx-fieldwork';
import { addressIn, freeText, nodeOf, phoneIn, TextMask } from 'ngx-fieldwork/internal';
import { TextEntry, type Reading } from '../text-entry';

const CLEANERS: Record<string, (text: string) => string> = {
  email: addressIn,
  tel: phoneIn,
  url: (text) => freeText(text).trim(),
};

/**
 * One line of text. What comes along with a paste is dropped: marks that cannot be seen, and for the
 * types `email`, `tel` and `url` also spaces around the value, a name and `mailto:`.
 *
 * @example
 * <fw-text-field label="Email" type="email" autocomplete="email" [formControl]="email" />
 */
@Component({
  selector: 'fw-text-field',
  imports: [FwFrame, FwInput],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-frame [field]="this">
      <ng-content select="[fwHint]" ngProjectAs="[fwHint]" />
      <div class="fw-box">
        <ng-content select="[fwPrefix]" />
        @if (prefix(); as name) {
          <span class="fw-affix">{{ name }}</span>
          <!-- It is read after the hint, where a bare "@" would mean nothing. -->
          <span hidden [id]="inputId() + '-prefix'">{{ text('ui.prefix', { name }) }}</span>
        }
        <!-- Not type="email", from which Chromium reports größe.example as grösse.example. -->
        @let isEmail = type() === 'email';
        <input
          fwInput
          [fwDescribedBy]="affixIds()"
          [attr.type]="isEmail ? 'text' : type()"
          [attr.dir]="direction()"
          [attr.name]="inputName()"
          [attr.autocomplete]="autocomplete() ?? (isEmail ? 'email' : null)"
          [attr.inputmode]="inputmode() ?? (isEmail ? 'email' : null)"
          [attr.autocapitalize]="isEmail ? 'none' : null"
          [attr.spellcheck]="isEmail ? false : null"
          [attr.placeholder]="placeholder()"
          [attr.readonly]="fwReadonly() ? '' : null"
          (input)="take($event)"
        />
        <ng-content select="[fwSuffix]" />
        @if (suffix()) {
          <span class="fw-affix" [id]="inputId() + '-suffix'">{{ suffix() }}</span>
        }
      </div>
    </fw-frame>
    <span hidden data-unused><ng-content /></span>
  `,
})
export class FwTextField extends TextEntry<string> {
  /** The kind of text, which chooses the keyboard on a phone. */
  readonly type = input<'text' | 'email' | 'tel' | 'url' | 'search'>('text');
  /** Another keyboard than the type's, such as `numeric` for a card number. */
  readonly inputmode = input<'text' | 'numeric' | 'decimal' | 'tel' | 'email' | 'url' | 'search'>();
  /** Text before the input, such as `https://`. It is not part of the value. */
  readonly prefix = input<string>();
  /** Text after the input, such as `@example.com`. It is not part of the value. */
  readonly suffix = input<string>();

  readonly #mask = inject(TextMask, { self: true, optional: true });

  constructor() {
    super();
    if (this.#mask) this.tidyWith(this.#mask.fwMask);
  }

  protected affixIds(): string {
    const id = this.inputId();
    return `${this.prefix() ? `${id}-prefix` : ''} ${this.suffix() ? `${id}-suffix` : ''}`.trim();
  }

  /**
   * An address, a number or a code reads left to right on any page. Free text follows the page.
   * @internal
   */
  protected direction(): 'ltr' | null {
    return this.#cleaner() ||
      this.#mask ||
      /numeric|decimal|tel|email|url/.test(`${this.inputmode()}`)
      ? 'ltr'
      : null;
  }

  protected parse(text: string): Reading<string> {
    return this.#mask?.read(text) ?? { value: (this.#cleaner() ?? freeText)(text) };
  }

  protected format(value: string): string {
    return this.#mask?.write(`${value}`) ?? `${value}`;
  }

  /** @internal */
  protected override fwText(value: unknown): string | undefined {
    const text = this.textFor(value);
    // A line break is kept, which the box cannot do.
    return text && `${this.prefix() ?? ''}${this.#mask ? text : value}${this.suffix() ?? ''}`;
  }

  #cleaner(): ((text: string) => string) | undefined {
    return nodeOf(this.control())?.constraint('clean') ?? CLEANERS[this.type()];
  }
}
