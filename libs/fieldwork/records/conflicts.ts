import {
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  Injector,
  input,
  linkedSignal,
  numberAttribute,
  type Signal,
} from '@angular/core';
import type { Messages } from 'ngx-fieldwork';
import {
  addWords,
  CONFLICT_WORDS,
  focusAfterRender,
  labelOf,
  NEXT_ID,
  nodesIn,
  PressGuard,
  type FormNode,
} from 'ngx-fieldwork/internal';
import type { RecordEditor } from './edit/edit-record';
import type { Clash } from './edit/merge';
import type { OpenConflict } from './edit/record-form';
import type { RecordEdit } from './edit/types';
import { Describer } from './view/describe';

/** A conflict in words. */
interface Item {
  readonly clash: Clash;
  readonly label: string;
  readonly mine: string;
  readonly theirs: string;
}

/**
 * Lists what the person and someone else have both changed in a record, and lets them choose for
 * each. It shows nothing while there are no conflicts.
 *
 * @example
 * <fw-conflicts [record]="edit" />
 */
@Component({
  selector: 'fw-conflicts',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fw-conflicts', '[attr.data-state]': 'state()' },
  template: `
    <!-- A conflict may come while the person types elsewhere, so it is announced and takes no focus. -->
    <div role="status">
      @if (items().length; as count) {
        <div class="fw-conflicts-title" role="heading" [attr.aria-level]="headingLevel()">
          {{ words.text('ui.conflictsTitle', { count }) }}
        </div>
      }
    </div>
    @for (item of items(); track item.clash) {
      @let id = uid + '-' + $index;
      <div class="fw-conflict" role="group" tabindex="-1" [attr.aria-labelledby]="id">
        <div class="fw-label" [id]="id">{{ item.label }}</div>
        @for (side of sides; track side) {
          <div class="fw-conflict-side">
            <div [id]="id + side">
              <div class="fw-hint">
                {{ words.text(side === 'mine' ? 'ui.conflictMine' : 'ui.conflictTheirs') }}
              </div>
              <bdi [textContent]="item[side]"></bdi>
            </div>
            <button
              type="button"
              class="fw-button"
              [attr.aria-describedby]="id + ' ' + id + side"
              (click)="choose(item, side, $event)"
            >
              {{ words.text(side === 'mine' ? 'ui.conflictKeepMine' : 'ui.conflictUseTheirs') }}
            </button>
          </div>
        }
      </div>
    }
    @if (state() === 'resolved') {
      <!-- Named, or Orca says nothing of it in Firefox. -->
      <div class="fw-conflicts-done" role="group" tabindex="-1" [attr.aria-labelledby]="uid">
        <span [id]="uid">{{ words.text('ui.conflictsDone') }}</span>
      </div>
    }
  `,
})
export class FwConflicts {
  /** What `editRecord` gave. */
  readonly record = input.required<Pick<RecordEdit<unknown>, 'conflicts'>>();
  /** The level of its heading in the page's outline. */
  readonly headingLevel = input(2, { transform: numberAttribute });
  /** Interface text for this list alone. */
  readonly messages = input<Messages>();

  readonly #element: HTMLElement = inject(ElementRef).nativeElement;
  readonly #injector = inject(Injector);
  readonly #presses = new PressGuard();

  /** @internal */
  protected readonly uid: string = inject(NEXT_ID)();
  /** @internal */
  protected readonly sides = ['mine', 'theirs'] as const;
  /** @internal */
  protected readonly words: Describer = new Describer(this.messages);
  /** @internal */
  protected readonly items: Signal<Item[]> = computed(() =>
    this.#editor()
      .form.conflicts()
      .map((one) => this.#itemFor(one)),
  );
  /**
   * The person has chosen for the last conflict, and has not saved since.
   * @internal
   */
  protected readonly hasResolved = linkedSignal({
    source: computed(() => this.#editor().form.base()),
    computation: () => false,
  });

  constructor() {
    addWords(CONFLICT_WORDS);
  }

  /** @internal */
  protected state(): 'open' | 'resolved' | null {
    return this.items().length ? 'open' : this.hasResolved() ? 'resolved' : null;
  }

  /** @internal */
  protected choose(item: Item, side: 'mine' | 'theirs', click: MouseEvent): void {
    if (!this.#presses.counts(click)) return;
    const at = this.items().indexOf(item);
    this.#editor().form.resolve(item.clash, side);
    this.hasResolved.set(true);
    // Not on the next button, where a key that is held too long would choose again.
    focusAfterRender(this.#element.ownerDocument, this.#injector, () => {
      const groups = this.#element.querySelectorAll<HTMLElement>('[role=group]');
      groups[Math.min(at, groups.length - 1)]?.focus();
    });
  }

  #itemFor({ clash, conflict }: OpenConflict): Item {
    const { kind, node } = clash;
    const { words } = this;
    const rows = [...words.rowNames(node), ...this.#groupName(node)];
    const named = (message: string): string =>
      rows.length ? words.text('ui.inRow', { rows, message }) : message;
    // A removed row has no fields, so another row's write its values.
    const like: FormNode | undefined = kind === 'iRemoved' ? node.children()?.[0]?.[1] : node;
    const textOf = (value: unknown): string =>
      value === undefined && kind !== 'value'
        ? words.text('ui.conflictRemoved')
        : words.describe(like, value) || words.text('ui.viewEmpty');

    const label = words.label(node);
    const labels = {
      value: named(label),
      order: named(words.text('ui.conflictOrder', undefined, label)),
      iRemoved: named(label),
      theyRemoved: rows.join(', '),
    };
    return {
      clash,
      label: labels[kind],
      mine: textOf(conflict.mine),
      theirs: textOf(conflict.theirs),
    };
  }

  /** "Billing", for a City that would otherwise not be told from the City under Shipping. */
  #groupName(node: FormNode): string[] {
    const [group, { form }] = [node.parent(), this.#editor().form];
    if (!group || group === form || group.hasRows() || group.parent()?.hasRows()) return [];
    const label = this.words.label(node);
    const hasNamesake = nodesIn(form).some((one) => one !== node && labelOf(one) === label);
    return hasNamesake ? [this.words.label(group)] : [];
  }

  #editor(): RecordEditor {
    const editor = this.record() as RecordEditor;
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && !editor?.form)
      throw new Error('Fieldwork: bind [record] of <fw-conflicts> to what editRecord() gives.');
    return editor;
  }
}
