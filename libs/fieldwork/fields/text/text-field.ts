import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { FwFrame, FwInput } from 'ngx-fieldwork';
import { TextEntry, type Reading } from '../text-entry';

/**
 * One line of text. The types `email`, `tel` and `url` drop spaces around the value.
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
      <div class="fw-box">
        @if (prefix()) {
          <span class="fw-affix" [id]="inputId() + '-prefix'">{{ prefix() }}</span>
        }
        <input
          fwInput
          [fwDescribedBy]="affixIds()"
          [attr.type]="type()"
          [attr.name]="inputName()"
          [attr.autocomplete]="autocomplete()"
          [attr.inputmode]="inputmode()"
          [attr.placeholder]="placeholder()"
          [attr.readonly]="readonly() ? '' : null"
          (input)="read()"
        />
        @if (suffix()) {
          <span class="fw-affix" [id]="inputId() + '-suffix'">{{ suffix() }}</span>
        }
      </div>
    </fw-frame>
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

  protected affixIds(): string {
    const id = this.inputId();
    return `${this.prefix() ? `${id}-prefix` : ''} ${this.suffix() ? `${id}-suffix` : ''}`.trim();
  }

  protected parse(text: string): Reading<string> {
    return { value: this.type() === 'text' || this.type() === 'search' ? text : text.trim() };
  }

  protected format(value: string): string {
    return `${value}`;
  }
}
