import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
  signal,
  untracked,
  viewChild,
  type ElementRef,
} from '@angular/core';
import { FwFrame, FwInput } from 'ngx-fieldwork';
import {
  addWords,
  FILE_WORDS,
  filesIn,
  hasMovedOn,
  isEmpty,
  isReplayed,
  membersOf,
  nodeOf,
  ownLabelOf,
  partIds,
  PressGuard,
  preventDefault,
  valuesIn,
} from 'ngx-fieldwork/internal';
import { markAsSecret } from '../secret';
import { FwStandardField } from '../standard-field';
import { haveSameContent, looksSame } from './same-file';

/**
 * Files, chosen or dropped, with a list to remove them from. The value is `File | null`, or
 * `File[]` with `multiple`. A file that breaks a rule stays in the list and is marked.
 *
 * @example
 * <fw-file-field label="Receipts" multiple [formControl]="receipts" />
 */
@Component({
  selector: 'fw-file-field',
  imports: [FwFrame, FwInput],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './file-field.html',
})
export class FwFileField extends FwStandardField<File | readonly File[]> {
  /** Takes several files, and adds each choice to the list. */
  readonly multiple = input(false, { transform: booleanAttribute });
  /** Shows the value, and keeps it in the form, but prevents changes. */
  readonly readonly = input(false, { transform: booleanAttribute });

  private readonly box = viewChild.required<ElementRef<HTMLInputElement>>('box');
  readonly #gotFolder = signal(false);
  readonly #presses = new PressGuard();
  /** The files that the person has given. The server cannot have drawn any of them. */
  readonly #given = new WeakSet<File>();
  /** New files that look like one in the list, each with that one, while their content is compared. */
  readonly #doubtful = new Map<File, File>();

  /** @internal */
  protected readonly preventDefault = preventDefault;
  protected readonly dragging = signal(false);
  protected readonly tooMany = signal(false);
  protected readonly announced = signal('');
  protected readonly files = computed(() =>
    valuesIn<File>(this.value()).filter((file) => !isEmpty(file)),
  );

  constructor() {
    super();
    markAsSecret(this.control);
    addWords(FILE_WORDS);
  }

  override writeValue(value: File | readonly File[] | null | undefined): void {
    if (
      (typeof ngDevMode === 'undefined' || ngDevMode) &&
      value &&
      Array.isArray(value) !== this.multiple()
    ) {
      throw new Error(
        'Fieldwork: <fw-file-field> holds File[] with `multiple`, and File | null without it.',
      );
    }
    super.writeValue(value);
    // A reset or another record must not be given a file that was meant for this one.
    for (const [file, twin] of this.#doubtful)
      if (!valuesIn(value).includes(twin)) this.#doubtful.delete(file);
    untracked(() => [this.tooMany, this.#gotFolder].forEach((notice) => notice.set(false)));
  }

  override ngOnDestroy(): void {
    super.ngOnDestroy();
    this.#doubtful.clear();
  }

  /**
   * A file input has no read-only state, so its description says that.
   * @internal
   */
  protected describedBy(): string | null {
    return partIds(this.inputId(), { prompt: this.fwReadonly(), files: this.files().length });
  }

  /** @internal */
  protected names(): string {
    return this.files()
      .map((file) => [this.nameOf(file), this.sizeOf(file), ...this.faultsOf(file)].join(' '))
      .join(', ');
  }

  /** @internal */
  protected prompt(): string {
    if (this.fwReadonly()) return this.text('ui.readonly');
    return this.text(this.multiple() ? 'ui.chooseFiles' : 'ui.chooseFile');
  }

  /** @internal */
  protected notice(): string {
    if (this.#gotFolder()) return this.text('ui.noFolders');
    return this.tooMany() ? this.text('ui.oneFileOnly') : '';
  }

  /**
   * A record holds the name or the address of a file that was uploaded before, and perhaps no size.
   * @internal
   */
  protected nameOf(file: File): string {
    return ownLabelOf(file);
  }

  /** @internal */
  protected sizeOf({ size }: File): string {
    return typeof size === 'number' ? this.text('ui.fileSize', { bytes: size }) : '';
  }

  protected accept(): string | undefined {
    return nodeOf(this.control())?.constraint('accept')?.join();
  }

  protected faultsOf({ name, size }: File): string[] {
    const errors = nodeOf(this.control())?.errors() ?? [];
    const blames = (wanted: string): boolean =>
      errors.some(({ key, payload }) => {
        // Two files may share a name.
        const { files, max = -1 } = membersOf(payload) as {
          files?: readonly unknown[];
          max?: number;
        };
        return key === wanted && files?.includes(name) && size > max;
      });
    return [
      ...(blames('fileType') ? [this.text('ui.fileWrongType')] : []),
      ...(blames('maxFileSize') ? [this.text('ui.fileTooLarge')] : []),
    ];
  }

  protected dragOver(event: DragEvent): void {
    if (isReplayed(event)) return;
    // Otherwise the browser opens a dropped file in place of the page.
    event.preventDefault();
    this.dragging.set(!this.#isLocked());
  }

  protected drop(event: DragEvent): void {
    // The browser has put an early drop into the input, from where it has been taken already.
    if (isReplayed(event)) return;
    event.preventDefault();
    this.dragging.set(false);
    if (this.#isLocked()) return;
    const { files, hasFolder } = filesIn(event.dataTransfer);
    this.#take(files);
    this.#gotFolder.set(hasFolder);
  }

  /** @internal */
  protected pick(box: HTMLInputElement, change: Event): void {
    if (isReplayed(change)) return;
    this.add(box.files);
    box.value = '';
  }

  /** @internal */
  protected clickRemove(file: File, click: MouseEvent): void {
    // An early press was aimed at the file that this one has replaced.
    if (!this.#presses.counts(click) || (isReplayed(click) && this.#given.has(file))) return;
    if (!hasMovedOn(click)) this.box().nativeElement.focus();
    this.remove(file);
  }

  protected add(list: FileList | null | undefined): void {
    this.#gotFolder.set(false);
    if (!this.#isLocked()) this.#take([...(list ?? [])]);
  }

  #take(given: File[]): void {
    this.tooMany.set(given.length > 1 && !this.multiple());
    if (this.tooMany()) return;
    const twinsOf = (file: File): File[] => this.files().filter((known) => looksSame(known, file));
    for (const file of given) void this.#addIfDifferent(file, twinsOf(file));
    this.#append(given.filter((file) => !twinsOf(file).length));
  }

  /** Two scans or exports can share a name, a size and a time, so their content decides. */
  async #addIfDifferent(file: File, twins: readonly File[]): Promise<void> {
    if (!twins[0]) return;
    this.#doubtful.set(file, twins[0]);
    const verdicts = await Promise.all(twins.map((twin) => haveSameContent(twin, file)));
    if (this.#doubtful.delete(file) && !verdicts.includes(true)) this.#append([file]);
  }

  #append(added: readonly File[]): void {
    if (!added.length) return;
    for (const file of added) this.#given.add(file);
    this.#change([...this.files(), ...added]);
    this.announced.set(this.text('ui.added', { names: added.map(({ name }) => name) }));
  }

  protected remove(file: File): void {
    this.#change(this.files().filter((other) => !Object.is(other, file)));
    this.announced.set(this.text('ui.removed', { name: this.nameOf(file) }));
  }

  /** A `fieldset` can disable the input without Angular's knowing. */
  #isLocked(): boolean {
    return this.fwReadonly() || this.isDisabled() || this.box().nativeElement.matches(':disabled');
  }

  #change(files: File[]): void {
    this.commit(this.multiple() ? files : (files.at(-1) ?? null));
    // A choice of files is complete at once, and a drop never had focus to lose.
    this.leave();
  }
}
