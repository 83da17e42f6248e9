import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  signal,
  type AfterContentChecked,
  type Signal,
} from '@angular/core';
import { focusInside, hushed, placesOf, Press, same } from 'ngx-fieldwork/internal';
import type { Messages } from '../../messages/catalog';
import type { ShowErrors } from '../../messages/config';
import { NodeRef, type ControlRef } from './node-ref';
import { Feedback } from '../feedback';

/**
 * Shows any control's messages, anywhere. Name its id in the input's `aria-describedby`: that
 * describes the input to screen readers, and tells the summary what to focus.
 *
 * @example
 * <input aria-describedby="city-errors" [formControl]="city" />
 * <fw-errors id="city-errors" label="City" [control]="city" />
 *
 * <mat-error fwErrors label="City" [control]="city" />
 */
@Component({
  selector: 'fw-errors, [fwErrors]',
  exportAs: 'fwErrors',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'fw-errors',
    '[attr.id]': 'id() ?? feedback.uid',
    '[attr.aria-live]': 'isMaterial ? null : shown().hushed ? "off" : "polite"',
  },
  template: `
    @for (text of shown().texts; track $index) {
      <div class="fw-message" [attr.data-kind]="shown().kind">{{ text }}</div>
    }
  `,
})
export class FwErrors implements AfterContentChecked {
  /** The control, its directive, or its path in the enclosing group. */
  readonly control = input.required<ControlRef>();
  /** What messages call the control. By default, the label of its field or else its name. */
  readonly label = input<string>();
  /** Shows every error, not only the most useful. */
  readonly all = input(false, { transform: booleanAttribute });
  /** Messages for this control alone. */
  readonly messages = input<Messages>();
  /** When errors show here. The default comes from `provideFieldwork`. */
  readonly showErrors = input<ShowErrors>();
  /** The element's id. One is made up by default. */
  readonly id = input<string>();

  /**
   * In a `mat-error`, Material decides when errors show, announces them and sets the id.
   * @internal
   */
  protected readonly isMaterial: boolean =
    inject(ElementRef).nativeElement.localName === 'mat-error';

  readonly #checked = signal(false);
  readonly #ref = new NodeRef(this.control);

  /** @internal */
  protected readonly feedback: Feedback = new Feedback(
    {
      isField: false,
      node: this.#ref.node,
      anchor: () => this.feedback.element.id,
      focus: (options) => focusInside(this.#described() ?? this.feedback.element, options),
    },
    {
      label: this.label,
      messages: this.messages,
      showErrors: () => (this.isMaterial ? () => true : this.showErrors()),
    },
  );

  /** @internal */
  protected readonly shown: Signal<{ kind?: string; texts: string[]; hushed?: boolean }> = inject(
    Press,
  ).steady(
    () => {
      const node = this.#ref.node();
      if (!node) return { texts: [] };
      const { kind, texts } = this.feedback.due(node);
      // Of several places of one node, only the first speaks.
      const isQuiet = hushed.has(node) || placesOf(node)[0] !== this.feedback;
      return { kind, texts: this.all() ? texts : texts.slice(0, 1), hushed: isQuiet };
    },
    (a, b) => a.kind === b.kind && same(a.texts, b.texts),
  );

  /** Whether an error is showing, for the input's `aria-invalid` or a class. */
  readonly invalid: Signal<boolean> = computed(
    // An input above this element asks before `control` is set.
    () => this.#checked() && this.shown().kind === 'error' && this.shown().texts.length > 0,
  );

  ngAfterContentChecked(): void {
    this.#ref.check();
    this.#checked.set(true);
  }

  #described(): HTMLElement | undefined {
    const { element } = this.feedback;
    const root = element.getRootNode() as ParentNode;
    return [...root.querySelectorAll<HTMLElement>('[aria-describedby]')].find((candidate) =>
      candidate.getAttribute('aria-describedby')?.split(/\s+/).includes(element.id),
    );
  }
}
