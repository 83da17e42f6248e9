import {
  afterRenderEffect,
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
  viewChild,
  type ElementRef,
  type Signal,
} from '@angular/core';
import { FwFrame, FwInput } from 'ngx-fieldwork';
import {
  addWords,
  isDecimalText,
  isReplayed,
  nodeOf,
  preventDefault,
  SLIDER_WORDS,
  withoutDust,
  type CellReading,
} from 'ngx-fieldwork/internal';
import { codecFor, optionalNumber } from '../number/codec-for';
import type { NumberCodec } from '../number/number-codec';
import { restingPlace, trackOf } from './track';
import { FwStandardField } from '../standard-field';

const CHOOSING_KEYS = /^(Arrow|Page|Home$|End$| $)/;

/**
 * A number on the browser's own slider, which takes its limits and step from the validators. It
 * shows and speaks the control's value, also where the thumb cannot stand for it.
 *
 * @example
 * <fw-slider-field label="Budget" currency="EUR" [formControl]="budget" />
 */
@Component({
  selector: 'fw-slider-field',
  imports: [FwFrame, FwInput],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-frame [field]="this">
      <ng-content select="[fwHint]" ngProjectAs="[fwHint]" />
      @let ends = track();
      <div class="fw-slider" [attr.data-adrift]="isAdrift() ? '' : null" [style.--_at]="share()">
        <input
          #box
          fwInput
          type="range"
          autocomplete="off"
          [attr.min]="ends.min"
          [attr.max]="ends.max"
          [attr.step]="ends.step"
          [attr.value]="resting()"
          [attr.aria-valuetext]="valueText()"
          [attr.aria-readonly]="fwReadonly() || null"
          (input)="isReplayed($event) || take()"
          (pointerdown)="press($event.button === 0)"
          (keydown)="pressKey($event)"
          (pointerup)="release()"
          (keyup)="release()"
          (blur)="press(false)"
        />
        <div class="fw-scale" aria-hidden="true">
          <bdi>{{ formatLimit(ends.min) }}</bdi>
          <bdi class="fw-slider-value">{{ valueText() }}</bdi>
          <bdi>{{ formatLimit(ends.max) }}</bdi>
        </div>
      </div>
      @if (canClear()) {
        <!-- It stays while there is nothing to clear, so that nothing moves under a drag. -->
        <button
          type="button"
          class="fw-box-button fw-slider-clear"
          [disabled]="isDisabled() || value() === null"
          [attr.aria-label]="text('ui.clearLabel')"
          (click)="clear()"
        >
          {{ text('ui.clear') }}
        </button>
      }
    </fw-frame>
    <span hidden data-unused><ng-content /></span>
  `,
})
export class FwSliderField extends FwStandardField<number> {
  /** The least value on offer, where no validator sets a higher one. The default is 0. */
  readonly min = input(undefined, { transform: optionalNumber });
  /** The greatest value on offer, where no validator sets a lower one. The default is 100, or 100%. */
  readonly max = input(undefined, { transform: optionalNumber });
  /** The step, if there is no `step()` validator. The default is 1, or 0.01 on a track up to 1 long. */
  readonly step = input(undefined, { transform: optionalNumber });
  /** An ISO 4217 code, such as `EUR`. Any other shows as plain text. */
  readonly currency = input<string>();
  /** A unit that `Intl` knows, such as `kilogram`. Any other shows as plain text. */
  readonly unit = input<string>();
  /** Shows the value 0.15 as 15%. */
  readonly percent = input(false, { transform: booleanAttribute });
  /** The fewest decimals to show. More are shown if there are more: nothing is rounded. */
  readonly decimals = input(undefined, { transform: optionalNumber });
  /** Set it to false for a number such as a year. */
  readonly grouping = input(true, { transform: booleanAttribute });
  /** Adds a button that sets the value back to null. Delete and Backspace then do so too. */
  readonly clearable = input(false, { transform: booleanAttribute });
  /** Shows the value, and keeps it in the form, but prevents changes. */
  readonly readonly = input(false, { transform: booleanAttribute });

  /** @internal */
  protected readonly isReplayed = isReplayed;
  private readonly box = viewChild.required<ElementRef<HTMLInputElement>>('box');
  #pressed = false;

  readonly #codec: Signal<NumberCodec> = computed(() => codecFor(this.locale(), this));

  /** @internal */
  protected readonly track = computed(() => {
    const asked = { min: this.min(), max: this.max(), step: this.step() };
    return trackOf(nodeOf(this.control()), asked, this.percent());
  });

  /** @internal */
  protected readonly resting = computed(() => restingPlace(this.track(), numberIn(this.value())));

  constructor() {
    super();
    addWords(SLIDER_WORDS);
    // After the limits, to which the browser would clamp it. And after every change of the value,
    // as one that the app undoes at once leaves the resting place the same.
    afterRenderEffect(() => (this.value(), this.track(), this.#rest()));
  }

  /** @internal */
  protected valueText(): string {
    const value: unknown = this.value();
    if (value === null || value === '') return this.text('ui.notSet');
    const number = numberIn(value);
    return number === undefined ? String(value) : this.#codec().format(number);
  }

  /**
   * Whether the thumb stands somewhere else than the value, or there is no value.
   * @internal
   */
  protected isAdrift(): boolean {
    return this.resting() !== numberIn(this.value());
  }

  /** @internal */
  protected share(): number {
    const { min, max } = this.track();
    return (this.resting() - min) / (max - min) || 0;
  }

  /** @internal */
  protected take(): void {
    if (this.fwReadonly()) this.#rest();
    else this.commit(Number(this.box().nativeElement.value));
  }

  /** @internal */
  protected canClear(): boolean {
    return this.clearable() && !this.fwReadonly();
  }

  /** @internal */
  protected clear(): void {
    this.focus();
    this.commit(null);
  }

  /** @internal */
  protected press(isChoosing: boolean): void {
    this.#pressed = isChoosing;
  }

  /** @internal */
  protected pressKey(event: KeyboardEvent): void {
    this.#pressed = CHOOSING_KEYS.test(event.key) && !event.altKey && !event.metaKey;
    if (/^(Delete|Backspace)$/.test(event.key) && this.canClear()) this.clear();
    // Space would scroll the page.
    if (event.key === ' ' || (this.#pressed && this.fwReadonly())) preventDefault(event);
  }

  /**
   * The browser reports nothing when someone chooses the place where the thumb already is.
   * @internal
   */
  protected release(): void {
    if (this.#pressed && this.isAdrift() && !this.isDisabled()) this.take();
    this.#pressed = false;
  }

  /** @internal */
  protected override fwText(value: unknown): string | undefined {
    const number = numberIn(value);
    return number === undefined ? undefined : this.#codec().format(number);
  }

  /** @internal */
  protected override canShowValue(value: unknown): boolean {
    return value === '' || this.readonly() || numberIn(value) !== undefined;
  }

  /** @internal */
  protected override formatLimit(limit: number): string {
    if (typeof limit !== 'number') throw new TypeError(`${limit} is not a number`);
    return this.#codec().format(limit);
  }

  /** @internal */
  protected override readCell(text: string): CellReading<number> {
    const { value, errors } = this.#codec().parse(text);
    return errors ? { value, errors: { fwPasted: { text } } } : { value };
  }

  #rest(): void {
    this.box().nativeElement.value = `${this.resting()}`;
  }
}

function numberIn(value: unknown): number | undefined {
  if (typeof value === 'string') return isDecimalText(value.trim()) ? +value : undefined;
  return Number.isFinite(value) ? withoutDust(value as number) : undefined;
}
