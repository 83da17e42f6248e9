import {
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  numberAttribute,
  type Signal,
} from '@angular/core';
import type { Messages } from 'ngx-fieldwork';
import {
  elementsAround,
  inPageOrder,
  preventDefault,
  Report,
  standInFor,
  type CellField,
  type FormNode,
  type Place,
} from 'ngx-fieldwork/internal';
import { Describer, fieldOf } from './describe';

interface Answer {
  readonly node: FormNode;
  readonly field: Place;
  readonly label: string;
  readonly text: string;
  /** The names of the rows around it, as one text. */
  readonly row: string;
  readonly step?: string;
}

/** Answers that stand under one heading. */
interface Section {
  /** Set where a step begins. */
  readonly step?: string;
  readonly row: string;
  readonly answers: Answer[];
}

/**
 * Lists every answered field of the form around it, by step and row, each with a link that leads to
 * it. In a wizard, Next then returns here. Fields that are switched off are left out.
 *
 * @example
 * <fw-step label="Review"><fw-answers /></fw-step>
 */
@Component({
  selector: 'fw-answers',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fw-answers' },
  template: `
    @for (section of sections(); track $index) {
      @if (section.step) {
        <div class="fw-answers-step" role="heading" [attr.aria-level]="headingLevel()">
          {{ section.step }}
        </div>
      }
      @if (section.row) {
        <div
          class="fw-answers-row"
          role="heading"
          [attr.aria-level]="headingLevel() + (section.answers[0]?.step ? 1 : 0)"
        >
          {{ section.row }}
        </div>
      }
      <dl>
        @for (answer of section.answers; track answer.node) {
          <div>
            <dt>{{ answer.label }}</dt>
            <dd><bdi [textContent]="answer.text"></bdi></dd>
            <dd class="fw-answers-change">
              @if (!answer.node.disabled()) {
                <a
                  [attr.href]="'#' + answer.field.anchor()"
                  [attr.aria-label]="linkName(answer)"
                  (click)="change(answer, $event)"
                  >{{ words.text('ui.viewChange') }}</a
                >
              }
            </dd>
          </div>
        }
      </dl>
    }
  `,
})
export class FwAnswers {
  /** The level of each step's heading in the page's outline. A row's is the next. */
  readonly headingLevel = input(3, { transform: numberAttribute });
  /** Interface text for this list alone. */
  readonly messages = input<Messages>();

  readonly #element: HTMLElement = inject(ElementRef).nativeElement;
  readonly #report = inject(Report, { optional: true }) as Report;

  /** @internal */
  protected readonly words: Describer = new Describer(this.messages);
  /** @internal */
  protected readonly sections: Signal<Section[]> = computed(() => {
    // While another step shows, a keystroke there must not have all answers worded again.
    const { steps } = this.#report;
    if (steps?.around(this.#element)?.isShown === false) return [];
    const sections: Section[] = [];
    let last: Answer | undefined;
    for (const answer of this.#answersIn(this.#report.form()).sort(byPlace)) {
      const isNewStep = answer.step !== last?.step;
      if (!last || isNewStep || answer.row !== last.row)
        sections.push({ step: isNewStep ? answer.step : undefined, row: answer.row, answers: [] });
      sections.at(-1)?.answers.push((last = answer));
    }
    return sections;
  });

  constructor() {
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && !this.#report) {
      throw new Error(
        'Fieldwork: put <fw-answers> inside <form [fwSubmit]="…">, and import FwForm. In <form [formRoot]="…">, import FwFormRoot.',
      );
    }
  }

  /** @internal */
  protected linkName({ label, row }: Answer): string {
    const message = this.words.text('ui.viewChangeField', undefined, label);
    return row ? this.words.text('ui.inRow', { rows: [row], message }) : message;
  }

  /** @internal */
  protected change({ node }: Answer, click: Event): void {
    // Under a <base href>, following the link would leave the page.
    preventDefault(click);
    this.#report.steps?.returnHere();
    this.#report.lead(node);
  }

  #answersIn(node: FormNode): Answer[] {
    if (node.isOff()) return [];
    const parts = node.children();
    if (parts) return parts.flatMap(([, part]) => this.#answersIn(part));

    const field = fieldOf(node);
    const text = field && this.words.describe(node, node.value(), field);
    if (!field || !text) return [];
    const step = this.#report.steps?.around(field.element);
    // A field beside the list, such as "These answers are true", is in sight already.
    if (step && elementsAround(this.#element).includes(step.element)) return [];
    if (step?.isSkipped) return [];
    const row = this.words.rowNames(node).join(', ');
    return [
      {
        node,
        field,
        text,
        row,
        label: (field as Partial<CellField>).inputs?.label() ?? this.words.label(node),
        step: step?.label,
      },
    ];
  }
}

/** A row of a long table may not be drawn, so its place in the table decides. */
function byPlace(one: Answer, other: Answer): number {
  const [a, b] = [standInFor(one.node), standInFor(other.node)];
  const order = inPageOrder((a ?? one.field).element, (b ?? other.field).element);
  return order || (a?.rank ?? 0) - (b?.rank ?? 0);
}
