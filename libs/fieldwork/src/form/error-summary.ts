import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  ElementRef,
  inject,
  Injector,
  input,
  numberAttribute,
  signal,
  ViewEncapsulation,
  type Signal,
} from '@angular/core';
import {
  addWords,
  NEXT_ID,
  Press,
  Report,
  SUMMARY_WORDS,
  type FormNode,
  type Problem,
} from 'ngx-fieldwork/internal';
import { CONFIG } from '../messages/config';
import { textFor } from '../messages/wording';
import type { FwForm } from './form';
import { lineFor, type Line } from './summary-line';

/** How many lines are drawn until the rest are asked for. */
const FIRST_LINES = 50;

interface Item {
  /** The same for a node's first line from one submit to the next. */
  readonly key: object;
  readonly node: FormNode;
  readonly line: Signal<Line>;
}

/**
 * Lists what is wrong after a failed submit, and takes focus. Each line links to its field, and
 * goes when it is put right. After 50 lines, a button shows the rest.
 *
 * @example
 * <form [formGroup]="form" [fwSubmit]="save">
 *   <fw-error-summary />
 * </form>
 */
@Component({
  selector: 'fw-error-summary',
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
  host: {
    class: 'fw-summary',
    role: 'group',
    tabindex: '-1',
    '[hidden]': '!count()',
    '[attr.aria-labelledby]': 'count() ? uid + "-title" : null',
    '[attr.aria-describedby]': 'count() ? uid + "-list" : null',
  },
  template: `
    @if (count()) {
      <div
        class="fw-summary-title"
        role="heading"
        [id]="uid + '-title'"
        [attr.aria-level]="headingLevel()"
      >
        {{ title() }}
      </div>
      @let items = lines();
      <!-- eslint-disable-next-line @angular-eslint/template/click-events-have-key-events -- it hears its links -->
      <ul class="fw-summary-list" role="list" [id]="uid + '-list'" (click)="follow($event, items)">
        @for (note of notes(); track $index) {
          <li>{{ note }}</li>
        }
        @for (item of items; track item.key) {
          @let line = item.line();
          <li><a [attr.href]="line.href" [textContent]="line.text"></a></li>
        }
      </ul>
      @if (more(); as text) {
        <button type="button" class="fw-summary-more" (click)="showAll()">{{ text }}</button>
      }
    }
  `,
  // As in the theme, there are no bullets. They are a third of the cost of laying the list out.
  styles: `
    @layer fieldwork {
      :where(.fw-summary:not([hidden])) {
        display: block;
      }
      :where(.fw-summary-list) {
        list-style: none;
      }
    }
  `,
})
export class FwErrorSummary {
  /** The form to report on, for a summary that stands outside it. */
  readonly form = input<Pick<FwForm, 'submit'>>();
  /** The level of the summary's heading in the page's outline. */
  readonly headingLevel = input(2, { transform: numberAttribute });

  readonly #element: HTMLElement = inject(ElementRef).nativeElement;
  readonly #enclosing = inject(Report, { optional: true });
  readonly #config = inject(CONFIG);
  readonly #press = inject(Press);
  readonly #injector = inject(Injector);
  readonly #made = new WeakMap<Problem, Item[]>();
  /** The failure whose lines were all asked for. */
  readonly #whole = signal<unknown>(undefined);
  readonly #total = this.#press.steady(() =>
    this.#report()
      .problems()
      .reduce((sum, problem) => sum + lineCount(problem), 0),
  );

  /**
   * One signal for each line, so that a keystroke words only its own field's line again.
   * @internal
   */
  protected readonly lines: Signal<Item[]> = this.#press.steady(() => {
    const { failure, problems } = this.#report();
    const limit = this.#whole() === failure() ? Infinity : FIRST_LINES;
    return problems()
      .slice(0, limit)
      .flatMap((problem) => this.#linesOf(problem))
      .slice(0, limit);
  });
  /** @internal */
  protected readonly uid: string = inject(NEXT_ID)();
  /**
   * One signal, since host bindings run with each check of the page. There, Angular searches all
   * that the page depends on whenever a signal is read again after another.
   * @internal
   */
  protected readonly count: Signal<number> = computed(() => this.#total() + this.notes().length);

  constructor() {
    addWords(SUMMARY_WORDS);
    this.#config.addClasses?.(this.#element);
    effect((onCleanup) => {
      const { summaries } = this.#report();
      summaries.add(this.#element);
      onCleanup(() => summaries.delete(this.#element));
    });
  }

  /** @internal */
  protected notes(): readonly string[] {
    const { notes = [], reason } = this.#report().failure() ?? {};
    const key = reason?.();
    return key ? [textFor(this.#config, key, { label: '' }), ...notes] : notes;
  }

  /** @internal */
  protected title(): string {
    return textFor(this.#config, 'ui.summaryTitle', { label: '' }, { count: this.count() });
  }

  /** @internal */
  protected more(): string {
    const count = this.#total() - this.lines().length;
    return count > 0 ? textFor(this.#config, 'ui.summaryMore', { label: '' }, { count }) : '';
  }

  /**
   * The button goes, so focus moves to the first line that it stood for.
   * @internal
   */
  protected showAll(): void {
    this.#whole.set(this.#report().failure());
    const focus = (): void => {
      const line = this.#element.querySelectorAll('a')[FIRST_LINES];
      (line?.href ? line : this.#element).focus();
    };
    afterNextRender(focus, { injector: this.#injector });
  }

  /**
   * One listener serves all links. It goes by the items as drawn, since the press may itself have
   * put a field right.
   * @internal
   */
  protected follow(event: Event, items: readonly Item[]): void {
    const list = event.currentTarget as Element;
    const link = (event.target as Element).closest('[href]');
    const item = link && items[[...list.querySelectorAll('a')].findIndex((a) => a === link)];
    if (!item) return;
    // Under a <base href>, following the link would leave the page.
    event.preventDefault();
    this.#report().lead(item.node);
  }

  #linesOf(problem: Problem): Item[] {
    const count = lineCount(problem);
    const lines = this.#made.get(problem) ?? [];
    for (let at = lines.length; at < count; at++)
      lines.push({
        key: at ? {} : problem.node,
        node: problem.node,
        line: this.#press.steady(() => lineFor(this.#config, problem, at)),
      });
    this.#made.set(problem, lines);
    return lines.slice(0, count);
  }

  #report(): Report {
    const report = ((this.form() as FwForm | undefined)?.report ?? this.#enclosing) as Report;
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && !report) {
      throw new Error(
        'Fieldwork: <fw-error-summary> has no form. Put it inside <form [fwSubmit]="…"> and import ' +
          'FwForm, or bind [form] to the form\'s #ref="fwForm". In <form [formRoot]="…">, import FwFormRoot.',
      );
    }
    return report;
  }
}

/** A node that has no place shows only here, so each error of its first kind gets a line. */
function lineCount({ node, place }: Problem): number {
  const errors = place ? [] : node.errors();
  return errors.filter(({ key }) => key === errors[0]?.key).length || 1;
}
