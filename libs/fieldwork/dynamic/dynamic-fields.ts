import {
  ChangeDetectionStrategy,
  Component,
  computed,
  Directive,
  forwardRef,
  inject,
  input,
  type Signal,
} from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import { FwFieldset, injectText } from 'ngx-fieldwork';
import {
  fieldNotesOf,
  nodeOf,
  PART_WORDS,
  type Drawing,
  type TextFor,
} from 'ngx-fieldwork/internal';
import { Outlet } from './outlet';

/** The inputs that a group, a section or a list has. */
export interface FrameInputs {
  label: string;
  hint?: string;
  messageLabel?: string;
  messages?: Record<string, string>;
}

/** What the two components that draw a list of drawings share, with `drawings.html`. */
@Directive()
abstract class DrawingList {
  readonly #text = injectText() as TextFor;

  /** @internal */
  protected abstract readonly drawings: Signal<readonly Drawing[]>;

  /** @internal */
  protected isOff({ control }: Drawing): boolean {
    return !!nodeOf(control)?.isOff();
  }

  /** @internal */
  protected frameOf(drawing: Drawing): FrameInputs {
    return drawing.inputs(this.#text) as unknown as FrameInputs;
  }

  /** @internal */
  protected areColumns(): boolean {
    return false;
  }
}

/** Fields that stand together, and have no control of their own. */
@Component({
  selector: 'fw-dynamic-section',
  imports: [FwFieldset, Outlet, forwardRef(() => FwDynamicFields)],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[class]': "areColumns() ? 'fw-columns' : 'fw-dynamic-fields'" },
  templateUrl: './drawings.html',
})
export class Section extends DrawingList {
  readonly section = input.required<Drawing>();

  protected readonly drawings = computed(() => this.section().parts ?? []);

  protected override areColumns(): boolean {
    return !!this.section().isColumns;
  }
}

/**
 * Draws the fields of a form from `dynamicForm` or `schemaForm`, or of one group in it.
 *
 * @example
 * <form [formGroup]="form" [fwSubmit]="save"><fw-dynamic-fields [group]="form" /></form>
 */
@Component({
  selector: 'fw-dynamic-fields',
  imports: [FwFieldset, Outlet, Section],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fw-dynamic-fields' },
  templateUrl: './drawings.html',
})
export class FwDynamicFields extends DrawingList {
  /** The form, or a group or row in it. */
  readonly group = input.required<AbstractControl>();

  readonly #words = inject(PART_WORDS).messages;

  /** @internal */
  protected readonly drawings = computed(() => {
    const { drawings, words = [] } = fieldNotesOf(nodeOf(this.group()));
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && !drawings) {
      throw new Error(
        'Fieldwork: <fw-dynamic-fields> draws only a form made by dynamicForm(), dynamicFormFromJson() or schemaForm().',
      );
    }
    // A form is made outside any injection context, and so cannot add its words itself.
    Object.assign(this.#words, ...words);
    return drawings?.() ?? [];
  });
}
