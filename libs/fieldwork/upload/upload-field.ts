import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  ErrorHandler,
  inject,
  input,
  signal,
  untracked,
} from '@angular/core';
import type { FormControl } from '@angular/forms';
import { FwFrame, FwInput } from 'ngx-fieldwork';
import type { FieldType } from 'ngx-fieldwork/dynamic';
import { FwStandardField } from 'ngx-fieldwork/fields';
import {
  addWords,
  errorList,
  FILE_WORDS,
  filesIn,
  isEmpty,
  isReplayed,
  membersOf,
  nodeOf,
  ownLabelOf,
  PressGuard,
  preventDefault,
  Probe,
  REFUSAL_READER,
  same,
  UPLOAD_WORDS,
  valuesIn,
  withLazyCode,
  type NodeError,
} from 'ngx-fieldwork/internal';
import { fileType, maxFileSize } from 'ngx-fieldwork/validators';
import { UploadQueue, type Item } from './queue';
import type { Upload } from './send-file';

/** Parts the names of unfinished files where they are kept as one text. */
const DIVIDER = '\n';

/**
 * Sends each file as it is chosen, dropped or pasted. The control holds what the server gave back, or a
 * list of that with `multiple`. A submit waits for the uploads, and one that has failed blocks it.
 *
 * @example
 * <fw-upload-field label="Photos" multiple [upload]="upload" [formControl]="photos" />
 */
@Component({
  selector: 'fw-upload-field',
  imports: [FwFrame, FwInput],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(paste)': 'paste($event)' },
  templateUrl: './upload-field.html',
})
export class FwUploadField<V> extends FwStandardField<V, FormControl<V>> {
  /** Sends one file, and gives what the form is to hold for it. */
  readonly upload = input.required<Upload>();
  /** Takes several files, and adds each choice to the list. */
  readonly multiple = input(false, { transform: booleanAttribute });
  /** What a stored value is called and where it is. By default, its `name` and its `url`, or the text itself. */
  readonly describe = input<
    (stored: NoInfer<V extends readonly (infer T)[] ? T : NonNullable<V>>) => {
      name: string;
      url?: string;
    }
  >();
  /** Shows the value, and keeps it in the form, but prevents changes. */
  readonly readonly = input(false, { transform: booleanAttribute });

  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  readonly #errorHandler = inject(ErrorHandler);
  readonly #readRefusal = inject(REFUSAL_READER, { optional: true });
  readonly #presses = new PressGuard();
  /** What the control holds while there is no file. */
  #empty: '' | null = null;

  /** @internal */
  protected readonly queue: UploadQueue = new UploadQueue({
    upload: () => this.upload(),
    explain: (thrown) => this.#explain(thrown),
    ended: (item) => this.#ended(item),
  });
  /** @internal */
  protected readonly preventDefault = preventDefault;
  /** @internal */
  protected readonly dragging = signal(false);
  /** @internal */
  protected readonly notice = signal<'ui.noFolders' | 'ui.oneFileOnly' | undefined>(undefined);
  /** @internal */
  protected readonly announced = signal('');

  constructor() {
    super();
    addWords(FILE_WORDS);
    addWords(UPLOAD_WORDS);
  }

  /** @internal */
  override writeValue(value: V | null | undefined): void {
    super.writeValue(value);
    if (value === '') this.#empty = '';
    untracked(() => {
      const items = this.queue.items();
      // A reset makes the control pristine first. Any other write leaves the person's files on their way.
      const node = nodeOf(this.control());
      const unfinished = node?.dirty() ? items.filter(({ file }) => file) : [];
      const stored = this.#valuesOf(value).map((one, at) =>
        items[at]?.state === 'stored' && same(items[at].value, one)
          ? items[at]
          : this.queue.storedItem(one),
      );
      this.queue.set([...stored, ...unfinished]);
      this.notice.set(undefined);
      if (unfinished.length) queueMicrotask(() => this.#report());
    });
  }

  override ngOnDestroy(): void {
    super.ngOnDestroy();
    // The control keeps the names of the files that were cut off, and so blocks the form.
    untracked(() => this.queue.set([]));
  }

  /** @internal */
  fwPendingText(): string {
    return this.text('ui.uploading');
  }

  /** @internal */
  protected accept(): string | undefined {
    return nodeOf(this.control())?.constraint('accept')?.join();
  }

  /** @internal */
  protected lookOf({ value, name, thumbnail }: Pick<Item, 'value' | 'name' | 'thumbnail'>): {
    name: string;
    url?: string;
    image?: string;
  } {
    const given =
      value === undefined
        ? undefined
        : (this.describe()?.(value as never) ?? describeStored(value));
    const shown = name ?? given?.name ?? '';
    const isImage = /\.(png|jpe?g|gif|webp|avif)$/i.test(shown);
    return {
      name: shown,
      url: given?.url,
      image: thumbnail ?? (isImage && !name ? given?.url : undefined),
    };
  }

  /** @internal */
  protected faultOf({ fault }: Item): string {
    return fault ? this.text(fault.key as 'server', fault.payload as never) : '';
  }

  /** @internal */
  protected dragOver(event: DragEvent): void {
    // Otherwise the browser opens a dropped file in place of the page.
    preventDefault(event);
    this.dragging.set(!isReplayed(event) && !this.#isLocked());
  }

  /** @internal */
  protected drop(event: DragEvent): void {
    this.dragging.set(false);
    // The browser has put an early drop into the input, from where it has been taken already.
    if (!isReplayed(event)) this.#takeTransfer(event, event.dataTransfer);
  }

  /** @internal */
  protected paste(event: ClipboardEvent): void {
    if (!isReplayed(event) && event.clipboardData?.files.length)
      this.#takeTransfer(event, event.clipboardData);
  }

  /** @internal */
  protected pick(box: HTMLInputElement, change: Event): void {
    if (isReplayed(change)) return;
    this.#add([...(box.files ?? [])]);
    box.value = '';
  }

  /** @internal */
  protected remove(item: Item, click: MouseEvent): void {
    if (!this.#presses.counts(click)) return;
    this.focus();
    this.queue.set(this.queue.items().filter(({ id }) => id !== item.id));
    this.announced.set(this.text('ui.removed', { name: this.lookOf(item).name }));
    this.#report();
  }

  /** @internal */
  protected retry(item: Item, click: MouseEvent): void {
    if (!this.#presses.counts(click)) return;
    this.focus();
    this.queue.retry(item);
    this.#report();
  }

  /** @internal */
  protected override restoreText(text: string): void {
    const stored = this.queue.items().filter(({ state }) => state === 'stored');
    this.queue.set([...stored, ...text.split(DIVIDER).map((name) => this.queue.lostItem(name))]);
  }

  /** @internal */
  protected override fwText(value: unknown): string {
    return this.#valuesOf(value)
      .map((one) => this.lookOf({ value: one }).name)
      .join(', ');
  }

  #valuesOf(value: unknown): unknown[] {
    return (Array.isArray(value) ? valuesIn(value) : [value]).filter((one) => !isEmpty(one));
  }

  #isLocked(): boolean {
    return this.fwReadonly() || !!this.#host.querySelector('input:disabled');
  }

  #takeTransfer(event: Event, transfer: DataTransfer | null): void {
    event.preventDefault();
    const { files, hasFolder } = filesIn(transfer);
    this.#add(files);
    if (hasFolder && !this.#isLocked()) this.notice.set('ui.noFolders');
  }

  #add(files: readonly File[]): void {
    if (this.#isLocked()) return;
    const isTooMany = files.length > 1 && !this.multiple();
    this.notice.set(isTooMany ? 'ui.oneFileOnly' : undefined);
    if (isTooMany || !files.length) return;
    // A single stored file stays until the new one has taken its place. A failed one gives way to its namesake.
    const stays = ({ state, name }: Item): boolean =>
      state === 'stored' ||
      (this.multiple() && !(state === 'failed' && files.some((file) => file.name === name)));
    const kept = this.queue.items().filter(stays);
    let room =
      (nodeOf(this.control())?.constraint('maxItems') ?? Infinity) -
      kept.filter(({ state }) => state !== 'failed').length;
    const added = files.map((file) =>
      this.queue.newItem(
        file,
        this.#faultIn(file) ?? (this.multiple() && room-- < 1 ? this.#tooMany() : undefined),
      ),
    );
    this.queue.set([...kept, ...added]);
    this.announced.set(this.text('ui.added', { names: files.map(({ name }) => name) }));
    this.#report();
  }

  #tooMany(): NodeError {
    return { key: 'maxItems', payload: { max: nodeOf(this.control())?.constraint('maxItems') } };
  }

  /** The control's file validators never see a file, so they are asked here. */
  #faultIn(file: File): NodeError | undefined {
    const node = nodeOf(this.control());
    const [types, bytes] = [node?.constraint('fileTypes'), node?.constraint('maxBytes')];
    const rules = [
      ...(types ? [fileType(types)] : []),
      ...(bytes === undefined ? [] : [maxFileSize(bytes)]),
    ];
    return rules.flatMap((rule) => errorList(rule(new Probe(file)) ?? {}))[0];
  }

  async #explain(thrown: unknown): Promise<NodeError> {
    const failure = await new Promise<
      { status?: number; messages: readonly { text: string }[]; reason?: string } | undefined
    >((resolve) =>
      withLazyCode((code) =>
        resolve(code?.readFailure(thrown, { value: undefined }, this.#readRefusal)),
      ),
    );
    const messages = failure?.messages.map(({ text }) => text) ?? [];
    if (messages.length) return { key: 'server', payload: { messages } };
    const status = failure?.status ?? membersOf(thrown)['status'];
    const key = {
      401: 'ui.signIn',
      403: 'ui.notAllowed',
      413: 'ui.fileTooLarge',
      415: 'ui.fileWrongType',
    }[Number(status)];
    if (!key) this.#errorHandler.handleError(thrown);
    return { key: key ?? 'ui.uploadFailed', payload: undefined };
  }

  #ended(item: Item): void {
    const name = item.name ?? '';
    if (item.state === 'stored' && !this.multiple()) this.queue.set([item]);
    const message = item.state === 'stored' ? this.text('ui.uploaded') : this.faultOf(item);
    this.announced.set(this.text('ui.inRow', { rows: [name], message }));
    this.#report();
  }

  /** Gives the control the stored values, and keeps the form from being sent while any file is not among them. */
  #report(): void {
    const items = this.queue.items();
    const values = items.filter(({ state }) => state === 'stored').map(({ value }) => value);
    const names = items.filter(({ state }) => state !== 'stored').map(({ name = '' }) => name);
    const value = (this.multiple() ? values : (values[0] ?? this.#empty)) as V;
    this.commit(value, names.length ? { fwUpload: { names } } : null, names.join(DIVIDER), () =>
      this.queue.isBusy(),
    );
    // A drop never had focus to lose.
    this.leave();
  }
}

/** A stored value is often an address, or has one. */
function describeStored(stored: unknown): { name: string; url?: string } {
  const { name, fileName, filename, url, href } = membersOf(stored);
  const texts = (values: unknown[]): string[] => values.filter((one) => typeof one === 'string');
  const address = texts([stored, url, href]).find((one) => /^(https?:\/)?\//.test(one));
  const last = address
    ?.replace(/[?#].*/s, '')
    .split('/')
    .at(-1);
  return {
    name: texts([name, fileName, filename])[0] || (last && decoded(last)) || ownLabelOf(stored),
    url: address,
  };
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/**
 * `fw-upload-field`, for forms from data. A description cannot hold a function, so the type is given the
 * upload. Props: `multiple`, `readonly`.
 *
 * @example
 * const registry = { types: { upload: uploadFieldType((file) => http.post('/api/files', file)) } };
 */
export function uploadFieldType(upload: Upload): FieldType<unknown, 'fixed'> {
  const isBoolean = (value: unknown): boolean => typeof value === 'boolean';
  return {
    component: FwUploadField,
    inputs: { upload },
    empty: ({ multiple }) => (multiple ? [] : null),
    holds: (value, { multiple }) => Array.isArray(value) === !!multiple,
    props: { multiple: isBoolean, readonly: isBoolean },
  };
}
