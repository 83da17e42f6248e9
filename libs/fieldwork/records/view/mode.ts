import {
  ChangeDetectionStrategy,
  Component,
  computed,
  createComponent,
  DestroyRef,
  Directive,
  effect,
  EnvironmentInjector,
  inject,
  Injectable,
  input,
  ViewEncapsulation,
  type Signal,
} from '@angular/core';
import { MODE, type CellField } from 'ngx-fieldwork/internal';
import { Describer } from './describe';

/**
 * What people can do with fields: change them, only read them, or see them as text.
 *
 * @example
 * const modeFor = (mayEdit: boolean): Mode => (mayEdit ? 'edit' : 'view');
 */
export type Mode = 'edit' | 'readonly' | 'view';

/**
 * The text lies over the field, which is invisible but keeps its room. So nothing on the page moves
 * when the mode changes. On paper the room is given up.
 */
@Component({
  selector: 'fw-view-styles',
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
  template: '',
  styles: `
    .fw-field[data-fw-view]:not([hidden]) {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
    }
    [data-fw-view] > * {
      grid-area: 1 / 1;
    }
    [data-fw-view] > :not(.fw-view),
    [data-fw-view-group] > .fw-frame > :is(.fw-hint, .fw-message),
    [data-fw-view-group] > .fw-frame > .fw-label > .fw-marker,
    [data-fw-mode='view'] :is(.fw-row-actions, .fw-row-add, .fw-table-outcome),
    [data-fw-mode='view'] .fw-table-head :is(.fw-marker, .fw-hint) {
      visibility: hidden;
    }
    :where(.fw-view, .fw-view > dd) {
      margin: 0;
      white-space: pre-wrap;
    }
    @media print {
      [data-fw-view] > :not(.fw-view) {
        display: none !important;
      }
    }
  `,
})
class ViewStyles {}

/** A directive can have no styles, so one component brings them along for all. */
@Injectable({ providedIn: 'root' })
class ViewStyleLoader {
  constructor() {
    const styles = createComponent(ViewStyles, {
      environmentInjector: inject(EnvironmentInjector),
    });
    inject(DestroyRef).onDestroy(() => styles.destroy());
  }
}

/**
 * Locks all the kit's fields, repeaters and tables inside an element, or draws them as text. The
 * form itself is not changed, and its values are sent as ever.
 *
 * @example
 * <form [formGroup]="form" [fwSubmit]="save" [fwMode]="editing() ? 'edit' : 'view'">…</form>
 */
@Directive({
  selector: '[fwMode]',
  providers: [{ provide: MODE, useExisting: FwMode }],
  host: { '[attr.data-fw-mode]': 'fwMode()' },
})
export class FwMode {
  /** `readonly` prevents changes, and `view` draws each field as its label and its text. */
  readonly fwMode = input.required<Mode>();

  /** Whether the mode is `readonly` or `view`. An input of the app's own can follow it. */
  readonly isLocked: Signal<boolean> = computed(() => this.fwMode() !== 'edit');

  readonly #describer = new Describer();

  constructor() {
    inject(ViewStyleLoader);
  }

  /**
   * Each field inside calls it in its own injection context.
   * @internal
   */
  join(field: CellField): void {
    effect(() => {
      const [node, isView] = [field.source.node(), this.fwMode() === 'view'];
      // A fieldset keeps its legend, and its fields draw themselves.
      const isGroup = field.element.matches('.fw-fieldset') && (!node || !!node.children());
      const text =
        isView && !isGroup && node && this.#describer.describe(node, node.value(), field);
      field.element.toggleAttribute('data-fw-view-group', isView && isGroup);
      if (typeof text !== 'string') return drawView(field.element);
      const shown = text || this.#describer.text('ui.viewEmpty');
      drawView(field.element, { label: field.inputs.label() ?? '', text: shown, isEmpty: !text });
    });
  }
}

/** By hand, since a template for it would cost every field of every app. The server may have drawn it already. */
function drawView(
  field: HTMLElement,
  view?: { label: string; text: string; isEmpty: boolean },
): void {
  Array.from(field.children)
    .find((child) => child.matches('.fw-view'))
    ?.remove();
  field.toggleAttribute('data-fw-view', !!view);
  if (!view) return;
  const add = (parent: Element, tag: string): Element =>
    parent.appendChild(field.ownerDocument.createElement(tag));
  const list = add(field, 'dl');
  list.className = 'fw-view';
  list.toggleAttribute('data-empty', view.isEmpty);
  add(list, 'dt').textContent = view.label;
  add(add(list, 'dd'), 'bdi').textContent = view.text;
}
