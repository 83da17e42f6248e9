import {
  afterRenderEffect,
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  input,
  model,
  viewChild,
  type ElementRef,
} from '@angular/core';
import { FwFrame, FwInput } from 'ngx-fieldwork';
import { fold, isReplayed, plainText, type CellReading } from 'ngx-fieldwork/internal';
import { countUntickedAsMissing } from './consent';
import { isTicked } from './ticked';
import { FwStandardField } from '../standard-field';

/**
 * Yes or no. If its control is required, it must be ticked. Content replaces the label's text, so
 * that it can hold a link; messages still use `label`.
 *
 * @example
 * <fw-checkbox-field label="Consent" [formControl]="consent">
 *   I accept the <a href="/terms">terms</a>
 * </fw-checkbox-field>
 */
@Component({
  selector: 'fw-checkbox-field',
  imports: [FwFrame, FwInput],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[attr.data-appearance]': 'appearance()' },
  template: `
    <fw-frame class="fw-option" [field]="this">
      <ng-content select="[fwHint]" ngProjectAs="[fwHint]" />
      <input
        #box
        fwInput
        fwBeforeLabel
        type="checkbox"
        [attr.role]="appearance() === 'switch' ? 'switch' : null"
        [attr.checked]="ticked() ? '' : null"
        [attr.aria-readonly]="fwReadonly() || null"
        (change)="isReplayed($event) || take(box.checked)"
      />
      <ng-container ngProjectAs="[fwLabel]"
        ><ng-content>{{ label() }}</ng-content></ng-container
      >
    </fw-frame>
  `,
})
export class FwCheckboxField extends FwStandardField<boolean> {
  /** A switch suits a setting that is on or off. */
  readonly appearance = input<'checkbox' | 'switch'>('checkbox');
  /** Shows "some of them", until the box is next pressed. */
  readonly indeterminate = model(false);
  /** Shows the value, and keeps it in the form, but prevents changes. */
  readonly readonly = input(false, { transform: booleanAttribute });

  /** @internal */
  protected readonly isReplayed = isReplayed;
  private readonly box = viewChild.required<ElementRef<HTMLInputElement>>('box');
  #shown?: boolean;

  constructor() {
    super();
    countUntickedAsMissing(this.control);
    // A binding would not put the tick back when the app undoes it at once: it sees no change.
    afterRenderEffect(() => this.#show());
  }

  /** @internal */
  protected ticked(): boolean {
    return !!isTicked(this.value());
  }

  /** @internal */
  protected take(checked: boolean): void {
    if (this.fwReadonly()) return this.#show();
    this.indeterminate.set(false);
    this.commit(checked);
  }

  /** @internal */
  protected override canShowValue(value: unknown): boolean {
    return this.readonly() || isTicked(value) !== undefined;
  }

  /** @internal */
  protected override fwText(value: unknown): string | undefined {
    const isYes = isTicked(value);
    return isYes === undefined ? undefined : this.text(isYes ? 'ui.viewYes' : 'ui.viewNo');
  }

  /** @internal */
  protected override readCell(text: string): CellReading<boolean> {
    const word = fold(plainText(text));
    const isAmong = (words: string): boolean => fold(words).split(/, */).includes(word);
    if (word && isAmong(`x, ✓, ✔, ${this.text('ui.tableYes')}`)) return { value: true };
    const value = isAmong(this.text('ui.tableNo')) ? false : isTicked(word);
    return value === undefined ? { value: false, errors: { fwPasted: { text } } } : { value };
  }

  /**
   * Takes a tick that the browser has changed without an event.
   * @internal
   */
  protected override settle(): void {
    const { checked } = this.box().nativeElement;
    if (this.#shown === !checked && this.#shown === this.ticked()) this.take(checked);
  }

  #show(): void {
    const box = this.box().nativeElement;
    box.checked = this.#shown = this.ticked();
    box.indeterminate = this.indeterminate() && this.appearance() !== 'switch';
  }
}
