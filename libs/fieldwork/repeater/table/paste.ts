import {
  ChangeDetectorRef,
  computed,
  effect,
  inject,
  signal,
  untracked,
  type Signal,
} from '@angular/core';
import { same } from 'ngx-fieldwork/internal';
import type { RowList } from '../row-list';
import { AfterPaint } from './after-paint';
import { isLocked, type Cell } from './cells';
import { fill, type Position } from './fill';
import { readPasted } from './notation';
import { MOST_ROWS, planPaste, type Pasted, type PastePlan } from './paste-plan';
import { describePaste } from './paste-report';
import type { PasteTarget, TargetColumn } from './paste-target';
import type { RowReaders } from './readers';

/** A paste of more cells shows progress first. So many take about half a second. */
const MANY_CELLS = 2000;
/** Sheets are often in English, whatever the language of the page. */
const ENGLISH_TOTALS = ['total', 'totals', 'subtotal', 'grand total', 'sum'];

/** What a paste needs of its table. */
export interface PasteHost {
  list(): RowList;
  columns(): readonly Cell[];
  locale(): string | undefined;
  readers(): RowReaders;
}

/** Where focus is. */
export interface Focus extends Position {
  /** The cells of that row, by column. */
  readonly cells: readonly (Cell | undefined)[];
  readonly input: Element | null;
}

/** What the line under the table shows. Its functions read signals. */
interface Outcome {
  message(): string;
  readonly isBusy?: true;
  isTrouble?(): boolean;
  firstError?(): Position | undefined;
  readonly undo?: () => void;
}

/** Fills a table from the clipboard, and takes that back. Create it in an injection context. */
export class Paste {
  /** The page may show values without signals, and neither a paste nor a key is heard by Angular. */
  readonly #changes = inject(ChangeDetectorRef);
  readonly #afterPaint = new AfterPaint();
  readonly #outcome = signal<(Outcome & { value?: unknown }) | undefined>(undefined);
  readonly #host: PasteHost;

  /** What came of the last paste. It stands until the rows change again. */
  readonly outcome: Signal<Outcome | undefined> = this.#outcome;

  constructor(host: PasteHost) {
    this.#host = host;
    effect(() => {
      const outcome = this.#outcome();
      if (!outcome || outcome.isBusy) return;
      const node = host.list().node();
      // A reset or a save may leave the value as it is.
      if ((outcome.undo && !node.dirty()) || !same(outcome.value, node.value())) this.forget();
    });
  }

  /** Returns false if the text is for the focused field to take. */
  take(pasted: Pasted, focus: Focus): boolean {
    this.#afterPaint.flush();
    const { text } = this.#host.list();
    const plan = planPaste(pasted, this.#targetAt(focus));
    if (!plan) return false;

    if (plan === 'tooLong') {
      const message = (): string => text('ui.tableTooLong', { count: MOST_ROWS });
      this.#show({ message, isTrouble: () => true });
    } else if (plan.rows.flat().length > MANY_CELLS) {
      const message = (): string => text('ui.tablePasting', { count: plan.rows.length });
      this.#outcome.set({ message, isBusy: true });
      this.#afterPaint.run(() => this.#fill(plan, focus.row));
    } else this.#fill(atCaret(plan, focus.input), focus.row);
    return true;
  }

  forget(): void {
    untracked(() => this.#outcome.set(undefined));
  }

  #targetAt({ row, column, cells, input }: Focus): PasteTarget {
    const list = this.#host.list();
    return {
      columns: this.#host.columns().map((cell, at) => targetColumn(cells[at] ?? cell)),
      column,
      rowsBelow: list.all().length - row,
      takesLines: !!input?.matches('textarea,[contenteditable],fw-tags-field *'),
      locale: this.#locale(),
      totalWords: [...ENGLISH_TOTALS, ...list.text('ui.tableTotals').split(',')],
    };
  }

  #fill({ rows, ...choices }: PastePlan, first: number): void {
    // Progress must end even if an app's validator throws.
    this.forget();
    const list = this.#host.list();
    const { counts, suspects, undo } = fill(rows, first, list, this.#host.readers());

    // A check may answer later, and so add to the errors.
    const wrong = computed(() => suspects.filter(({ node }) => node.errors().length));
    const sentences = computed(() => {
      const Invalid = wrong().filter(({ node }) => !node.entry()?.causes).length;
      return describePaste({ ...counts, Invalid }, choices, list.text, this.#locale());
    });
    const takeBack = (): void => {
      undo?.();
      this.#show({ message: () => list.text('ui.tableUndone') });
    };
    this.#show({
      message: () => sentences().join(' '),
      isTrouble: () => sentences().length > 1,
      firstError: () => wrong()[0],
      undo: undo && takeBack,
    });
  }

  #show(outcome: Outcome): void {
    const list = this.#host.list();
    this.#outcome.set({ ...outcome, value: list.node().value() });
    this.#changes.markForCheck();
    list.announce(outcome.message());
  }

  #locale(): string {
    return this.#host.locale() ?? 'en';
  }
}

function targetColumn(cell: Cell): TargetColumn {
  const { field } = cell;
  const read: TargetColumn['read'] = (text) => field?.source.readCell?.(text);
  const isOpen = !!read('') && !!field && !isLocked(field);
  return {
    names: [cell.heading(), field?.label() ?? ''],
    read: isOpen ? (text) => readPasted(read, text) : undefined,
    holdsDates: !!field?.inputs.fwFormat,
  };
}

/** One cell that is pasted into a textarea joins the text around the caret, as any other text does. */
function atCaret(plan: PastePlan, input: Element | null): PastePlan {
  const [cell, another] = plan.rows.flat();
  if (!cell || another || !(input instanceof HTMLTextAreaElement) || plan.pairing) return plan;
  const { value, selectionStart, selectionEnd } = input;
  const text = value.slice(0, selectionStart) + cell.text + value.slice(selectionEnd);
  return { ...plan, rows: [[{ ...cell, text }]] };
}
