import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  input,
  signal,
  type Signal,
} from '@angular/core';
import type { FormControl } from '@angular/forms';
import { FwFrame, FwInput, type ErrorPayloads } from 'ngx-fieldwork';
import {
  EarlyText,
  freeText,
  hasMovedOn,
  isReplayed,
  nodeOf,
  ownLabelOf,
  partIds,
  Press,
  PressGuard,
  preventDefault,
  valuesIn,
  type CellReading,
} from 'ngx-fieldwork/internal';
import { PASTED, splitTags, TYPED, unwrap } from './split';
import { FwStandardField } from '../standard-field';

/**
 * A list of short texts. Enter, a comma or a paste adds, and so does leaving. Validate each tag
 * with `eachItem`.
 *
 * @example
 * <fw-tags-field label="Topics" [suggestions]="popular" [formControl]="topics" />
 */
@Component({
  selector: 'fw-tags-field',
  imports: [FwFrame, FwInput],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './tags-field.html',
})
export class FwTagsField extends FwStandardField<
  readonly string[],
  FormControl<readonly string[] | null | undefined>
> {
  /** Offered as people type, in the browser's own list. Other tags are still taken. */
  readonly suggestions = input<readonly string[] | null>();
  /** An example in the empty box. */
  readonly placeholder = input<string>();
  /** Shows the value, and keeps it in the form, but prevents changes. */
  readonly readonly = input(false, { transform: booleanAttribute });

  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  readonly #presses = new PressGuard();
  /** An Enter has been replayed, and no edit has come after it. */
  #endsWithEnter = false;

  /** @internal */
  protected readonly early: EarlyText = new EarlyText(() => this.settle());

  /** @internal */
  protected readonly announced = signal('');
  /**
   * Steady, as a tag that is taken on leaving would push a button from under the pointer.
   * @internal
   */
  protected readonly tags: Signal<{ value: string; label: string; isInvalid: boolean }[]> = inject(
    Press,
  ).steady(() => {
    const wrong = new Set(
      nodeOf(this.control())
        ?.errors()
        .flatMap(({ key, payload }) =>
          key === 'fwItems' ? (payload as ErrorPayloads['fwItems']) : [],
        )
        .map(({ value }) => value),
    );
    return this.#values().map((value) => ({
      value,
      label: ownLabelOf(value),
      isInvalid: wrong.has(value),
    }));
  });

  override writeValue(value: readonly string[] | null | undefined): void {
    super.writeValue(value);
    this.#box.value = '';
  }

  /**
   * With suggestions the input is a combobox, on which Orca ignores `aria-required`.
   * @internal
   */
  protected describedBy(): string {
    return partIds(this.inputId(), {
      required: this.isRequired() && this.suggestions(),
      tags: this.tags().length,
    });
  }

  /** @internal */
  protected names(): string {
    return this.tags()
      .map(({ label }) => label)
      .join(', ');
  }

  /** @internal */
  protected offered(): readonly string[] {
    const taken = new Set(this.#values());
    return this.suggestions()?.filter((one) => !taken.has(one)) ?? [];
  }

  /**
   * Commas are looked for in the text, since a phone's keyboard does not say which key it was.
   * @internal
   */
  protected edit(event: Event): void {
    this.#endsWithEnter = false;
    if (isReplayed(event)) return;
    const { isComposing, inputType } = event as InputEvent;
    const { value } = this.#box;
    this.reportUnfinishedText(value);
    if (isComposing) return;
    const isPicked = !inputType || inputType === 'insertReplacementText';
    if (isPicked && this.suggestions()?.includes(value)) return this.settle();
    const parts = splitTags(value, TYPED);
    if (parts.length > 1) this.#add(parts.slice(0, -1), parts.at(-1)?.trimStart());
  }

  /**
   * The input would turn line breaks into spaces.
   * @internal
   */
  protected paste(event: ClipboardEvent): void {
    if (isReplayed(event)) return;
    const { value, selectionStart, selectionEnd } = this.#box;
    const [before, after] = [value.slice(0, selectionStart ?? 0), value.slice(selectionEnd ?? 0)];
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    // Pasted into other text, it is only a part of a tag.
    if (this.fwReadonly() || ((before || after) && !PASTED.test(pasted))) return;
    event.preventDefault();
    this.#addAll(before + pasted + after);
  }

  /** @internal */
  protected press(event: KeyboardEvent): void {
    if (event.isComposing || this.fwReadonly()) return;
    if (isReplayed(event)) return this.#replayKey(event);
    const hasText = !!this.#box.value;
    if (event.key === 'Enter' && hasText) {
      event.preventDefault();
      this.settle();
    }
    // Whoever holds the key to clear the text does not mean the tags too.
    if (event.key === 'Backspace' && !hasText && !event.repeat)
      this.#remove(this.#values().length - 1);
  }

  /** @internal */
  protected clickOn(tag: string, index: number, click: MouseEvent): void {
    if (this.#presses.counts(click)) this.#removeDrawn(tag, index, click);
  }

  /** @internal */
  protected pressOn(tag: string, index: number, event: KeyboardEvent): void {
    const { key, repeat } = event;
    // Focus stays on the button, so a held Enter would click it for each of the tags that follow.
    if (key === 'Enter' && repeat) preventDefault(event);
    if ((key === 'Backspace' || key === 'Delete') && !repeat && this.#presses.counts(event))
      this.#removeDrawn(tag, index, event);
  }

  /** @internal */
  protected override settle(): void {
    if (this.#box.value) this.#addAll(this.#box.value);
  }

  /** @internal */
  protected override restoreText(text: string): void {
    this.#box.value = text;
  }

  /** @internal */
  protected override readCell(text: string): CellReading<readonly string[]> {
    return { value: this.#tagsIn(this.#partsOf(text)) };
  }

  /**
   * The box already has the outcome of all early keys, so a Backspace must not take a tag as well.
   * Only an Enter at the end of the text is still to be acted on.
   */
  #replayKey({ key }: KeyboardEvent): void {
    if (key !== 'Enter' || this.early.isOvertaken) return;
    this.#endsWithEnter = true;
    queueMicrotask(() => this.#endsWithEnter && this.settle());
  }

  /** Removes the tag that is drawn at `index`. An earlier press may have moved it, or taken it. */
  #removeDrawn(drawn: string, index: number, press: Event): void {
    const tags = this.#values();
    this.#remove(tags[index] === drawn ? index : tags.indexOf(drawn), !hasMovedOn(press));
  }

  /** Focus stays on the button, which is then that of the next tag, unless this was the last. */
  #remove(index: number, mayFocus = true): void {
    const tags = this.#values();
    if (!(index in tags) || this.fwReadonly()) return;
    if (index === tags.length - 1 && mayFocus) this.#box.focus();
    this.commit(tags.filter((_, at) => at !== index));
    this.reportUnfinishedText(this.#box.value);
    this.announced.set(this.text('ui.removed', { name: ownLabelOf(tags[index]) }));
  }

  #addAll(text: string): void {
    this.#add(this.#partsOf(text));
  }

  #partsOf(text: string): string[] {
    // A suggestion may have a comma in it.
    return this.suggestions()?.includes(text.trim()) ? [text] : splitTags(text, PASTED);
  }

  #tagsIn(parts: readonly string[]): string[] {
    const clean = nodeOf(this.control())?.constraint('clean') ?? freeText;
    return [...new Set(parts.map((part) => unwrap(clean(unwrap(part)))).filter(Boolean))];
  }

  get #box(): HTMLInputElement {
    return this.#host.querySelector('[fwInput]') as HTMLInputElement;
  }

  #values(): string[] {
    return valuesIn(this.value());
  }

  #add(parts: readonly string[], rest = ''): void {
    const names = this.#tagsIn(parts);
    const had = new Set(this.#values());
    const added = names.filter((name) => !had.has(name));
    if (added.length) this.commit([...this.#values(), ...added]);
    this.#box.value = rest;
    this.reportUnfinishedText(rest);
    if (added.length) this.announced.set(this.text('ui.added', { names: added }));
  }
}
