import {
  DestroyRef,
  DOCUMENT,
  inject,
  Injectable,
  InjectionToken,
  type Provider,
} from '@angular/core';
import { Subject } from 'rxjs';
import { parse, serialise } from './format';
import { combine } from './set-aside';

/**
 * Where drafts are kept. `sessionStorage` is one. Any method may return a promise, and may fail.
 *
 * @example
 * const kept = new Map<string, string>();
 * const store: DraftStore = {
 *   getItem: (key) => kept.get(key) ?? null,
 *   setItem: (key, text) => void kept.set(key, text),
 *   removeItem: (key) => void kept.delete(key),
 *   keys: () => [...kept.keys()],
 * };
 */
export interface DraftStore {
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  setItem(key: string, text: string): unknown;
  removeItem(key: string): unknown;
  /** For clearing. Without it, the keys are the store's own properties, as in `localStorage`. */
  keys?(): readonly string[] | PromiseLike<readonly string[]>;
}

/**
 * What `provideDrafts` takes.
 *
 * @example
 * const options: DraftOptions = { store: () => sessionStorage, days: 1 };
 */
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
  /**
   * What the open forms must do whose keys begin with `prefix`.
   * @internal
   */
  readonly orders: Subject<{ type: 'flush' | 'forget' | 'check'; prefix: string }> = new Subject();

  readonly #options = inject(OPTIONS, { optional: true }) ?? {};
  readonly #window = inject(DOCUMENT).defaultView;
  #store?: DraftStore;
  #queue?: Promise<unknown>;
  #otherTabs?: BroadcastChannel;
  #isStarted = false;

  constructor() {
    inject(DestroyRef).onDestroy(() => this.#otherTabs?.close());
  }

  /**
   * Removes every draft of every user, as at sign-out. Open forms keep what they show, and do not
   * write it again. It never fails, and resolves to whether the store could be emptied.
   */
  clear(): Promise<boolean> {
    this.#forget(PREFIX);
    return this.#remove(() => true);
  }

  /**
   * Makes the drafts of one user those of another, as when a visitor signs in. Where both have a
   * draft of one form, it has the edits of both. It never fails, and resolves to whether all were moved.
   *
   * @example
   * await inject(Drafts).handOver('', user.id);
   */
  async handOver(from: string | number, to: string | number): Promise<boolean> {
    const [source, target] = [prefixFor(from), prefixFor(to)];
    if (source === target) return true;
    this.orders.next({ type: 'flush', prefix: source });
    const isDone = await this.use(async (store) => {
      for (const key of await keysIn(store, source)) {
        const newKey = target + key.slice(source.length);
        const [theirs, own] = [parse(await store.getItem(key)), parse(await store.getItem(newKey))];
        if (!theirs || theirs === 'later' || own === 'later') continue;
        const [older, newer] = own && own.saved > theirs.saved ? [theirs, own] : [own, theirs];
        const edit = combine(older?.edit, newer.edit) ?? newer.edit;
        await store.setItem(newKey, serialise({ ...newer, edit }));
        await store.removeItem(key);
      }
      return true;
    }).catch(() => false);
    if (isDone) this.#forget(source);
    this.orders.next({ type: 'check', prefix: target });
    return isDone;
  }

  /**
   * Null while nobody is signed in. Reactive.
   * @internal
   */
  keyFor(name: string): string | null {
    const user = this.#options.user ? this.#options.user() : '';
    return user == null ? null : prefixFor(user) + name;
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
   * For the first form: removes the expired drafts of forms that nobody opens again, and listens to
   * other tabs.
   * @internal
   */
  start(): void {
    if (this.#isStarted) return;
    this.#isStarted = true;
    void this.#remove(async (text) => !parse(await text()));
    this.#channel()?.addEventListener('message', ({ data }) =>
      this.orders.next({ type: 'forget', prefix: String(data) }),
    );
  }

  /** A form writes its draft again when that has gone, so the forms of every tab must be told. */
  #forget(prefix: string): void {
    this.orders.next({ type: 'forget', prefix });
    this.#channel()?.postMessage(prefix);
  }

  #channel(): BroadcastChannel | undefined {
    const isThere = this.#window && 'BroadcastChannel' in this.#window;
    return (this.#otherTabs ??= isThere ? new BroadcastChannel(PREFIX) : undefined);
  }

  #remove(
    isDue: (text: () => ReturnType<DraftStore['getItem']>) => boolean | Promise<boolean>,
  ): Promise<boolean> {
    return this.use(async (store) => {
      for (const key of await keysIn(store, PREFIX))
        if (await isDue(() => store.getItem(key))) await store.removeItem(key);
      return true;
    }).catch(() => false);
  }
}

function prefixFor(user: string | number): string {
  return `${PREFIX}${encodeURIComponent(user)}:`;
}

async function keysIn(store: DraftStore, prefix: string): Promise<string[]> {
  const keys = store.keys ? await store.keys() : Object.keys(store);
  return keys.filter((key) => `${key}`.startsWith(prefix));
}
