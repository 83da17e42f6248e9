import {
  ChangeDetectionStrategy,
  Component,
  contentChild,
  effect,
  ElementRef,
  inject,
  input,
  signal,
  type AfterContentChecked,
  type AfterViewChecked,
} from '@angular/core';
import { NgControl } from '@angular/forms';
import { focusInside } from 'ngx-fieldwork/internal';
import { refuseBadInput } from './bad-input';
import { BoundControl, type ControlRef } from './node-ref';
import { keepEarlyInput } from '../early-input';
import { FieldInputs } from '../field-inputs';
import { FieldView } from '../field-view';
import { FwFrame } from '../frame';
import { firstVisit } from './visit';
import { wireAria } from './wire-aria';

const INPUT = 'input:not([type=hidden]),select,textarea,[contenteditable],[role][tabindex]';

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
  template: `<fw-frame [field]="this"><ng-content /></fw-frame>`,
})
export class FwField extends FieldInputs implements AfterContentChecked, AfterViewChecked {
  /** The control, for when no form directive is in the content to take it from. */
  readonly control = input<ControlRef>();

  private readonly directive = contentChild(NgControl);
  private readonly boundElement = contentChild(NgControl, { read: ElementRef });
  readonly #bound = new BoundControl(() => this.control() ?? this.directive());
  readonly #input = signal<HTMLElement | null>(null);

  /** @internal */
  readonly fwView: FieldView = new FieldView(
    {
      control: this.#bound.control,
      anchor: () => this.#input()?.id || this.fwView.uid,
      focus: (options) => focusInside(this.#input() ?? this.fwView.element, options),
      flush: refuseBadInput(inject(ElementRef).nativeElement, this.#bound.control),
      visiting: () => this.#visiting(),
    },
    this,
  ).follow();
  readonly #visiting = firstVisit(this.fwView);

  constructor() {
    super();
    keepEarlyInput(this.fwView.element);
    effect((onCleanup) => {
      const element = this.#input();
      if (element) onCleanup(wireAria(element, this.fwView));
    });
  }

  ngAfterContentChecked(): void {
    this.#bound.check();
  }

  /** A third-party control has drawn its inner input only by now. */
  ngAfterViewChecked(): void {
    const outer: HTMLElement | undefined = this.boundElement()?.nativeElement;
    const known = this.#input();
    const scope = outer ?? this.fwView.element;
    if (known && known !== outer && scope.contains(known)) return;
    const found = scope.matches(INPUT) ? scope : scope.querySelector<HTMLElement>(INPUT);
    this.#input.set(found ?? outer ?? null);

    if ((typeof ngDevMode === 'undefined' || ngDevMode) && found && !outer && !this.control()) {
      throw new Error(
        'Fieldwork: the input in <fw-field> has no control. Bind it with [formControl], ' +
          'formControlName or ngModel and import its forms module, or set [control] on <fw-field>.',
      );
    }
  }
}
