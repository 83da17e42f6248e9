import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  input,
  signal,
  untracked,
  type Resource,
  type Signal,
} from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import type { SignalField } from '../engines/field-state';
import { nodeOf } from '../engines/node-of';
import type { FormNode } from '../state/node';
import { isEmpty, same } from '../values/same';
import { addWords, OPTION_WORDS } from '../words/part-words';

/** What `[options]` takes. */
export type Options<O> =
  readonly O[] | Resource<readonly O[] | null | undefined> | null | undefined;

export type LoadState = 'ready' | 'loading' | 'failed';

/** What a source of options needs of its field. Its questions read signals. */
export interface OptionsField {
  given(): Options<unknown>;
  dependsOn(): AbstractControl | SignalField | undefined;
  value(): unknown;
  /** The labels of the values that are among no options. */
  misfits(): string[];
  /** Takes those values off. */
  dropMisfits(): void;
  /** Commits the value as it is. With `isResolving`, it counts as no option once that is false. */
  recommit(isResolving?: () => boolean): void;
  text(key: 'ui.loading' | 'ui.notLoaded' | 'ui.optionsFailed' | 'ui.tryAgain'): string;
  clearedText(names: string[]): string;
}

/**
 * A field's options, which may be on their way from a server, and may depend on another field.
 * Create it in the field's injection context.
 */
export class OptionSource {
  readonly list: Signal<readonly unknown[] | null | undefined> = computed(() => {
    const given = this.field.given();
    if (!isResource(given)) return given;
    // While it loads for other parameters, a resource gives its default value.
    return given.status() !== 'loading' && given.hasValue() ? given.value() : undefined;
  });
  readonly state: Signal<LoadState> = computed(() => {
    const given = this.field.given();
    if (!isResource(given) || this.list()) return 'ready';
    return given.isLoading() ? 'loading' : given.status() === 'error' ? 'failed' : 'ready';
  });

  /** What was last taken off, and the value that this left. */
  readonly #cleared = signal<{ names: string[]; value: unknown } | undefined>(undefined);
  /** It is not known yet whether the value fits the new list, so a submit must wait. */
  readonly #isInDoubt = signal(false);
  #seen?: { other: FormNode; theirs: unknown; own: unknown };
  /** The person has changed the other field since this one was last given a value. */
  #isOutdated = false;

  constructor(readonly field: OptionsField) {
    addWords(OPTION_WORDS);
    effect(() => this.#followOther());
  }

  retry(): void {
    (this.field.given() as { reload?(): void }).reload?.();
  }

  /** What stands for a bare id while its label is missing. */
  standInFor(value: unknown, state: LoadState = this.state()): string | undefined {
    if (state === 'ready' || typeof value === 'object') return undefined;
    return this.field.text(state === 'loading' ? 'ui.loading' : 'ui.notLoaded');
  }

  /** The line under the field. */
  note(): string {
    const [state, cleared] = [this.state(), this.#cleared()];
    if (state !== 'ready')
      return this.field.text(state === 'loading' ? 'ui.loading' : 'ui.optionsFailed');
    return cleared && same(cleared.value, this.field.value())
      ? this.field.clearedText(cleared.names)
      : '';
  }

  #followOther(): void {
    const other = nodeOf(this.field.dependsOn());
    if (!other) return;
    const [seen, theirs, own] = [this.#seen, other.value(), this.field.value()];
    this.#seen = { other, theirs, own };
    // A record, or a draft, writes both at once. A reset also makes the other field pristine.
    if (seen?.other !== other || !same(seen.own, own)) this.#isOutdated = false;
    else if (!same(seen.theirs, theirs)) this.#isOutdated = untracked(() => other.dirty());
    this.state();
    this.field.misfits();
    // The form must not change while it is being drawn.
    queueMicrotask(() => this.#check());
  }

  #check(): void {
    const { field } = this;
    const [wasInDoubt, isToCheck] = [
      this.#isInDoubt(),
      this.#isOutdated && !isEmpty(field.value()),
    ];
    const isInDoubt = isToCheck && this.state() !== 'ready';
    const names = isToCheck && !isInDoubt ? field.misfits() : [];
    if (names.length) {
      field.dropMisfits();
      this.#cleared.set({ names, value: field.value() });
    } else if (isToCheck && isInDoubt !== wasInDoubt) {
      field.recommit(isInDoubt ? () => this.#isInDoubt() && this.state() !== 'failed' : undefined);
    }
    this.#isInDoubt.set(isInDoubt);
  }
}

function isResource(
  given: Options<unknown>,
): given is Resource<readonly unknown[] | null | undefined> {
  return typeof (given as Partial<Resource<unknown>> | null | undefined)?.status === 'function';
}

/** Says that options are loading, have failed, or no longer have the value. */
@Component({
  selector: 'fw-options-status',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fw-options-status', '[attr.data-state]': 'source().state()' },
  template: `
    <span aria-live="polite" [textContent]="source().note()"></span>
    @if (source().state() === 'failed') {
      <button #again type="button" class="fw-box-button" (click)="retry(again)">
        {{ source().field.text('ui.tryAgain') }}
      </button>
    }
  `,
})
export class OptionsStatus {
  readonly source = input.required<Pick<OptionSource, 'state' | 'note' | 'retry' | 'field'>>();

  protected retry(button: HTMLElement): void {
    // The button is about to go. Radios that are yet to load leave only their fieldset to take focus.
    const field = button.closest('.fw-field');
    const target =
      field?.querySelector<HTMLElement>('input,select') ?? field?.querySelector('fieldset');
    if (target?.localName === 'fieldset') target.tabIndex = -1;
    target?.focus();
    this.source().retry();
  }
}

/** Whether a field needs an `fw-options-status`. Most have a fixed list, and are spared it. */
export function hasStatus({ field }: OptionSource): boolean {
  return isResource(field.given()) || !!field.dependsOn();
}
