import type { Signal } from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import { isEmpty, isRequired, needsFollowing, tracked, watch } from 'ngx-fieldwork/internal';
import { textFor } from '../messages/wording';
import { ControlView } from './control-view';
import type { FieldInputs } from './field-inputs';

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
export class FieldView extends ControlView<FieldInputs> {
  protected override readonly isField: boolean = true;

  readonly display: Signal<Display> = this.press.steady(() => {
    const control = this.source.control();
    if (!control) return {};
    const { kind, text, hushed } = this.feedback(control);
    return { kind, text, hushed, required: isRequired(control), disabled: control.disabled };
  }, sameDisplay);

  idOf(part: 'label' | 'hint' | 'message'): string {
    return `${this.uid}-${part}`;
  }

  /** The catalog's words for a key, as they apply to this field. Reactive. */
  text(key: string, payload?: unknown): string {
    const subject = { label: this.label() ?? '', messages: this.inputs.messages() };
    return textFor(this.config, key, subject, payload);
  }

  shownError(): string | undefined {
    const { kind, text } = this.display();
    return kind === 'error' ? text : undefined;
  }

  /** The ids of what describes the input now, followed by `more`. Reactive. */
  describedBy(more?: string | null): string | null {
    const ids = [
      this.display().text && this.idOf('message'),
      this.inputs.hint() && this.idOf('hint'),
      more,
    ];
    return ids.filter(Boolean).join(' ') || null;
  }

  /**
   * The frame calls this as it draws. A host binding or an effect would be visited in every field
   * at each check of the page, so a field gets its effect only once it has a signal to follow.
   */
  override sync(): void {
    super.sync();
    const control = this.source.control();
    if (control && needsFollowing(control)) this.follow();

    const { kind, required, disabled } = this.display();
    const { element } = this;
    element.toggleAttribute('data-invalid', kind === 'error');
    element.toggleAttribute('data-pending', kind === 'pending');
    element.toggleAttribute('data-required', !!required);
    element.toggleAttribute('data-disabled', !!disabled);
  }

  private feedback(control: AbstractControl): Display {
    if (tracked(control).disabled) return {};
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
