import { computed, type Signal } from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import { isEmpty, isRequired, tracked, watch } from 'ngx-fieldwork/internal';
import { textFor } from '../messages/wording';
import { ControlView } from './control-view';
import type { FieldInputs } from './field-inputs';
import type { ViewSource } from './subject';

/** All that a field shows of its control's state. */
export interface Display {
  readonly required?: boolean;
  readonly disabled?: boolean;
  readonly kind?: 'error' | 'warning' | 'pending' | 'success';
  readonly text?: string;
  /** Something else announces this text. */
  readonly hushed?: boolean;
}

const sameDisplay = (a: Display, b: Display): boolean =>
  a.text === b.text && a.kind === b.kind && a.required === b.required && a.disabled === b.disabled;

/** The view of a field: a label, a hint and one line of feedback, and the ids that tie them. */
export class FieldView extends ControlView {
  readonly labelId: string = `${this.uid}-label`;
  readonly hintId: string = `${this.uid}-hint`;
  readonly messageId: string = `${this.uid}-message`;
  readonly display: Signal<Display>;

  constructor(
    readonly inputs: FieldInputs,
    source: Omit<ViewSource, 'label' | 'messages' | 'showErrors'>,
  ) {
    const { messages, showErrors } = inputs;
    const label = (): string => inputs.messageLabel() ?? inputs.label();
    super({ ...source, label, messages, showErrors }, true);

    // Only the message moves the page, so the rest need not wait for a press to end.
    const feedback = this.press.steady(() => this.feedback(source.control()), sameDisplay);
    this.display = computed(
      () => {
        const control = source.control();
        if (!control) return {};
        return { ...feedback(), required: isRequired(control), disabled: control.disabled };
      },
      { equal: sameDisplay },
    );
  }

  /** The catalog's words for a key, as they apply to this field. Reactive. */
  text(key: string, payload?: unknown): string {
    const subject = { label: this.source.label() ?? '', messages: this.source.messages() };
    return textFor(this.config, key, subject, payload);
  }

  /** The ids of what describes the input now, followed by `more`. Reactive. */
  describedBy(more?: string | null): string | null {
    const ids = [this.display().text && this.messageId, this.inputs.hint() && this.hintId, more];
    return ids.filter(Boolean).join(' ') || null;
  }

  private feedback(control: AbstractControl | null): Display {
    if (!control || tracked(control).disabled) return {};
    const { submitted, hushed } = watch(control);

    const { kind, texts } = this.due(control);
    if (texts.length) return { kind, text: texts[0], hushed };
    if (!control.dirty && !submitted) return {};
    // A group is also pending for its children, and they say so themselves.
    if (control.pending && (control.asyncValidator || !('controls' in control))) {
      return { kind: 'pending', text: this.text('ui.checking') };
    }
    const success = control.valid && !isEmpty(control.value) && this.inputs.successText();
    return success ? { kind: 'success', text: success } : {};
  }
}
