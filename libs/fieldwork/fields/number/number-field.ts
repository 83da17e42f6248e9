import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
  type Signal,
} from '@angular/core';
import { FwFrame, FwInput } from 'ngx-fieldwork';
import { nearestSteps, nodeOf, preventDefault } from 'ngx-fieldwork/internal';
import { TextEntry, type Reading } from '../text-entry';
import { codecFor, optionalNumber, textOfNumber } from './codec-for';
import type { NumberCodec } from './number-codec';
import { OwnSeparators } from './own-separators';

/**
 * A number, read and written in the locale's way. It takes its limits and step from the validators.
 * Text that it cannot read stays in the box, and blocks the form with a message.
 *
 * @example
 * <fw-number-field label="Price" currency="EUR" [formControl]="price" />
 */
@Component({
  selector: 'fw-number-field',
  imports: [FwFrame, FwInput],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-frame [field]="this">
      <ng-content select="[fwHint]" ngProjectAs="[fwHint]" />
      <div class="fw-box">
        <ng-content select="[fwPrefix]" />
        <input
          fwInput
          type="text"
          spellcheck="false"
          dir="auto"
          [attr.inputmode]="keypad()"
          [attr.name]="inputName()"
          [attr.autocomplete]="autocomplete() ?? 'off'"
          [attr.placeholder]="placeholder()"
          [attr.readonly]="fwReadonly() ? '' : null"
          (input)="edit($event)"
          (keydown.arrowup)="stepBy(1, $event)"
          (keydown.arrowdown)="stepBy(-1, $event)"
        />
        <ng-content select="[fwSuffix]" />
      </div>
    </fw-frame>
    <span hidden data-unused><ng-content /></span>
  `,
})
export class FwNumberField extends TextEntry<number> {
  /** An ISO 4217 code, such as `EUR`. Any other, such as `USDT`, shows as plain text. */
  readonly currency = input<string>();
  /** A unit that `Intl` knows, such as `kilogram`. Any other, such as `px`, shows as plain text. */
  readonly unit = input<string>();
  /** Shows the value 0.15 as 15%. */
  readonly percent = input(false, { transform: booleanAttribute });
  /** The fewest decimals to show. More are shown if there are more: nothing is rounded. */
  readonly decimals = input(undefined, { transform: optionalNumber });
  /** Set it to false for a number such as a year. */
  readonly grouping = input(true, { transform: booleanAttribute });
  /** How far an arrow key goes if there is no `step()` validator. The default is 1, or 1%. */
  readonly step = input(undefined, { transform: optionalNumber });

  readonly #codec: Signal<NumberCodec> = computed(() => codecFor(this.locale(), this));

  readonly #separators = new OwnSeparators();

  constructor() {
    super();
    this.tidyWith(this.#codec);
  }

  protected keypad(): string {
    const { min, integer, size, stepped } = this.#limits();
    // The number pads of an iPhone have no minus key.
    if (min < 0 && /iPhone/.test(globalThis.navigator?.userAgent)) return 'text';
    const whole = integer || (stepped && Number.isInteger(size));
    return whole && min >= 0 ? 'numeric' : 'decimal';
  }

  protected stepBy(direction: 1 | -1, event: Event): void {
    if (this.fwReadonly() || this.composing || this.hasUnreadableText()) return;
    preventDefault(event);
    const { min, max, size, from } = this.#limits();
    const around = (value: number) => nearestSteps(value, size, from);
    const current = this.value();
    const start = Number(current) || 0;

    const [below, above] = around(start);
    const nudged = below === above ? start + (direction * size) / 2 : start;
    let next = current === null && min > -Infinity ? min : around(nudged)[direction > 0 ? 1 : 0];
    if (next <= min) next = around(min)[1];
    if (next >= max) next = around(max)[0];
    // From outside the limits, an arrow must not move the other way.
    if (current === null || (next - start) * direction > 0) this.enter(next);
  }

  /** @internal */
  protected edit(event: Event): void {
    this.#separators.inserted = (event as InputEvent).data ?? '';
    this.take(event);
  }

  protected parse(text: string): Reading<number> {
    return this.#separators.parse(text, this.writtenText(), this.#codec());
  }

  /** @internal */
  protected override parseAfresh(text: string): Reading<number> {
    return this.#codec().parse(text);
  }

  protected format(value: number): string {
    return this.#codec().format(value);
  }

  /** @internal */
  protected override textFor(value: unknown): string | undefined {
    return textOfNumber(value, this.#codec());
  }

  /** @internal */
  protected override fwText(value: unknown): string | undefined {
    return this.textFor(value);
  }

  protected override formatLimit(limit: number): string {
    if (typeof limit !== 'number') throw new TypeError(`${limit} is not a number`);
    return this.format(limit);
  }

  #limits(): {
    min: number;
    max: number;
    size: number;
    from: number;
    stepped: boolean;
    integer?: boolean;
  } {
    const node = nodeOf(this.control());
    const step = node?.constraint('step');
    return {
      min: node?.constraint('min') ?? -Infinity,
      max: node?.constraint('max') ?? Infinity,
      size: step?.size ?? (this.step() || (this.percent() ? 0.01 : 1)),
      from: step?.from ?? 0,
      stepped: !!step,
      integer: node?.constraint('integer'),
    };
  }
}
