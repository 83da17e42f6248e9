import { computed, DestroyRef, inject, signal, untracked, type Signal } from '@angular/core';
import type { FieldOption } from 'ngx-fieldwork/fields';
import { fold, same, toOptions } from 'ngx-fieldwork/internal';
import {
  defer,
  switchMap,
  timer,
  timeout,
  throwIfEmpty,
  type Observable,
  type Subscription,
} from 'rxjs';
import { answerOf, GIVE_UP_AFTER, type Later } from './look-up';

/**
 * Finds the options, or the records `O`, for what was typed. The signal aborts when they are no
 * longer wanted.
 *
 * @example
 * const findCities: OptionSearch<string> = async (query, signal) =>
 *   (await fetch(`/api/cities?q=${encodeURIComponent(query)}`, { signal })).json();
 */
export type OptionSearch<T, O = FieldOption<T>> = (
  query: string,
  abortSignal: AbortSignal,
) => PromiseLike<readonly O[]> | Observable<readonly O[]>;

interface Settings<T> {
  optionLabel(): unknown;
  optionValue(): unknown;
  search(): OptionSearch<T, unknown> | undefined;
  searchMore():
    | ((query: string, offset: number, abortSignal: AbortSignal) => Later<readonly unknown[]>)
    | undefined;
  create(): unknown;
  debounce(): number;
}

/** The value of the line that offers to add an option. It is never committed. */
const ADDING = /* @__PURE__ */ Symbol('adding');

/** The options that fit a query, from a list or from a search. Create it in an injection context. */
export class Matches<T> {
  private readonly query = signal('');
  private readonly answer = signal<readonly unknown[] | 'searching' | 'failed'>([]);
  private request?: Subscription;

  /** Folding is the costly part of filtering, so it is done once per list. */
  private readonly index = computed(() =>
    (this.options() ?? []).map((option) => ({ option, text: fold(option.label) })),
  );

  /** How the search for further results stands. */
  readonly more = signal<'possible' | 'loading' | 'failed' | 'ended'>('possible');
  /** Whether the list has further results of the same search. */
  hasGrown = false;

  /** The line that offers to add the typed text, if the app can do so and no option has that name. */
  readonly adding: Signal<FieldOption<T> | undefined> = computed(() => {
    const text = this.query();
    const isNew =
      !!this.settings.create() &&
      !!text &&
      this.state() === 'done' &&
      !this.#found().some(({ label }) => fold(label) === fold(text));
    return isNew ? { value: ADDING as T, label: this.addingLabel(text) } : undefined;
  });

  readonly list: Signal<readonly FieldOption<T>[]> = computed(() => {
    const adding = this.adding();
    return adding ? [...this.#found(), adding] : this.#found();
  });

  readonly #found: Signal<readonly FieldOption<T>[]> = computed(() => {
    const query = fold(this.query());
    if (!query) return this.options() ?? [];
    if (this.settings.search()) {
      const answer = this.answer();
      return typeof answer === 'string' ? [] : toOptions<T>(answer, this.settings);
    }
    const words = query.split(/\s+/);
    const found = this.index().filter(({ text }) => words.every((word) => text.includes(word)));
    const starts = ({ text }: { text: string }): number => Number(text.startsWith(query));
    return found.sort((a, b) => starts(b) - starts(a)).map(({ option }) => option);
  });

  constructor(
    private readonly settings: Settings<T>,
    private readonly options: () => readonly FieldOption<T>[] | null | undefined,
    private readonly addingLabel: (text: string) => string,
  ) {
    inject(DestroyRef).onDestroy(() => {
      this.request?.unsubscribe();
      // A submit may be waiting for the answer.
      untracked(() => this.answer.set('failed'));
    });
  }

  /** Reactive. */
  state(): 'idle' | 'searching' | 'failed' | 'done' {
    if (!this.settings.search()) return 'done';
    const answer = this.answer();
    if (typeof answer === 'string') return answer;
    return this.query() ? 'done' : 'idle';
  }

  find(typed: string, delay: number = this.settings.debounce()): void {
    const query = typed.trim();
    const search = this.settings.search();
    this.request?.unsubscribe();
    this.query.set(query);
    this.more.set('possible');
    this.hasGrown = false;
    this.answer.set(search && query ? 'searching' : []);
    if (!search || !query) return;

    const abort = new AbortController();
    const answers = defer(() => search(query, abort.signal)).pipe(
      timeout({ first: GIVE_UP_AFTER }),
      throwIfEmpty(),
    );
    this.request = timer(delay)
      .pipe(switchMap(() => answers))
      .subscribe({
        next: (options) => this.answer.set(options ?? []),
        error: () => this.answer.set('failed'),
      });
    this.request.add(() => abort.abort());
  }

  /** Asks for the next results. After a failure, it asks again. */
  findMore(): void {
    const [searchMore, known] = [this.settings.searchMore(), this.answer()];
    if (
      !searchMore ||
      typeof known === 'string' ||
      !known.length ||
      /loading|ended/.test(this.more())
    )
      return;
    this.request?.unsubscribe();
    this.more.set('loading');
    const abort = new AbortController();
    this.request = answerOf(() => searchMore(this.query(), known.length, abort.signal)).subscribe({
      next: (options) => {
        this.hasGrown = true;
        this.answer.set([...known, ...(options ?? [])]);
        this.more.set(options?.length ? 'possible' : 'ended');
      },
      error: () => this.more.set('failed'),
    });
    this.request.add(() => abort.abort());
  }
}

/** Changes when a list does. Options from a method are new objects at each check, which is no change. */
export function labelsOf(list: () => readonly FieldOption<unknown>[]): Signal<string[]> {
  return computed(() => list().map(({ label }) => label), { equal: same });
}

/** The one option with this label: to the letter, or else without regard to case and accents. */
export function optionNamed<T>(
  text: string,
  options: readonly FieldOption<T>[],
): FieldOption<T> | undefined {
  const folded = fold(text);
  const alike = options.filter(({ label, disabled }) => !disabled && fold(label) === folded);
  const [found, twin] = alike.length > 1 ? alike.filter(({ label }) => label === text) : alike;
  return twin ? undefined : found;
}
