import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
  numberAttribute,
  signal,
} from '@angular/core';
import { FwFrame, FwInput } from 'ngx-fieldwork';
import { addWords, CODE_WORDS, isReplayed } from 'ngx-fieldwork/internal';
import { markAsSecret } from '../secret';
import { TextEntry, type Reading } from '../text-entry';
import { codeIn, compact, type CodeShape } from './code-in';

function codeLength(value: unknown): number {
  const length = numberAttribute(value ?? 6);
  if (Number.isInteger(length) && length > 0) return length;
  if (typeof ngDevMode === 'undefined' || ngDevMode)
    console.error(`Fieldwork: give <fw-code-field> a length of 1 or more, not "${value}".`);
  return 6;
}

/**
 * A one-time code, in one input that looks like a row of boxes. The value is the whole code, or
 * `''`. A paste may have spaces or dashes, or be the sentence that the code came in.
 *
 * @example
 * <fw-code-field label="Security code" length="6" [formControl]="code" />
 */
@Component({
  selector: 'fw-code-field',
  imports: [FwFrame, FwInput],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-frame [field]="this">
      <ng-content select="[fwHint]" ngProjectAs="[fwHint]" />
      <div class="fw-code" [style.--_count]="length()">
        <div dir="ltr" [class]="fits() ? 'fw-cells' : 'fw-box'">
          @for (cell of cells(); track $index) {
            <span class="fw-cell"></span>
          }
          <input
            fwInput
            type="text"
            spellcheck="false"
            autocorrect="off"
            [fwDescribedBy]="inputId() + '-length'"
            [attr.inputmode]="letters() ? null : 'numeric'"
            [attr.autocapitalize]="letters() ? 'none' : null"
            [attr.name]="inputName()"
            [attr.autocomplete]="autocomplete() ?? 'one-time-code'"
            [attr.placeholder]="placeholder()"
            [attr.readonly]="fwReadonly() ? '' : null"
            (input)="take($event)"
            (paste)="paste($event)"
            (click)="selectCell($event)"
          />
        </div>
      </div>
      <span hidden [id]="inputId() + '-length'">{{ text('ui.codeLength', shape()) }}</span>
    </fw-frame>
    <span hidden data-unused><ng-content /></span>
  `,
})
export class FwCodeField extends TextEntry<string> {
  /** How many characters the code has. The default is 6. */
  readonly length = input(6, { transform: codeLength });
  /** Allows the letters A to Z besides digits. Their case is kept. */
  readonly letters = input(false, { transform: booleanAttribute });

  /** @internal */
  protected readonly shape = computed<CodeShape>(() => ({
    count: this.length(),
    letters: this.letters(),
  }));
  /** @internal */
  protected readonly cells = computed(() => Array.from({ length: this.length() }));

  readonly #shown = signal('');
  /** The text before the edit that is being read, or before the input method began. */
  #before = '';

  constructor() {
    super();
    markAsSecret(this.control);
    addWords(CODE_WORDS);
  }

  override writeValue(value: string | null | undefined): void {
    super.writeValue(value);
    this.#shown.set((this.#before = this.box.value));
  }

  /**
   * Text that the cells cannot hold shows whole, in an ordinary box.
   * @internal
   */
  protected fits(): boolean {
    return this.#shown().length <= this.length() && /^[ -~]*$/.test(this.#shown());
  }

  /**
   * A whole code takes the place of what was there, wherever the caret is.
   * @internal
   */
  protected paste(event: ClipboardEvent): void {
    if (isReplayed(event)) return;
    const code = codeIn(event.clipboardData?.getData('text') ?? '', this.shape());
    if (!code || this.fwReadonly()) return;
    event.preventDefault();
    this.enter(code);
  }

  /**
   * A click on a cell of a whole code selects its character. The caret alone would land before or
   * after that, depending on where in the cell the click was.
   * @internal
   */
  protected selectCell(click: MouseEvent): void {
    const { box } = this;
    if (isReplayed(click) || !this.fits() || box.value.length !== this.length()) return;
    // The person has selected something themselves.
    if (click.detail !== 1 || (box.selectionEnd ?? 0) - (box.selectionStart ?? 0) > 1) return;
    const at = [...(box.parentElement?.querySelectorAll('.fw-cell') ?? [])]
      .map((cell) => cell.getBoundingClientRect())
      .findIndex(({ left, right }) => click.clientX >= left && click.clientX < right);
    if (at >= 0) box.setSelectionRange(at, at + 1);
  }

  /** @internal */
  protected override read(): void {
    if (!this.composing) {
      this.#typeOver();
      this.#dropSeparators();
      this.#before = this.box.value;
    }
    this.#shown.set(this.box.value);
    super.read();
  }

  /** @internal */
  protected override restoreText(text: string): void {
    super.restoreText(text);
    this.#shown.set((this.#before = text));
  }

  /** @internal */
  protected override textFor(value: unknown): string | undefined {
    const text = typeof value === 'object' ? '' : String(value);
    return codeIn(text, this.shape()) === text ? text : undefined;
  }

  protected parse(text: string): Reading<string> {
    const code = compact(text, this.shape()) === '' ? '' : codeIn(text, this.shape());
    return code === undefined ? { value: '', errors: { fwCode: this.shape() } } : { value: code };
  }

  protected format(value: string): string {
    return value;
  }

  /** A character that is typed into a whole code takes the place of the one after the caret. */
  #typeOver(): void {
    const { box } = this;
    const [text, caret, before] = [box.value, box.selectionEnd ?? 0, this.#before];
    const isWhole = before.length === this.length() && compact(before, this.shape()) === before;
    const isInserted = caret > 0 && text.slice(0, caret - 1) + text.slice(caret) === before;
    if (!isWhole || !isInserted || !compact(text.charAt(caret - 1), this.shape())) return;
    box.setRangeText('', caret, caret + 1, 'start');
  }

  /** At once, since each character must stand in its cell. */
  #dropSeparators(): void {
    const { box } = this;
    const shape = this.shape();
    const bare = compact(box.value, shape);
    const text = bare !== undefined && bare.length <= shape.count ? bare : codeIn(box.value, shape);
    if (text === undefined || text === box.value) return;
    const before = compact(box.value.slice(0, box.selectionEnd ?? undefined), shape) ?? text;
    box.value = text;
    if (box.matches(':focus')) box.setSelectionRange(before.length, before.length);
  }
}
