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
import { focusInside } from '../page/focusable';
import { hushed, placesOf, reveal, type Place } from '../page/places';
import { nodesIn, type FormNode } from '../state/node';
import { guardForm } from './guard-form';

/** A node with an error, and where it shows on the page if it does. */
export interface Problem {
  readonly node: FormNode;
  readonly place?: Place;
}

interface Failure {
  readonly form: FormNode;
  readonly nodes: readonly FormNode[];
  /** Messages about no node. Null stands for the catalog's "could not be sent". */
  readonly notes: readonly string[] | null;
}

/** What a wizard tells the form that it spreads over steps. */
export interface Steps {
  /** Before the last step: the nodes that a submit validates, and what it then does. */
  current(form: FormNode): { nodes: readonly FormNode[]; next(): void } | undefined;
  /** Whether the element is in another step than the one that shows. */
  hides(element: Element): boolean;
  restart(): void;
}

/** Tells the person why a submit failed. The directive that submits a form provides it. */
@Injectable()
export class Report {
  readonly element: HTMLFormElement = inject(ElementRef).nativeElement;
  readonly failure = signal<Failure | null>(null);
  /** The summaries that show this report. The first takes focus. */
  readonly summaries: Set<HTMLElement> = new Set();
  /** Set by a wizard. */
  steps?: Steps;

  private readonly injector = inject(Injector);

  /** Each node of the failure in page order, and those that are not on the page last. */
  readonly suspects: Signal<readonly Problem[]> = computed(() => {
    const suspects = (this.failure()?.nodes ?? []).map((node): Problem => {
      const places = placesOf(node);
      return { node, place: places.find((p) => this.element.contains(p.element)) ?? places[0] };
    });
    return suspects.sort(({ place: a }, { place: b }) =>
      a && b ? (precedes(a.element, b.element) ? -1 : 1) : +!a - +!b,
    );
  });

  /** A row that is removed takes its problems along. */
  private readonly present = computed(() => {
    const form = this.failure()?.form;
    return new Set(form && nodesIn(form));
  });

  /** Where something is still wrong. */
  readonly problems: Signal<readonly Problem[]> = computed(
    () => {
      const present = this.present();
      return this.suspects().filter(
        ({ node }) => present.has(node) && node.errors().length && node.submitted(),
      );
    },
    { equal: (a, b) => a.length === b.length && a.every((problem, i) => problem === b[i]) },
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

  /** Shows the errors of `nodes` and `notes`, and moves focus to them once they are drawn. */
  show(failure: Failure): void {
    const { nodes } = failure;
    this.failure.set(failure);

    // Moving focus announces the errors. Only a field that keeps focus must speak for itself.
    const [first] = this.problems();
    const keepsFocus =
      !this.summaries.size &&
      first?.place?.element.contains(this.element.ownerDocument.activeElement);
    for (const node of nodes) if (!keepsFocus || node !== first?.node) hushed.add(node);
    // Material puts an error into the page only as it shows, so its place is not known yet.
    const unplaced = this.problems().some(({ place }) => place && !place.element.isConnected);

    afterNextRender(
      () => {
        for (const node of nodes) hushed.delete(node);
        if (this.failure() !== failure) return;
        if (unplaced) this.failure.set({ ...failure });
        this.moveFocus();
      },
      { injector: this.injector },
    );
  }

  private moveFocus(): void {
    const place = this.problems()[0]?.place;
    const [summary] = this.summaries;
    if (place && this.steps?.hides(place.element)) return reveal(place);
    if (summary) return summary.focus();

    // Angular marks the inputs that the kit knows nothing about.
    const plain = [...this.element.querySelectorAll<HTMLElement>('.ng-invalid')].find(
      (element) =>
        !element.closest('.fw-field:not(.fw-fieldset),[hidden]') &&
        !element.querySelector('.ng-invalid,.ng-valid'),
    );
    if (plain && (!place || precedes(plain, place.element))) focusInside(plain);
    else if (place) reveal(place);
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
