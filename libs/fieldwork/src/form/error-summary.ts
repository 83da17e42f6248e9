import {
  ChangeDetectionStrategy,
  Component,
  effect,
  ElementRef,
  inject,
  input,
  numberAttribute,
  type Signal,
} from '@angular/core';
import { Press, same } from 'ngx-fieldwork/internal';
import { NEXT_ID } from '../field/ids';
import { reveal, type View } from '../field/views';
import { CONFIG } from '../messages/config';
import { textFor } from '../messages/wording';
import { FwForm } from './form';
import type { Problem } from './problems';
import type { Report } from './report';

interface Contents {
  readonly problems: readonly Problem[];
  readonly notes: readonly string[];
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
      <ul class="fw-summary-list" [id]="uid + '-list'">
        @for (note of contents().notes; track $index) {
          <li>{{ note }}</li>
        }
        @for (problem of contents().problems; track problem.control) {
          <li>
            @if (problem.view; as view) {
              <a [href]="'#' + view.source.anchor()" (click)="follow($event, view)">{{
                problem.text()
              }}</a>
            } @else {
              {{ problem.text() }}
            }
          </li>
        }
      </ul>
    }
  `,
})
export class FwErrorSummary {
  /** The form to report on, for a summary that stands outside it. */
  readonly form = input<Pick<FwForm, 'submit'>>();
  /** The level of the summary's heading in the page's outline. */
  readonly headingLevel = input(2, { transform: numberAttribute });

  readonly #enclosing = inject(FwForm, { optional: true });
  readonly #config = inject(CONFIG);

  /** @internal */
  protected readonly uid: string = inject(NEXT_ID)();
  /** @internal */
  protected readonly contents: Signal<Contents> = inject(Press).steady<Contents>(
    () => ({ problems: this.#report().problems(), notes: this.#report().notes() }),
    (a, b) => a.problems === b.problems && same(a.notes, b.notes),
  );

  constructor() {
    const element: HTMLElement = inject(ElementRef).nativeElement;
    effect((onCleanup) => {
      const { summaries } = this.#report();
      summaries.add(element);
      onCleanup(() => summaries.delete(element));
    });
  }

  /** @internal */
  protected count(): number {
    const { problems, notes } = this.contents();
    return problems.length + notes.length;
  }

  /** @internal */
  protected title(): string {
    return textFor(this.#config, 'ui.summaryTitle', { label: '' }, { count: this.count() });
  }

  /** @internal */
  protected follow(event: Event, view: View): void {
    // Under a <base href>, following the link would leave the page.
    event.preventDefault();
    reveal(view);
  }

  #report(): Report {
    const form = (this.form() ?? this.#enclosing) as FwForm;
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && !form) {
      throw new Error(
        'Fieldwork: <fw-error-summary> has no form. Put it inside <form [fwSubmit]="…"> and import ' +
          'FwForm, or bind [form] to the form\'s #ref="fwForm".',
      );
    }
    return form.report;
  }
}
