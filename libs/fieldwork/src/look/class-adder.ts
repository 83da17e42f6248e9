import {
  afterEveryRender,
  ApplicationRef,
  DestroyRef,
  DOCUMENT,
  inject,
  Injectable,
  NgZone,
} from '@angular/core';
import {
  FALLBACKS,
  OF_THE_FIELD,
  PARTS,
  STATE_ATTRIBUTES,
  STATES,
  type FieldworkClasses,
  type Part,
} from './parts';

const CHANGES = { subtree: true, childList: true, attributeFilter: STATE_ATTRIBUTES };

/**
 * Keeps an app's classes on the kit's elements. It works from outside the templates, so that a field
 * in an app that gives no classes has no bindings for them.
 */
@Injectable({ providedIn: 'root' })
export class ClassAdder {
  /** Each field, form and summary, with the classes that were provided around it. */
  readonly #scopes = new WeakMap<Element, FieldworkClasses>();
  /** The elements that have changed since the last update, each with all that is in it. */
  readonly #changed = new Set<Element>();
  readonly #observer?: MutationObserver;

  constructor() {
    const Observer = inject(DOCUMENT).defaultView?.MutationObserver;
    const destroyRef = inject(DestroyRef);
    if (Observer) {
      const observer = inject(NgZone).runOutsideAngular(
        () => new Observer((records) => this.#update(records)),
      );
      this.#observer = observer;
      // The observer alone would come too late for code that measures the page after a render.
      afterEveryRender({ write: () => this.#update(observer.takeRecords()) });
      destroyRef.onDestroy(() => observer.disconnect());
    } else {
      // A server writes its page out once the app is stable.
      const stops = inject(ApplicationRef).isStable.subscribe(
        (isStable) => isStable && this.#apply(),
      );
      destroyRef.onDestroy(() => stops.unsubscribe());
    }
  }

  /** From now on, the parts in `element` get these classes, except for those in a scope of their own. */
  add(element: Element, classes: FieldworkClasses): void {
    this.#scopes.set(element, classes);
    this.#changed.add(element);
    this.#observer?.observe(element, CHANGES);
  }

  #update(records: readonly MutationRecord[]): void {
    for (const { type, target, addedNodes } of records) {
      for (const node of type === 'attributes' ? [target] : addedNodes)
        if (node.nodeType === node.ELEMENT_NODE) this.#changed.add(node as Element);
    }
    this.#apply();
    this.#changed.clear();
  }

  #apply(): void {
    const all = [...this.#changed].flatMap((root) => [
      root,
      ...Array.from(root.querySelectorAll('*')),
    ]);
    for (const element of new Set(all)) {
      let scope: Element | null = element;
      while (scope && !this.#scopes.has(scope)) scope = scope.parentElement;
      if (scope) setClasses(element, scope, this.#scopes.get(scope) as FieldworkClasses);
    }
  }
}

function setClasses(element: Element, scope: Element, classes: FieldworkClasses): void {
  const found = (Object.keys(PARTS) as Part[]).find((part) => element.matches(PARTS[part]));
  // An input of the app's own, or of another library, has its look already, and gets only the states.
  const isForeign = !found && /^(input|select|textarea)$/.test(element.localName);
  const part = isForeign ? 'input' : found;
  const given = part && (classes[part] ?? classes[FALLBACKS[part] ?? part]);
  if (!given) return;

  const { base, ...byState } = typeof given === 'string' ? { base: given } : given;
  const followsField = !isForeign && OF_THE_FIELD.test(part);
  const wanted = isForeign ? [] : namesIn(base);
  for (const [state, text] of Object.entries<string | undefined>(byState)) {
    const selector = STATES[state as keyof typeof STATES];
    if (element.matches(selector) || (followsField && scope.matches(selector)))
      wanted.push(...namesIn(text));
    else element.classList.remove(...namesIn(text));
  }
  if (wanted.length) element.classList.add(...wanted);
}

function namesIn(text: string | undefined): string[] {
  return text?.match(/\S+/g) ?? [];
}
