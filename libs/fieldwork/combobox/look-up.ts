import { effect, signal, untracked } from '@angular/core';
import { same, type LoadState } from 'ngx-fieldwork/internal';
import { defer, take, throwIfEmpty, timeout, type Observable } from 'rxjs';

export type Later<T> = PromiseLike<T> | Observable<T>;

/** Milliseconds after which a server's silence counts as a failure. */
export const GIVE_UP_AFTER = 15_000;

/** Calls an app's function when it is subscribed to, and gives its first answer. */
export function answerOf<T>(ask: () => Later<T>): Observable<T> {
  return defer(ask).pipe(timeout({ first: GIVE_UP_AFTER }), take(1), throwIfEmpty());
}

/**
 * Asks the app for the options of loaded values that no list names. Create it in an injection context.
 * `unnamed` gives those values.
 */
export class LookUp<T> {
  readonly found = signal<readonly unknown[]>([]);
  readonly state = signal<LoadState>('ready');

  readonly #attempt = signal(0);
  #asked: readonly T[] = [];

  constructor(
    ask: () => ((values: T[], abortSignal: AbortSignal) => Later<readonly unknown[]>) | undefined,
    unnamed: () => readonly T[],
  ) {
    effect((onCleanup) => {
      const lookUp = ask();
      // A value that the server does not know is asked for only once.
      const values = lookUp
        ? unnamed().filter((one) => !this.#asked.some((old) => same(old, one)))
        : [];
      this.#attempt();
      untracked(() => {
        this.state.set(values.length ? 'loading' : 'ready');
        if (!lookUp || !values.length) return;
        const abort = new AbortController();
        const request = answerOf(() => lookUp(values, abort.signal)).subscribe({
          next: (options) => {
            this.#asked = [...this.#asked, ...values];
            this.found.update((all) => [...all, ...(options ?? [])]);
            this.state.set('ready');
          },
          error: () => this.state.set('failed'),
        });
        onCleanup(() => (request.unsubscribe(), abort.abort()));
      });
    });
  }

  retry(): void {
    this.#attempt.update((count) => count + 1);
  }
}
