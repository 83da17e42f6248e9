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
import { withLazyCode } from '../lazy-code';
import { elementsAround } from '../page/containers';
import { afterCaret, bringIntoSight, REVEAL, type Target } from '../page/focus';
import { NEXT_ID } from '../page/ids';
import { flushPlaces, placesOf, READ_BY_FOCUS } from '../page/places';
import { nodesIn, prepareSubmit, type FormNode } from '../state/node';
import { sameItems } from '../values/same';
import {
  byPosition,
  culprits,
  locate,
  nodesBehind,
  survey,
  type Problem,
  type Survey,
} from './problems';

interface FailedSubmit {
  readonly form: FormNode;
  readonly nodes: readonly FormNode[];
  /** The server's messages about no node. */
  readonly notes: readonly string[];
  /** The key of the catalog's sentence about the failure as a whole. Reads signals. */
  reason(): string | undefined;
}

interface Shown extends FailedSubmit {
  readonly found: Survey;
  /** The nodes of the sub-forms that had a part in it. */
  readonly inner: readonly FormNode[];
  suspects?: ReadonlySet<FormNode>;
}

/** What a wizard tells the form that it spreads over steps. */
export interface Steps {
  /** Before the last step: the nodes that a submit validates, and what it then does. */
  current(form: FormNode): { nodes: readonly FormNode[]; next(): void } | undefined;
  /** Whether the element is in another step than the one that shows. */
  hides(element: HTMLElement): boolean;
  /** The step that holds an element. Reads signals. */
  around(
    element: HTMLElement,
  ): { element: HTMLElement; label: string; isShown: boolean; isSkipped: boolean } | undefined;
  /** Has Next come straight back to the step that shows now. */
  returnHere(): void;
  /** Where the step that shows stands among those that apply, from 0. Reactive. */
  position(): number;
  /** Shows the step that stands there, or else the last. Focus stays where it is. */
  show(position: number): void;
  /** Goes there as Next and Back do. */
  open(position: number): void;
  /** The position of the first step that has an error, or else of the last. */
  furthest(form: FormNode): number;
}

/** Tells the person why a submit failed. The directive that submits a form provides it. */
@Injectable()
export class Report {
  readonly element: HTMLFormElement = inject(ElementRef).nativeElement;
  readonly failure = signal<Shown | null>(null);
  /** The summaries that show this report. The first takes focus. */
  readonly summaries: Set<HTMLElement> = new Set();
  /** Inputs that a container may be keeping out of the page. */
  readonly offPage: Set<HTMLElement> = new Set();
  /** Set by a wizard. */
  steps?: Steps;
  /** Set by `fwStepUrl`: the query parameter that holds the step. */
  stepParameter?: () => string;
  /** Set by the directive that provides this. */
  form!: () => FormNode;

  readonly #readByFocus = inject(READ_BY_FOCUS);
  readonly #injector = inject(Injector);
  readonly #nextId = inject(NEXT_ID);
  /** The nodes of sub-forms that a submit has touched, and that the form's reset does not reach. */
  readonly #touched = new Set<FormNode>();

  /** A row that is removed takes its problems along. */
  readonly #present = computed(
    () => {
      const failure = this.failure();
      const all = new Set(failure && nodesIn(failure.form));
      return failure?.nodes.filter((node) => all.has(node)) ?? [];
    },
    { equal: sameItems },
  );

  /**
   * One signal for each node, so that a keystroke asks only its own node again. A single signal would
   * also be quadratic: when it reads a signal twice, Angular searches all that it has read so far.
   */
  readonly #verdicts = computed(() => {
    const failure = this.failure();
    // That a sub-form has left the page shows only as a change of places.
    if (failure?.found.subForms.size) placesOf(failure.form);
    return this.#present().map((node) =>
      computed(() => culprits([node], (failure as Shown).found), { equal: sameItems }),
    );
  });

  readonly #wrong = computed(() => new Set(this.#verdicts().flatMap((verdict) => verdict())));

  /** All that has been wrong since the failure. It seldom grows, so typing does not sort it anew. */
  readonly #suspects: Signal<ReadonlySet<FormNode>> = computed(() => {
    const failure = this.failure();
    const known = failure?.suspects ?? new Set();
    const wrong = [...this.#wrong()];
    if (!failure || wrong.every((node) => known.has(node))) return known;
    return (failure.suspects = new Set([...known, ...wrong]));
  });

  readonly #located = computed(() => {
    const [failure, suspects] = [this.failure(), this.#suspects()];
    if (!failure) return [];
    return [...failure.nodes, ...failure.inner]
      .filter((node) => suspects.has(node))
      .map((node) => locate(node, this.element, failure.found))
      .sort(byPosition);
  });

  /** Where something is still wrong, in page order. */
  readonly problems: Signal<readonly Problem[]> = computed(
    () => {
      const wrong = this.#wrong();
      return this.#located().filter(({ node }) => wrong.has(node));
    },
    { equal: sameItems },
  );

  constructor() {
    // Until a server-rendered form hydrates, a submit would put its values in the URL. Outside a
    // dialog, this method makes the browser do nothing.
    if (!this.element.hasAttribute('method') && !this.element.hasAttribute('action'))
      this.element.setAttribute('method', 'dialog');
  }

  clear(): void {
    this.failure.set(null);
  }

  /** For a reset of the form. */
  reset(): void {
    for (const node of this.#touched) node.markUntouched();
    this.#touched.clear();
    this.clear();
    this.steps?.show(0);
  }

  /** Shows the errors of `nodes` and `notes`, and moves focus to them once they are drawn. */
  show(failure: FailedSubmit, mayMoveFocus = true): void {
    const found = survey(this.element, this.offPage);
    const shown = { ...failure, found, inner: this.#submitSubForms(failure.nodes, found) };
    const nodes = [...failure.nodes, ...shown.inner];
    this.failure.set(shown);
    for (const { input } of this.problems()) if (input) input.id ||= this.#nextId();

    if (!mayMoveFocus) return;

    // Moving focus announces the errors. Only a field that keeps focus must speak for itself.
    const [first] = this.problems();
    const keepsFocus =
      !this.summaries.size &&
      first?.target?.element.contains(this.element.ownerDocument.activeElement);
    for (const node of nodes) if (!keepsFocus || node !== first?.node) this.#readByFocus.add(node);

    afterNextRender(
      () => {
        for (const node of nodes) this.#readByFocus.delete(node);
        afterCaret(() => this.failure() === shown && this.#moveFocus());
      },
      { injector: this.#injector },
    );
  }

  /** Takes the person to a node. The page is looked through afresh, as it may have been redrawn. */
  lead(node: FormNode): void {
    const find = (): Target | undefined =>
      locate(node, this.element, survey(this.element, this.offPage)).target;
    withLazyCode((code) => {
      if (code) return code.reveal(find, { REVEAL, elementsAround, bringIntoSight });
      // This is enough for a wizard's step, and for whatever is not hidden.
      const target = find();
      for (const outer of target ? elementsAround(target.element) : [])
        outer.dispatchEvent(new Event(REVEAL));
      target?.focus();
    });
  }

  /** Has the sub-forms behind the invalid ones of `nodes` show their errors, and gives their nodes. */
  #submitSubForms(nodes: readonly FormNode[], found: Survey): FormNode[] {
    const inner = nodes.flatMap((node) => (node.errors().length ? nodesBehind(node, found) : []));
    if (!inner.length) return [];
    flushPlaces(inner);
    prepareSubmit(inner, true);
    for (const node of inner) this.#touched.add(node);
    return [...new Set([...inner, ...this.#submitSubForms(inner, found)])];
  }

  #moveFocus(): void {
    const { node, target } = this.problems()[0] ?? {};
    const [summary] = this.summaries;
    if (node && target && (!summary || this.steps?.hides(target.element))) this.lead(node);
    else if (summary) {
      summary.focus({ preventScroll: true });
      bringIntoSight((summary.firstElementChild ?? summary) as HTMLElement);
    } else if (typeof ngDevMode === 'undefined' || ngDevMode) {
      console.warn(
        'Fieldwork: a submit failed, and nothing on the page says why. Add <fw-error-summary /> to the form.',
      );
    }
  }
}
