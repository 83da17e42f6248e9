import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  input,
  untracked,
  ViewEncapsulation,
} from '@angular/core';
import type { FieldInputs } from './field-inputs';
import type { Feedback } from './feedback';

/**
 * Draws a field's label, marker, hint and message around its content. On a `fieldset` it draws a
 * legend, for a field of several inputs.
 *
 * Content marked `fwBeforeLabel` goes first, as a checkbox does. Content marked `fwLabel` replaces
 * the label's text, `fwHint` follows the hint, and `fwAfterMessage` goes last.
 *
 * @example
 * <fw-frame [field]="this"><input fwInput /></fw-frame>
 * <fieldset fwFrame fwInput [field]="this">…</fieldset>
 */
@Component({
  selector: 'fw-frame, fieldset[fwFrame]',
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
  host: { class: 'fw-frame' },
  // The marker has no `@if` and the label no fallback content: each would add a view to every field.
  template: `
    @let fw = feedback();
    @let display = fw.display();
    @let hidden = field().hideLabel();
    @let mark = marker();
    @let named = namedMessage();
    <ng-content select="[fwBeforeLabel]" />
    @if (isGroup) {
      <legend class="fw-label" [id]="fw.idOf('label')" [class.fw-hidden]="hidden">
        <span>{{ field().label() }}</span>
        @if (mark) {
          <span class="fw-marker" aria-hidden="true">{{ mark }}</span>
        }
      </legend>
    } @else {
      <label
        #label
        class="fw-label"
        [id]="fw.idOf('label')"
        [attr.for]="fw.anchor()"
        [class.fw-hidden]="hidden"
        ><ng-content select="[fwLabel]" />{{ isPlain(label) ? field().label() : '' }}</label
      >
      @let shown = hidden ? '' : mark;
      <span
        aria-hidden="true"
        [class.fw-marker]="shown"
        [hidden]="!shown"
        [textContent]="shown"
      ></span>
    }
    @if (field().hint(); as hint) {
      <div class="fw-hint" [id]="fw.idOf('hint')">{{ hint }}</div>
    }
    <ng-content select="[fwHint]" />
    <ng-content />
    <div
      class="fw-message"
      [id]="fw.idOf('message')"
      [attr.aria-live]="display.isReadByFocus || named ? 'off' : 'polite'"
      [attr.data-kind]="display.kind"
      [textContent]="display.text ?? ''"
    ></div>
    <div class="fw-hidden" [attr.aria-live]="named ? 'polite' : null" [textContent]="named"></div>
    <ng-content select="[fwAfterMessage]" />
  `,
  styles: `
    @layer fieldwork {
      :where(.fw-field, fw-frame):where(:not([hidden])) {
        display: block;
      }
    }
    .fw-hidden {
      position: absolute;
      width: 1px;
      height: 1px;
      overflow: hidden;
      clip-path: inset(50%);
      white-space: nowrap;
    }
    /* Each keystroke would lay out one positioned box for every field of the form. */
    .fw-message + .fw-hidden:empty {
      display: contents;
    }
  `,
})
export class FwFrame {
  /** The field to draw: `this`, in its template. */
  readonly field = input.required<FieldInputs>();

  /** @internal */
  protected readonly isGroup: boolean = inject(ElementRef).nativeElement.localName === 'fieldset';

  /** @internal */
  feedback(): Feedback {
    // A new input redraws the frame and its content anyway.
    return untracked(this.field).fwFeedback;
  }

  /**
   * Whether nothing was projected into the label, whose own text is its only node then.
   * @internal
   */
  protected isPlain(label: Node): boolean {
    return label.firstChild === label.lastChild;
  }

  /**
   * What is announced in place of a message that does not say which field it is about. The person
   * may be in another by then.
   * @internal
   */
  protected namedMessage(): string {
    const feedback = this.feedback();
    const { text, isReadByFocus } = feedback.display();
    const label = text && !isReadByFocus && feedback.label();
    return label && !text.includes(label)
      ? feedback.text('ui.inRow', { rows: [label], message: text })
      : '';
  }

  /** @internal */
  protected marker(): string {
    const feedback = this.feedback();
    const { marker } = feedback.config;
    if (feedback.display().required)
      return marker === 'required' ? feedback.text('ui.requiredMarker') : '';
    // A group of fields is neither required nor optional. Its fields are.
    const node = marker === 'optional' && feedback.source.node();
    return node && !node.children() ? feedback.text('ui.optionalMarker') : '';
  }
}
