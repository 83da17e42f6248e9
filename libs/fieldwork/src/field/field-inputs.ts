import { booleanAttribute, Directive, input } from '@angular/core';
import type { Messages } from '../messages/catalog';
import type { ShowErrors } from '../messages/config';
import type { Feedback } from './feedback';

/** The inputs that every field, `fw-field` and `fw-fieldset` has. */
@Directive({ host: { class: 'fw-field' } })
export abstract class FieldInputs {
  /** The label, which messages also use to name the field. */
  readonly label = input.required<string>();
  /** A shorter name for messages, where the label is a question or a sentence. */
  readonly messageLabel = input<string>();
  /** Hides the label from sight but not from screen readers. */
  readonly hideLabel = input(false, { transform: booleanAttribute });
  /** Help that always shows, and describes the input. */
  readonly hint = input<string>();
  /** Shown once an edited value has passed every check. */
  readonly successText = input<string>();
  /** Messages for this field alone. */
  readonly messages = input<Messages>();
  /** When errors show here. The default comes from `provideFieldwork`. */
  readonly showErrors = input<ShowErrors>();

  /**
   * All else is behind this one member, so that nothing in an app's subclass can clash with it.
   * @internal
   */
  abstract readonly fwFeedback: Feedback;

  /** Moves focus to the input. */
  focus(options?: FocusOptions): void {
    this.fwFeedback.focus(options);
  }
}
