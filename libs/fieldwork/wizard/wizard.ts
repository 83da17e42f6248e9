import { CdkStepper } from '@angular/cdk/stepper';
import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  computed,
  contentChildren,
  DestroyRef,
  effect,
  ElementRef,
  inject,
  Injector,
  input,
  numberAttribute,
  viewChild,
  type AfterContentChecked,
} from '@angular/core';
import { injectText, type Messages } from 'ngx-fieldwork';
import { elementsAround, focusAfterRender, Gate, Report, REVEAL } from 'ngx-fieldwork/internal';
import { FwStep } from './step';

/**
 * Spreads the `[fwSubmit]` or `[formRoot]` form around it over steps. Next, or Enter, validates the current step
 * and waits for its checks; the last step submits the form. It is a `CdkStepper`.
 *
 * @example
 * <form [formGroup]="form" [fwSubmit]="send">
 *   <fw-wizard submitLabel="Apply">
 *     <fw-error-summary />
 *     <fw-step label="About you">…</fw-step>
 *     <fw-step label="Review">…</fw-step>
 *   </fw-wizard>
 * </form>
 */
@Component({
  selector: 'fw-wizard',
  exportAs: 'fwWizard',
  providers: [{ provide: CdkStepper, useExisting: FwWizard }],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fw-wizard' },
  templateUrl: './wizard.html',
})
export class FwWizard extends CdkStepper implements AfterContentChecked {
  /** The text of the last step's button. */
  readonly submitLabel = input<string>();
  /** The level of a step's heading in the page's outline. */
  readonly headingLevel = input(2, { transform: numberAttribute });
  /** Interface text for this wizard alone. */
  readonly messages = input<Messages>();

  private readonly allSteps = contentChildren(FwStep, { descendants: true });
  private readonly heading = viewChild.required<ElementRef<HTMLElement>>('heading');
  readonly #gate = inject(Gate, { optional: true }) as Gate;
  readonly #report = inject(Report, { optional: true }) as Report;
  readonly #injector = inject(Injector);
  /** The stepper keeps an index, which slips when an earlier step comes or goes. */
  #current?: FwStep;

  /** @internal */
  protected readonly text = injectText(this.messages);
  /** @internal */
  protected readonly shownSteps = computed(() =>
    this.allSteps().filter((step) => !step.isSkipped()),
  );

  constructor() {
    super();
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && !this.#gate) {
      throw new Error(
        'Fieldwork: put <fw-wizard> inside <form [fwSubmit]="…">, and import FwForm. In <form [formRoot]="…">, import FwFormRoot.',
      );
    }
    this.#report.steps = {
      current: (form) => {
        const [step, next] = this.shownSteps().slice(this.position());
        // The answers of this step may yet change which one is next.
        return step && next && { nodes: step.nodesOf(form), next: () => this.#openBy(1) };
      },
      hides: (inner) =>
        this.allSteps().some(
          ({ element }) => element.hidden && elementsAround(inner).includes(element),
        ),
      position: () => this.position(),
      show: (position) =>
        (this.selected = this.shownSteps()
          .slice(0, position + 1)
          .at(-1)),
      open: (position) => this.#openBy(position - this.position()),
      furthest: (form) => {
        const steps = this.shownSteps();
        const isWrong = (step: FwStep): boolean =>
          step.nodesOf(form).some((n) => n.errors().length);
        return steps.findIndex((step) => step === steps.at(-1) || isWrong(step));
      },
    };
    inject(DestroyRef).onDestroy(() => (this.#report.steps = undefined));
    this.selectionChange.subscribe(({ selectedStep }) => {
      if (selectedStep !== this.#current) this.#gate.stop();
      this.#current = selectedStep as FwStep;
    });

    inject<ElementRef<HTMLElement>>(ElementRef).nativeElement.addEventListener(
      REVEAL,
      ({ target }) => {
        const step = this.shownSteps().find(({ element }) => element === target);
        if (!step) return;
        this.selected = step;
        // Focus follows at once, before any binding is updated.
        for (const other of this.allSteps()) other.element.hidden = other !== this.selected;
      },
      true,
    );

    // Has the page checked, and so the selection below, when a step is switched off.
    const changes = inject(ChangeDetectorRef);
    effect(() => this.shownSteps() && changes.markForCheck());
  }

  /** Validates the current step and goes on, as the Next button does. */
  override next(): void {
    this.#report.element.requestSubmit();
  }

  /** Goes back a step. Nothing is validated, and nothing is lost. */
  override previous(): void {
    this.#openBy(-1);
  }

  /** Goes straight to a step, as a "Change" button on a review page does. */
  open(step: FwStep): void {
    this.selected = step;
    this.#report.clear();
    const page = this.#report.element.ownerDocument;
    focusAfterRender(page, this.#injector, () => this.heading().nativeElement.focus());
  }

  ngAfterContentChecked(): void {
    const all = this.allSteps();
    const from =
      this.#current && all.includes(this.#current)
        ? all.indexOf(this.#current)
        : this.selectedIndex;
    const shown = this.shownSteps();
    this.#current = shown.find((step) => all.indexOf(step) >= from) ?? shown.at(-1);
    if (this.#current && this.steps.toArray().includes(this.#current))
      this.selected = this.#current;
  }

  /** @internal */
  protected position(): number {
    return Math.max(
      this.shownSteps().findIndex((step) => step.isSelected()),
      0,
    );
  }

  #openBy(offset: number): void {
    const step = this.shownSteps()[this.position() + offset];
    if (step) this.open(step);
  }
}
