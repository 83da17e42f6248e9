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
  errorsOf,
  lineage,
  NEXT_ID,
  Press,
  Report,
  reveal,
  rowNames,
  type Place,
} from 'ngx-fieldwork/internal';
import { subjectOf, type WordedView } from '../field/subject';
import { CONFIG } from '../messages/config';
import { errorTexts, textFor } from '../messages/wording';
import type { FwForm } from './form';

interface Line {
  readonly text: string;
  /** Without one, an `a` is plain text. */
  readonly href?: string;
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
        @for (problem of draw(); track problem.control) {
          @let line = lineOf(problem);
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
  readonly #lines = new WeakMap<Place, Signal<Line>>();
  readonly #problems = this.#press.steady(() => this.#report().problems());
  #drawn: readonly Place[] = [];

  /** @internal */
  protected readonly uid: string = inject(NEXT_ID)();
  /**
   * One signal, since host bindings run with each check of the page. There, Angular searches all
   * that the page depends on whenever a signal is read again after another.
   * @internal
   */
  protected readonly count: Signal<number> = computed(
    () => this.#problems().length + this.notes().length,
  );

  constructor() {
    effect((onCleanup) => {
      const { summaries } = this.#report();
      summaries.add(this.#element);
      onCleanup(() => summaries.delete(this.#element));
    });
  }

  /**
   * A click is matched to what was drawn, since its own press may have put a field right.
   * @internal
   */
  protected draw(): readonly Place[] {
    return (this.#drawn = this.#problems());
  }

  /** @internal */
  protected notes(): readonly string[] {
    const notes = this.#report().failure()?.notes;
    return notes === null
      ? [textFor(this.#config, 'ui.submitFailed', { label: '' })]
      : (notes ?? []);
  }

  /**
   * One signal for each line, so that a keystroke words only its own field's line again. A second
   * would be dear: when a line goes, Angular searches all that were read for each later one.
   * @internal
   */
  protected lineOf(place: Place): Line {
    const line = this.#lines.get(place) ?? this.#press.steady(() => this.#describe(place));
    this.#lines.set(place, line);
    return line();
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
    const links = [...this.#element.querySelectorAll('a')];
    const view = this.#drawn[links.findIndex((link) => link.contains(event.target as Node))]?.view;
    if (!view) return;
    // Under a <base href>, following the link would leave the page.
    event.preventDefault();
    reveal(view);
  }

  #describe({ control, view }: Place): Line {
    const worded = view as WordedView | undefined;
    const config = worded?.config ?? this.#config;
    const message =
      worded?.shownError?.() ??
      errorTexts(config, errorsOf(control) ?? {}, subjectOf(config, control, worded))[0] ??
      '';
    const rows = lineage(control)
      .flatMap((step) => rowNames.get(step)?.() ?? [])
      .reverse();
    return {
      text: rows.length ? textFor(config, 'ui.inRow', { label: '' }, { rows, message }) : message,
      href: view && `#${view.source.anchor()}`,
    };
  }

  #report(): Report {
    const report = ((this.form() as FwForm | undefined)?.report ?? this.#enclosing) as Report;
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && !report) {
      throw new Error(
        'Fieldwork: <fw-error-summary> has no form. Put it inside <form [fwSubmit]="…"> and import ' +
          'FwForm, or bind [form] to the form\'s #ref="fwForm".',
      );
    }
    return report;
  }
}
