import { CdkTextareaAutosize } from '@angular/cdk/text-field';
import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
  numberAttribute,
  signal,
  viewChild,
} from '@angular/core';
import { FwFrame, FwInput } from 'ngx-fieldwork';
import { graphemes, nodeOf, visible } from 'ngx-fieldwork/internal';
import { TextEntry, type Reading } from '../text-entry';

const PAUSE = 1000;

/**
 * Several lines of text, in a box that grows. If a validator limits the length, a counter shows;
 * a paste is never cut short.
 *
 * @example
 * <fw-textarea-field label="Message" rows="4" [formControl]="message" />
 */
@Component({
  selector: 'fw-textarea-field',
  imports: [FwFrame, FwInput, CdkTextareaAutosize],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-frame [field]="this">
      <ng-content select="[fwHint]" ngProjectAs="[fwHint]" />
      <!-- The limits are in CSS, which also holds on the server and in a hidden step. -->
      <div class="fw-box">
        <ng-content select="[fwPrefix]" />
        <textarea
          fwInput
          cdkTextareaAutosize
          #size="cdkTextareaAutosize"
          [style.min-block-size.lh]="rows()"
          [style.max-block-size.lh]="maxRows()"
          [fwDescribedBy]="counter() && inputId() + '-counter'"
          [attr.name]="inputName()"
          [attr.autocomplete]="autocomplete()"
          [placeholder]="placeholder() ?? ''"
          [attr.readonly]="fwReadonly() ? '' : null"
          (input)="take($event); announceLater()"
          (focus)="size.resizeToFitContent(true)"
        ></textarea>
        <ng-content select="[fwSuffix]" />
      </div>
      @if (counter()) {
        <div
          class="fw-counter"
          data-fw-announced
          [id]="inputId() + '-counter'"
          [attr.data-over]="isOver() ? '' : null"
        >
          {{ counter() }}
        </div>
        <div class="fw-hidden" aria-live="polite" [textContent]="announced()"></div>
      }
    </fw-frame>
    <span hidden data-unused><ng-content /></span>
  `,
})
export class FwTextareaField extends TextEntry<string> {
  /** The height when empty, in lines. */
  readonly rows = input(3, { transform: numberAttribute });
  /** The height from which it scrolls, in lines. */
  readonly maxRows = input(12, { transform: numberAttribute });

  protected readonly announced = signal('');
  private readonly size = viewChild.required(CdkTextareaAutosize);
  #timer?: ReturnType<typeof setTimeout>;
  #widths?: ResizeObserver;

  /** Counted as the validator counts: Angular's own goes by UTF-16 units. */
  readonly #left = computed(() => {
    const node = nodeOf(this.control());
    const text = `${this.value() ?? ''}`;
    const maxLength = node?.constraint('maxLength');
    if (maxLength !== undefined) return maxLength - graphemes(text).length;
    const limit = node?.constraint('maxUnits');
    return limit === undefined ? undefined : limit - text.length;
  });

  constructor() {
    super();
    afterNextRender(() => this.#followWidth());
  }

  override ngOnDestroy(): void {
    super.ngOnDestroy();
    clearTimeout(this.#timer);
    this.#widths?.disconnect();
  }

  protected isOver(): boolean {
    return (this.#left() ?? 0) < 0;
  }

  protected counter(): string {
    // Autosize measures when this view is checked, so the view must depend on the value.
    this.value();
    const left = this.#left();
    if (left === undefined) return '';
    return this.text(left < 0 ? 'ui.charactersOver' : 'ui.charactersLeft', {
      count: Math.abs(left),
    });
  }

  /** A count after each key would drown out the typing. */
  protected announceLater(): void {
    clearTimeout(this.#timer);
    if (this.counter()) this.#timer = setTimeout(() => this.announced.set(this.counter()), PAUSE);
  }

  /** @internal */
  protected override settle(): void {
    super.settle();
    // By then the person is in another field, and would take the count for that one's.
    clearTimeout(this.#timer);
  }

  protected parse(text: string): Reading<string> {
    return { value: visible(text) && text };
  }

  protected format(value: string): string {
    return value;
  }

  /** Text wraps by the width, and in a closed tab or dialog there is none to measure by. */
  #followWidth(): void {
    if (typeof ResizeObserver === 'undefined') return;
    let known = 0;
    this.#widths = new ResizeObserver(([entry]) => {
      const width = entry?.contentRect.width ?? 0;
      // In the next frame, since a change of height in this callback would count as a loop.
      if (width && width !== known)
        requestAnimationFrame(() => this.box.isConnected && this.size().resizeToFitContent(true));
      known = width;
    });
    this.#widths.observe(this.box.parentElement as Element);
  }
}
