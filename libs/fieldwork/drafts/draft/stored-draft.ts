import type { Drafts } from './drafts';
import { parse, type Stored } from './format';

/** What a store has that this form did not put there: a draft, or one of a later version. */
export type Found = Stored | 'later';

/** One draft's place in the store. It notices when something else has written there. */
export class StoredDraft {
  /** The text that this form has last read or written. */
  #known: string | null = null;
  /** What was found there. Nothing is written until it is released. */
  #held?: Found;

  constructor(
    private readonly drafts: Drafts,
    private readonly key: string,
  ) {}

  /** A draft that is new to this form, `gone` if the known one is, or else nothing. */
  read(): Promise<Found | 'gone' | undefined> {
    return this.drafts.use(async (store) => this.#note(await store.getItem(this.key)));
  }

  /**
   * Stores a text, or removes the draft, unless there is a new one, which it then gives. A page that
   * `isClosing` cannot wait for an async store to say so.
   */
  write(text: string | null, isClosing: boolean): Promise<Found | undefined> {
    return this.drafts.use(async (store) => {
      const now = store.getItem(this.key);
      const isAsync = !!now && typeof now === 'object';
      if (isAsync && isClosing) now.then(undefined, () => undefined);
      this.#note(!isAsync ? now : isClosing ? this.#known : await now);
      if (this.#held) return this.#held;

      await (text === null ? store.removeItem(this.key) : store.setItem(this.key, text));
      this.#known = text;
      return undefined;
    });
  }

  /** Whether something has removed the draft. Only a store that answers at once can say so. */
  isGone(): boolean {
    let isGone = false;
    this.drafts
      .use(async (store) => {
        const text = store.getItem(this.key);
        isGone = text == null;
        await text;
      })
      .catch(() => undefined);
    return isGone;
  }

  /** The person has chosen what to do with the draft that was found. */
  release(): void {
    if (this.#held !== 'later') this.#held = undefined;
  }

  #note(given: string | null | undefined): Found | 'gone' | undefined {
    const text = given ?? null;
    if (text === this.#known) return undefined;
    this.#known = text;
    this.#held = parse(text);
    return this.#held ?? 'gone';
  }
}
