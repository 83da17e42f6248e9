import { CdkStepper, type CdkStep } from '@angular/cdk/stepper';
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
import {
  elementsAround,
  focusAfterRender,
  FormSubmitter,
  isReplayed,
  PressGuard,
  Report,
  REVEAL,
} from 'ngx-fieldwork/internal';
import { FwWizardBack, FwWizardNext, WIZARD_CONTROLS } from './buttons';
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
  imports: [FwWizardBack, FwWizardNext],
  providers: [
    { provide: CdkStepper, useExisting: FwWizard },
    { provide: WIZARD_CONTROLS, useExisting: FwWizard },
  ],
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
  readonly #submitter = inject(FormSubmitter, { optional: true }) as FormSubmitter;
  readonly #report = inject(Report, { optional: true }) as Report;
  readonly #injector = inject(Injector);
  /** The stepper keeps an index, which slips when an earlier step comes or goes. */
  #current?: FwStep;
  /** What the app has selected since the last check. It may be a step that is yet to be created. */
  #asked?: number | CdkStep;
  readonly #changes = inject(ChangeDetectorRef);
  readonly #presses = new PressGuard();
  /** Another step shows than the one that was drawn first. */
  #hasMoved = false;
  /** The step that a Change link has left, and the steps that there were then. */
  #review?: { step?: FwStep; seen: readonly FwStep[] };
  /** Until the next check, a submit was aimed at a step that the wizard has left. */
  #ignoresSubmit = false;

  /** @internal */
  protected readonly text = injectText(this.messages);
  /** @internal */
  protected readonly shownSteps = computed(() =>
    this.allSteps().filter((step) => !step.isSkipped()),
  );

  constructor() {
    super();
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && !this.#submitter) {
      throw new Error(
        'Fieldwork: put <fw-wizard> inside <form [fwSubmit]="…">, and import FwForm. In <form [formRoot]="…">, import FwFormRoot.',
      );
    }
    this.#report.steps = {
      current: (form) => {
        if (this.#ignoresSubmit) return { nodes: [], next: () => undefined };
        const [step, next] = this.shownSteps().slice(this.position());
        // The answers of this step may yet change which one is next.
        return step && next && { nodes: step.nodesOf(form), next: () => this.#goOn() };
      },
      hides: (inner) =>
        this.allSteps().some(
          ({ element }) => element.hidden && elementsAround(inner).includes(element),
        ),
      around: (inner) => {
        const around = elementsAround(inner);
        const step = this.allSteps().find(({ element }) => around.includes(element));
        if (!step) return undefined;
        const { element, label } = step;
        return { element, label, isShown: step.isSelected(), isSkipped: step.isSkipped() };
      },
      returnHere: () => (this.#review = { step: this.#current, seen: this.shownSteps() }),
      position: () => this.position(),
      show: (position) =>
        (this.selected = this.shownSteps()
          .slice(0, position + 1)
          .at(-1)),
      open: (position) => this.#openBy(position - this.position()),
      furthest: (form) => {
        const steps = this.shownSteps();
        return steps.findIndex((step) => step === steps.at(-1) || step.hasErrors(form));
      },
    };
    inject(DestroyRef).onDestroy(() => (this.#report.steps = undefined));
    this.selectionChange.subscribe(({ selectedStep }) => {
      if (selectedStep !== this.#current) {
        this.#submitter.stop();
        this.#hasMoved ||= !!this.#current;
      }
      this.#current = selectedStep as FwStep;
      if (selectedStep === this.#review?.step) this.#review = undefined;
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
    effect(() => this.shownSteps() && this.#changes.markForCheck());
  }

  /** The index of the step that shows. A step may be added and selected in one change. */
  override get selectedIndex(): number {
    return super.selectedIndex;
  }
  override set selectedIndex(index: number) {
    // A two-way binding writes the wizard's own move back, and that asks for nothing.
    this.#ask(index === super.selectedIndex ? undefined : index);
    // The stepper throws for an index that it does not know yet. Before its first check it takes any.
    if (!this.#current || index < this.steps.length) super.selectedIndex = index;
  }

  /** The step that shows. A step may be added and selected in one change. */
  override get selected(): CdkStep | undefined {
    return super.selected;
  }
  override set selected(step: CdkStep | undefined) {
    const index = step ? this.steps.toArray().indexOf(step) : -1;
    this.#ask(index < 0 ? step : undefined);
    if (index >= 0) super.selectedIndex = index;
  }

  /** Validates the current step and goes on, as the Next button does. */
  override next(): void {
    this.#ignoresSubmit = false;
    this.#report.element.requestSubmit();
  }

  /** Goes back a step. Nothing is validated, and nothing is lost. */
  override previous(): void {
    this.#openBy(-1);
  }

  /** Goes straight to a step, as a "Change" button on a review page does. */
  open(step: FwStep): void {
    this.#presses.notePress();
    this.selected = step;
    this.#report.clear();
    const page = this.#report.element.ownerDocument;
    focusAfterRender(page, this.#injector, () => this.heading().nativeElement.focus());
  }

  ngAfterContentChecked(): void {
    const all = this.allSteps();
    const asked = typeof this.#asked === 'number' ? this.steps.get(this.#asked) : this.#asked;
    const wanted = all.find((step) => step === asked) ?? this.#current;
    const from = wanted && all.includes(wanted) ? all.indexOf(wanted) : this.selectedIndex;
    this.#asked = undefined;
    this.#ignoresSubmit = false;
    if (wanted !== this.#current) this.#submitter.stop();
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

  /**
   * Whether a press on one of the wizard's buttons counts. One from before hydration was aimed at
   * the step that the server drew.
   * @internal
   */
  protected counts(click: MouseEvent): boolean {
    return isReplayed(click) ? !this.#hasMoved : this.#presses.counts(click);
  }

  /**
   * A submit follows each click, also the one that Enter makes, and is replayed after it too.
   * @internal
   */
  pressNext(click: MouseEvent): void {
    if (!this.counts(click)) this.#ignoresSubmit = true;
  }

  /** @internal */
  pressBack(click: MouseEvent): void {
    if (this.counts(click)) this.previous();
  }

  /** @internal */
  nextText(): string {
    const isLast = this.position() >= this.shownSteps().length - 1;
    return isLast ? (this.submitLabel() ?? this.text('ui.submit')) : this.text('ui.next');
  }

  #ask(step: number | CdkStep | undefined): void {
    this.#asked = step;
    if (step !== undefined) this.#changes.markForCheck();
  }

  /** A second press may be waiting already, and nobody has seen the next step yet. */
  #goOn(): void {
    this.#openBy(this.#stepsToGo());
    this.#ignoresSubmit = true;
    this.#changes.markForCheck();
  }

  /** On the way back to a review, Next stops only at a step that the change has added or made wrong. */
  #stepsToGo(): number {
    const [review, form] = [this.#review, this.#report.form()];
    const ahead = this.shownSteps().slice(this.position() + 1);
    if (!review?.step || !ahead.includes(review.step)) return 1;
    const isStop = (step: FwStep): boolean =>
      step === review.step || !review.seen.includes(step) || step.hasErrors(form);
    return ahead.findIndex(isStop) + 1;
  }

  #openBy(offset: number): void {
    const step = this.shownSteps()[this.position() + offset];
    if (step) this.open(step);
  }
}
