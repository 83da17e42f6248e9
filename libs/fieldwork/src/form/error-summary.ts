import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  ElementRef,
  inject,
  input,
  numberAttribute,
  ViewEncapsulation,
  type Signal,
} from '@angular/core';
import {
  NEXT_ID,
  nodesAround,
  Press,
  Report,
  reveal,
  rowNames,
  type Problem,
} from 'ngx-fieldwork/internal';
import { CONFIG } from '../messages/config';
import { nodeErrorTexts, textFor } from '../messages/wording';
import type { FwForm } from './form';

interface Line {
  readonly text: string;
  /** Without one, an `a` is plain text. */
  readonly href?: string;
}

interface Item {
  /** The same for a node's first line from one submit to the next. */
  readonly key: object;
  readonly line: Signal<Line>;
}

/**
 * Lists what is wrong after a failed submit, and takes focus. Each line links to its field, and
 * goes when it is put right.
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
    '(click)': 'follow($event)',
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
      <ul class="fw-summary-list" role="list" [id]="uid + '-list'">
        @for (note of notes(); track $index) {
          <li>{{ note }}</li>
        }
        @for (item of lines(); track item.key) {
          @let line = item.line();
          <li><a [attr.href]="line.href" [textContent]="line.text"></a></li>
        }
      </ul>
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
  readonly #made = new WeakMap<Problem, Item[]>();

  /**
   * One signal for each line, so that a keystroke words only its own field's line again.
   * @internal
   */
  protected readonly lines: Signal<Item[]> = this.#press.steady(() =>
    this.#report()
      .problems()
      .flatMap((problem) => this.#linesOf(problem)),
  );
  /** @internal */
  protected readonly uid: string = inject(NEXT_ID)();
  /**
   * One signal, since host bindings run with each check of the page. There, Angular searches all
   * that the page depends on whenever a signal is read again after another.
   * @internal
   */
  protected readonly count: Signal<number> = computed(
    () => this.lines().length + this.notes().length,
  );

  constructor() {
    effect((onCleanup) => {
      const { summaries } = this.#report();
      summaries.add(this.#element);
      onCleanup(() => summaries.delete(this.#element));
    });
  }

  /** @internal */
  protected notes(): readonly string[] {
    const notes = this.#report().failure()?.notes;
    return notes === null
      ? [textFor(this.#config, 'ui.submitFailed', { label: '' })]
      : (notes ?? []);
  }

  /** @internal */
  protected title(): string {
    return textFor(this.#config, 'ui.summaryTitle', { label: '' }, { count: this.count() });
  }

  /**
   * One listener serves all links.
   * @internal
   */
  protected follow(event: Event): void {
    const href = (event.target as Element).closest('a')?.getAttribute('href');
    // Not only among the problems, since the press may itself have put a field right.
    const { place } =
      this.#report()
        .suspects()
        .find(({ place }) => place && `#${place.anchor()}` === href) ?? {};
    if (!place) return;
    // Under a <base href>, following the link would leave the page.
    event.preventDefault();
    reveal(place);
  }

  #linesOf(problem: Problem): Item[] {
    // A node that has no place shows only here, so each error of its first kind gets a line.
    const errors = problem.place ? [] : problem.node.errors();
    const count = errors.filter(({ key }) => key === errors[0]?.key).length || 1;
    const lines = this.#made.get(problem) ?? [];
    for (let at = lines.length; at < count; at++)
      lines.push({
        key: at ? {} : problem.node,
        line: this.#press.steady(() => this.#describe(problem, at)),
      });
    this.#made.set(problem, lines);
    return lines.slice(0, count);
  }

  #describe({ node, place }: Problem, at: number): Line {
    const message = place?.errorText() ?? nodeErrorTexts(this.#config, node)[at] ?? '';
    const rows = nodesAround(node)
      .flatMap((step) => rowNames.get(step)?.() ?? [])
      .reverse();
    const href = place && `#${place.anchor()}`;
    if (!rows.length) return { text: message, href };
    const payload = { rows, message };
    const text =
      place?.text('ui.inRow', payload) ?? textFor(this.#config, 'ui.inRow', { label: '' }, payload);
    return { text, href };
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
