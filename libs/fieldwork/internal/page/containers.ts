import {
  ElementRef,
  getDebugNode,
  inject,
  InjectionToken,
  type FactoryProvider,
  type InjectOptions,
  type ProviderToken,
} from '@angular/core';

// A closed tab may keep its content out of the page. The DOM then no longer says what holds that
// content, but the injectors do.

/** An element that may take its content out of the page. */
interface ContainerElement {
  readonly element: HTMLElement;
  /** For one that is itself never in the page, such as `mat-tab`: where its content shows. */
  outlet?(): HTMLElement | null;
}

export const CONTAINER = new InjectionToken<ContainerElement>('Fieldwork container');

/** For the `providers` of a directive on such an element. */
export const AS_CONTAINER: FactoryProvider = {
  provide: CONTAINER,
  useFactory: () => ({ element: inject(ElementRef).nativeElement }),
};

/** What a directive on `element` would be given. `getDebugNode` is the only public way to ask. */
export function injectAt<T>(
  element: Element,
  token: ProviderToken<T>,
  options: InjectOptions,
): T | null {
  return getDebugNode(element)?.injector.get(token, null, options) ?? null;
}

/** An element and all that holds it, innermost first, in the page or not. */
export function elementsAround(element: HTMLElement): HTMLElement[] {
  const around: HTMLElement[] = [];
  for (let at: HTMLElement | null | undefined = element; at;) {
    around.push(at);
    const inPage: HTMLElement | undefined =
      at.parentElement ?? ((at.parentNode as ShadowRoot | null)?.host as HTMLElement | undefined);
    at = inPage ?? (at.isConnected ? null : (outletOf(at) ?? containerOf(around)));
  }
  return around;
}

function outletOf(element: HTMLElement): HTMLElement | null | undefined {
  return injectAt(element, CONTAINER, { self: true })?.outlet?.();
}

/** Out of the page, only an element with a directive has an injector to ask. */
function containerOf(elements: readonly HTMLElement[]): HTMLElement | null | undefined {
  return elements
    .map((element) => injectAt(element, CONTAINER, { skipSelf: true })?.element)
    .findLast((container) => container && !elements.includes(container));
}

/** For `sort`. What is out of the page counts as standing where it will show. */
export function inPageOrder(a: HTMLElement, b: HTMLElement): number {
  if (a.isConnected && b.isConnected) return order(a, b);
  const [aroundA, aroundB] = [elementsAround(a), elementsAround(b)];
  for (const one of aroundA) {
    const other = aroundB.find((element) => element.getRootNode() === one.getRootNode());
    if (other) return order(one, other);
  }
  return +b.isConnected - +a.isConnected;
}

function order(a: Node, b: Node): number {
  return a === b ? 0 : a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}
