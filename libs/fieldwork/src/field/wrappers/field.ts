import {
  ChangeDetectionStrategy,
  Component,
  contentChild,
  effect,
  ElementRef,
  input,
  signal,
  type AfterContentChecked,
  type AfterViewChecked,
} from '@angular/core';
import { NgControl } from '@angular/forms';
import { focusInside, inputIn } from 'ngx-fieldwork/internal';
import { keepEarlyInput } from '../early-input';
import { Feedback } from '../feedback';
import { FieldInputs } from '../field-inputs';
import { FwFrame } from '../frame';
import { NodeRef, type ControlRef } from './node-ref';
import { firstVisit, refuseBadInput, wireAria } from './wrapped-input';

const LABELABLE = 'input,select,textarea,button';

/**
 * Gives a native input or a third-party control a label, a hint, messages and ARIA.
 *
 * @example
 * <fw-field label="Colour"><input type="color" formControlName="colour" /></fw-field>
 */
@Component({
  selector: 'fw-field',
  imports: [FwFrame],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<fw-frame [field]="this"
    ><ng-content select="[fwHint]" ngProjectAs="[fwHint]" /><ng-content
  /></fw-frame>`,
})
export class FwField extends FieldInputs implements AfterContentChecked, AfterViewChecked {
  /** The control, for when no form directive is in the content to take it from. */
  readonly control = input<ControlRef>();

  private readonly directive = contentChild(NgControl);
  private readonly boundElement = contentChild(NgControl, { read: ElementRef });
  readonly #ref = new NodeRef(() => this.control() ?? this.directive());
  readonly #input = signal<HTMLElement | null>(null);

  /** @internal */
  readonly fwFeedback: Feedback = new Feedback(
    {
      isField: true,
      node: this.#ref.node,
      anchor: () => this.#input()?.id || this.fwFeedback.uid,
      focus: (options) => focusInside(this.#input() ?? this.fwFeedback.element, options),
      flush: refuseBadInput(this.#ref.node),
      visiting: firstVisit(this.#ref.node),
    },
    this,
  );

  constructor() {
    super();
    keepEarlyInput(this.fwFeedback.element);
    const { fwFeedback: feedback } = this;
    effect((onCleanup) => {
      const element = this.#input();
      if (!element) return;
      const { kind, required } = feedback.display();
      element.id ||= feedback.uid;
      onCleanup(
        wireAria(element, {
          describedBy: feedback.describedBy(),
          labelledBy: element.matches(LABELABLE) ? null : feedback.idOf('label'),
          invalid: kind === 'error',
          required,
        }),
      );
    });
    // The browser does this only for the elements that a label can be for.
    feedback.element.addEventListener('click', ({ target }) => {
      const isOnLabel = (target as Element).closest('label')?.id === feedback.idOf('label');
      if (isOnLabel && !this.#input()?.matches(LABELABLE) && !feedback.display().disabled)
        this.focus();
    });
  }

  ngAfterContentChecked(): void {
    this.#ref.check();
  }

  /** A third-party control has drawn its inner input only by now. */
  ngAfterViewChecked(): void {
    const outer: HTMLElement | undefined = this.boundElement()?.nativeElement;
    const known = this.#input();
    const scope = outer ?? this.fwFeedback.element;
    if (known && known !== outer && scope.contains(known)) return;
    const found = inputIn(scope);
    this.#input.set(found ?? outer ?? null);

    if ((typeof ngDevMode === 'undefined' || ngDevMode) && found && !outer && !this.control()) {
      throw new Error(
        'Fieldwork: the input in <fw-field> has no control. Bind it with [formControl], ' +
          'formControlName or ngModel and import its forms module, or set [control] on <fw-field>.',
      );
    }
  }
}
