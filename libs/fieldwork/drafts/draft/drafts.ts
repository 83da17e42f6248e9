import { DOCUMENT, inject, Injectable, InjectionToken, type Provider } from '@angular/core';
import { Subject } from 'rxjs';
import { parse } from './format';

/**
 * Where drafts are kept. `sessionStorage` is one. Any method may return a promise, and may fail.
 *
 * @example
 * const store: DraftStore = { getItem: get, setItem: set, removeItem: del, keys };
 */
export interface DraftStore {
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  setItem(key: string, text: string): unknown;
  removeItem(key: string): unknown;
  /** For clearing. Without it, the keys are the store's own properties, as in `localStorage`. */
  keys?(): readonly string[] | PromiseLike<readonly string[]>;
}

/** What `provideDrafts` takes. */
export interface DraftOptions {
  /** Gives the store, in the browser only. The default is `localStorage`. */
  readonly store?: () => DraftStore;
  /** Who is signed in. Each has drafts of their own, and while it is null none are kept. It may read signals. */
  readonly user?: () => string | number | null | undefined;
  /** For how many days after its last edit a draft is kept. The default is 7. */
  readonly days?: number;
}

const OPTIONS = new InjectionToken<DraftOptions>('Fieldwork drafts');
const PREFIX = 'fw-draft:';
const DAY = 86_400_000;

/**
 * Sets where drafts are kept, for whom and for how long. Give a function to use `inject`.
 *
 * @example
 * provideDrafts(() => ({ user: inject(Session).userId, days: 30 }));
 */
export function provideDrafts(options: DraftOptions | (() => DraftOptions)): Provider[] {
  const useFactory = typeof options === 'function' ? options : () => options;
  return [Drafts, { provide: OPTIONS, useFactory }];
}

/**
 * All the drafts of an app.
 *
 * @example
 * await inject(Drafts).clear();
 */
@Injectable({ providedIn: 'root' })
export class Drafts {
  /** @internal */
  readonly cleared: Subject<void> = new Subject();

  readonly #options = inject(OPTIONS, { optional: true }) ?? {};
  readonly #window = inject(DOCUMENT).defaultView;
  #store?: DraftStore;
  #queue?: Promise<unknown>;
  #isSwept = false;

  /**
   * Removes every draft of every user, as at sign-out. Open forms keep what they show, and do not
   * write it again. It never fails, and resolves to whether the store could be emptied.
   */
  clear(): Promise<boolean> {
    this.cleared.next();
    return this.#remove(() => true);
  }

  /**
   * Null while nobody is signed in. Reactive.
   * @internal
   */
  keyFor(name: string): string | null {
    const user = this.#options.user ? this.#options.user() : '';
    return user == null ? null : `${PREFIX}${encodeURIComponent(user)}:${name}`;
  }

  /** @internal */
  get lifetime(): number {
    return Math.min((this.#options.days ?? 7) * DAY, Number.MAX_VALUE);
  }

  /**
   * Runs one job at a time, so that a slow write cannot land after a later one. It starts at once if
   * it can, as the page may be closing.
   * @internal
   */
  use<T>(job: (store: DraftStore) => Promise<T>): Promise<T> {
    // Even asking for `localStorage` throws where it is blocked.
    const run = async (): Promise<T> =>
      job((this.#store ??= (this.#options.store?.() ?? this.#window?.localStorage) as DraftStore));
    const result = this.#queue ? this.#queue.then(run) : run();
    const end = (): unknown => this.#queue === queue && (this.#queue = undefined);
    const queue: Promise<unknown> = (this.#queue = result.then(end, end));
    return result;
  }

  /**
   * Removes, once, the expired drafts of forms that nobody opens again.
   * @internal
   */
  sweep(): void {
    if (!this.#isSwept) void this.#remove(async (text) => !parse((await text()) ?? null));
    this.#isSwept = true;
  }

  #remove(
    isDue: (text: () => ReturnType<DraftStore['getItem']>) => boolean | Promise<boolean>,
  ): Promise<boolean> {
    return this.use(async (store) => {
      const keys = store.keys ? await store.keys() : Object.keys(store);
      for (const key of keys.filter((one) => `${one}`.startsWith(PREFIX)))
        if (await isDue(() => store.getItem(key))) await store.removeItem(key);
      return true;
    }).catch(() => false);
  }
}
