import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  inject,
  Injector,
  input,
  linkedSignal,
  viewChild,
  type ElementRef,
} from '@angular/core';
import { injectText, type Messages } from 'ngx-fieldwork';
import {
  addWords,
  DRAFT_WORDS,
  focusAfterRender,
  labelOf,
  NEXT_ID,
  nodesIn,
  ownLabelOf,
  toWords,
  type FormNode,
} from 'ngx-fieldwork/internal';
import { FormWatch } from '../edits/form-watch';
import { FwDraft } from './draft';
import type { Edit } from './format';

const UNITS = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
] as const;

/**
 * Says that the `fwDraft` form around it has a draft, and offers to restore or discard it. It also
 * says what must be entered again, and when no draft can be kept.
 *
 * @example
 * <form [formGroup]="form" fwDraft="order"><fw-draft-notice />…</form>
 */
@Component({
  selector: 'fw-draft-notice',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fw-draft-notice', '[attr.data-state]': 'shownState()' },
  template: `
    <div role="status" [id]="newsId">{{ news() }}</div>
    @if (draft.state() === 'offered') {
      <div class="fw-draft-actions">
        <button
          type="button"
          class="fw-button"
          data-primary
          [attr.aria-describedby]="newsId"
          (click)="choose('restore')"
        >
          {{ text('ui.draftRestore') }}
        </button>
        <button
          type="button"
          class="fw-button"
          [attr.aria-describedby]="newsId"
          (click)="choose('discard')"
        >
          {{ text('ui.draftDiscard') }}
        </button>
      </div>
      @if (draft.session()?.offer()?.source !== 'overwritten') {
        <div class="fw-draft-waits">{{ text('ui.draftWaits') }}</div>
      }
    } @else if (chosen()) {
      <!-- Named, or Orca says nothing of it in Firefox. -->
      <div
        #outcome
        class="fw-draft-outcome"
        role="group"
        tabindex="-1"
        [attr.aria-labelledby]="newsId + '-outcome'"
        [attr.aria-describedby]="missing().length || lost().length ? newsId + '-missing' : null"
      >
        <div [id]="newsId + '-outcome'">
          {{ text(chosen() === 'restore' ? 'ui.draftRestored' : 'ui.draftDiscarded') }}
        </div>
        @if (missing().length || lost().length) {
          <div [id]="newsId + '-missing'">
            @if (lost().length) {
              <div>{{ text('ui.draftLost', { names: lost() }) }}</div>
            }
            @if (missing().length) {
              <div>{{ text('ui.draftEnterAgain', { names: missing() }) }}</div>
            }
          </div>
        }
      </div>
    }
  `,
})
export class FwDraftNotice {
  /** Interface text for this notice alone. */
  readonly messages = input<Messages>();

  private readonly outcome = viewChild<ElementRef<HTMLElement>>('outcome');
  readonly #injector = inject(Injector);
  readonly #watch = inject(FormWatch, { optional: true }) as FormWatch;

  /**
   * The news describes the buttons, since a live region may go unheard while a page loads.
   * @internal
   */
  protected readonly newsId: string = inject(NEXT_ID)();
  /** @internal */
  protected readonly draft = inject(FwDraft, { optional: true }) as FwDraft;
  /** @internal */
  protected readonly text = injectText(this.messages);
  /** @internal */
  protected readonly chosen = linkedSignal<unknown, 'restore' | 'discard' | undefined>({
    source: () => this.draft.session(),
    computation: () => undefined,
  });
  /** @internal */
  protected readonly missing = computed(() => {
    const [omitted, form] = [this.draft.session()?.missed().omitted, this.#watch.edits()?.form];
    // Its row may have been removed since.
    const present = new Set(form && omitted?.length ? nodesIn(form) : []);
    const nodes = omitted?.filter((node) => present.has(node) && !node.dirty()) ?? [];
    return [...new Set(nodes.flatMap((node) => labelOf(node) ?? []))];
  });
  /**
   * What was typed into rows or fields that have gone, such as "Item: Pens", so that it can be typed again.
   * @internal
   */
  protected readonly lost = computed(() =>
    (this.draft.session()?.missed().lost ?? [])
      .flatMap(({ edit, like }) => valuesIn(edit, like))
      .map(([label, message]) => this.text('ui.inRow', { rows: [label], message })),
  );
  /** @internal */
  protected readonly news = computed(() => {
    const offer = this.draft.session()?.offer();
    if (!offer) return this.draft.state() === 'unavailable' ? this.text('ui.draftNotKept') : '';
    const language = this.text('ui.language' as 'ui.next');
    const when = ageInWords(Date.now() - offer.saved, language) ?? this.text('ui.draftJustNow');
    return this.text(offer.source === 'elsewhere' ? 'ui.draftElsewhere' : 'ui.draftFound', {
      when,
    });
  });

  constructor() {
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && !this.draft) {
      throw new Error(
        'Fieldwork: put <fw-draft-notice> inside <form fwDraft="…">, and import FwDraft.',
      );
    }
    addWords(DRAFT_WORDS);
    this.draft.notices.add(this);
    inject(DestroyRef).onDestroy(() => this.draft.notices.delete(this));
    afterNextRender(() => {
      const end = ({ type }: Event): void => {
        if (type === 'reset' || !this.missing().length) this.chosen.set(undefined);
      };
      for (const type of ['submit', 'reset']) this.#watch.on(this.#watch.element, type, end);
    });
  }

  /** @internal */
  protected shownState(): string | null {
    return this.news() ? this.draft.state() : this.chosen() ? 'chosen' : null;
  }

  /** @internal */
  protected choose(choice: 'restore' | 'discard'): void {
    this.draft[choice]();
    this.chosen.set(choice);
    // The buttons go, so focus needs a place. That also has the outcome read out.
    const page = this.#watch.element.ownerDocument;
    focusAfterRender(page, this.#injector, () => this.outcome()?.nativeElement.focus());
  }
}

/** Undefined for anything younger than a minute, which also covers a clock that was set back. */
function ageInWords(age: number, language: string): string | undefined {
  const found = UNITS.find(([, size]) => age >= size);
  return (
    found && new Intl.RelativeTimeFormat(language).format(-Math.floor(age / found[1]), found[0])
  );
}

/** The label and text of each value in an edit. `like` is a node of the same shape, which has the labels. */
function valuesIn(edit: Edit | undefined, like?: FormNode, name = ''): [string, string][] {
  if (!edit) return [];
  const parts = new Map(like?.children());
  if ('rows' in edit) return edit.rows.flatMap((row) => valuesIn(row.edit, parts.get('0'), name));
  if ('fields' in edit)
    return Object.entries(edit.fields).flatMap(([key, one]) => valuesIn(one, parts.get(key), key));
  const text = edit.text ?? edit.unfinished ?? ownLabelOf(edit.value ?? '');
  return [[(like && labelOf(like)) ?? toWords(name), text]];
}
