import {
  afterNextRender,
  computed,
  ElementRef,
  inject,
  Injectable,
  Injector,
  signal,
  type Signal,
} from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import { focusInside } from '../page/focusable';
import { guardForm } from './guard-form';
import { subtree } from '../reactive/control-tree';
import { reveal, viewsOf, type View } from '../page/places';
import { errorsOf, tracked, watch } from '../reactive/watch';

/** A control, and where it shows on the page if it does. */
export interface Place {
  readonly control: AbstractControl;
  readonly view?: View;
}

interface Failure {
  readonly form: AbstractControl;
  readonly controls: readonly AbstractControl[];
  /** Messages about no control. Null stands for the catalog's "could not be sent". */
  readonly notes: readonly string[] | null;
}

/** Tells the person why a submit failed. The directive that submits a form provides it. */
@Injectable()
export class Report {
  readonly element: HTMLFormElement = inject(ElementRef).nativeElement;
  readonly failure = signal<Failure | null>(null);
  /** The summaries that show this report. The first takes focus. */
  readonly summaries: Set<HTMLElement> = new Set();
  /** Set by a wizard. Before its last step, a submit validates only `controls`, then calls `next`. */
  step?: () => { controls: AbstractControl[]; next(): void } | undefined;

  /** Set by the form. Calls off a submit that waits for checks. */
  stopWaiting?: () => void;

  private readonly injector = inject(Injector);

  /** Each control in page order, and those that are not on the page last. */
  private readonly places = computed(() => {
    const places = (this.failure()?.controls ?? []).map((control): Place => {
      const views = viewsOf(control);
      return {
        control,
        view: views.find(({ element }) => this.element.contains(element)) ?? views[0],
      };
    });
    return places.sort(({ view: a }, { view: b }) =>
      a && b ? (precedes(a.element, b.element) ? -1 : 1) : +!a - +!b,
    );
  });

  /** Where something is still wrong. */
  readonly problems: Signal<readonly Place[]> = computed(
    () => {
      const form = this.failure()?.form;
      const present = new Set(form && subtree(tracked(form)));
      return this.places().filter(
        ({ control }) =>
          present.has(control) &&
          errorsOf(control) &&
          !control.disabled &&
          watch(control).submitted,
      );
    },
    { equal: (a, b) => a.length === b.length && a.every((place, i) => place === b[i]) },
  );

  constructor() {
    guardForm(this.element);
    // Until a server-rendered form hydrates, a submit would put its values in the URL. Outside a
    // dialog, this method makes the browser do nothing.
    if (!this.element.hasAttribute('method') && !this.element.hasAttribute('action'))
      this.element.setAttribute('method', 'dialog');
  }

  clear(): void {
    this.failure.set(null);
  }

  /** Shows the errors of `controls` and `notes`, and moves focus to them once they are drawn. */
  show(failure: Failure): void {
    const { controls } = failure;
    this.failure.set(failure);

    // Moving focus announces the errors. Only a field that keeps focus must speak for itself.
    const [first] = this.problems();
    const keepsFocus =
      !this.summaries.size &&
      first?.view?.element.contains(this.element.ownerDocument.activeElement);
    for (const control of controls)
      watch(control).hushed = !keepsFocus || control !== first?.control;
    // Material puts an error into the page only as it shows, so its place is not known yet.
    const unplaced = this.problems().some(({ view }) => view && !view.element.isConnected);

    afterNextRender(
      () => {
        for (const control of controls) watch(control).hushed = false;
        if (this.failure() !== failure) return;
        if (unplaced) this.failure.set({ ...failure });
        this.moveFocus();
      },
      { injector: this.injector },
    );
  }

  private moveFocus(): void {
    const view = this.problems()[0]?.view;
    const [summary] = this.summaries;
    if (view?.element.closest('fw-step[hidden]')) return reveal(view);
    if (summary) return summary.focus();

    // Angular marks the inputs that the kit knows nothing about.
    const plain = [...this.element.querySelectorAll<HTMLElement>('.ng-invalid')].find(
      (element) =>
        !element.closest('.fw-field:not(.fw-fieldset),[hidden]') &&
        !element.querySelector('.ng-invalid,.ng-valid'),
    );
    if (plain && (!view || precedes(plain, view.element))) focusInside(plain);
    else if (view) reveal(view);
    else if (typeof ngDevMode === 'undefined' || ngDevMode) {
      console.warn(
        'Fieldwork: a submit failed, and nothing on the page says why. Add <fw-error-summary /> to the form.',
      );
    }
  }
}

function precedes(a: Node, b: Node): boolean {
  return !!(a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING);
}
