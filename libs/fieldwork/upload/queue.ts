import { signal, type WritableSignal } from '@angular/core';
import type { NodeError } from 'ngx-fieldwork/internal';
import { sendFile, type Upload } from './send-file';

/** More would only share the same line, and hold up the page's other requests. */
const MOST_AT_ONCE = 3;
/** A browser decodes a whole image to draw it small. */
const LARGEST_THUMBNAIL = 20_000_000;

/** One file in the list. */
export interface Item {
  readonly id: number;
  readonly state: 'waiting' | 'sending' | 'stored' | 'failed';
  /** What the form holds for it, once it is stored. */
  readonly value?: unknown;
  /** Undefined for a value that was loaded. */
  readonly name?: string;
  /** Kept until it is stored, for another try. */
  readonly file?: File;
  /** From 0 to 1. Undefined until the upload reports it. */
  readonly progress?: number;
  /** Why it has failed. */
  readonly fault?: NodeError;
  /** An object URL. */
  readonly thumbnail?: string;
}

interface QueueHost {
  upload(): Upload;
  /** The catalog's key and payload for what an upload has failed with. */
  explain(thrown: unknown): Promise<NodeError>;
  /** An upload has ended by itself. */
  ended(item: Item): void;
}

/** The files of an upload field, and their requests. */
export class UploadQueue {
  readonly items: WritableSignal<readonly Item[]> = signal([]);

  readonly #requests = new Map<number, AbortController>();
  #count = 0;

  constructor(private readonly host: QueueHost) {}

  isBusy(): boolean {
    return this.items().some(({ state }) => state === 'waiting' || state === 'sending');
  }

  /** A file with a `fault` is listed, and never sent. */
  newItem(file: File, fault?: NodeError): Item {
    const [id, name] = [this.#count++, file.name];
    if (fault) return { id, name, fault, state: 'failed' };
    const isImage =
      /^image\/(png|jpeg|gif|webp|avif)$/.test(file.type) && file.size <= LARGEST_THUMBNAIL;
    return {
      id,
      name,
      file,
      state: 'waiting',
      thumbnail: isImage ? URL.createObjectURL?.(file) : undefined,
    };
  }

  storedItem(value: unknown): Item {
    return { id: this.#count++, state: 'stored', value };
  }

  /** For a file that is known only by its name, since a draft cannot keep more. */
  lostItem(name: string): Item {
    return {
      id: this.#count++,
      name,
      state: 'failed',
      fault: { key: 'ui.uploadLost', payload: undefined },
    };
  }

  /** Makes these the list. Those that leave it are aborted, and those that wait are started. */
  set(items: readonly Item[]): void {
    const kept = new Set(items.map(({ id }) => id));
    for (const { id, thumbnail } of this.items().filter((item) => !kept.has(item.id))) {
      this.#requests.get(id)?.abort();
      this.#requests.delete(id);
      if (thumbnail) URL.revokeObjectURL(thumbnail);
    }
    this.items.set(items);
    this.#startNext();
  }

  retry({ id }: Item): void {
    this.#update(id, { state: 'waiting', fault: undefined, progress: undefined });
    this.#startNext();
  }

  #update(id: number, changes: Partial<Item>): void {
    this.items.update((all) =>
      all.map((item) => (item.id === id ? { ...item, ...changes } : item)),
    );
  }

  #startNext(): void {
    const waiting = this.items().filter(({ state }) => state === 'waiting');
    for (const item of waiting.slice(0, MOST_AT_ONCE - this.#requests.size)) void this.#send(item);
  }

  async #send({ id, file }: Item): Promise<void> {
    const request = new AbortController();
    this.#requests.set(id, request);
    this.#update(id, { state: 'sending' });
    const progress = (share: number): void => {
      if (this.#requests.get(id) === request && share >= 0)
        this.#update(id, { progress: Math.min(share, 1) });
    };

    let outcome: Partial<Item>;
    try {
      const value = await sendFile(this.host.upload(), file as File, {
        abortSignal: request.signal,
        progress,
      });
      outcome = { state: 'stored', value, file: undefined };
    } catch (thrown) {
      if (request.signal.aborted) return;
      outcome = { state: 'failed', fault: await this.host.explain(thrown) };
    }
    if (request.signal.aborted) return;
    this.#requests.delete(id);
    this.#update(id, outcome);
    this.#startNext();
    this.host.ended(this.items().find((item) => item.id === id) as Item);
  }
}
