import {
  ElementRef,
  getDebugNode,
  inject,
  InjectionToken,
  type FactoryProvider,
  type InjectOptions,
  type ProviderToken,
} from '@angular/core';
import type { FormNode } from '../state/node';

// A closed tab may keep its content out of the page. The DOM then no longer says what holds that
// content, but the injectors do.

const CONTAINER = new InjectionToken<HTMLElement>('Fieldwork container');

/** For a directive on an element that may take its content out of the page. */
export const AS_CONTAINER: FactoryProvider = {
  provide: CONTAINER,
  useFactory: () => inject(ElementRef).nativeElement,
};

/** For a container that is itself never in the page: the element in which its content shows. */
export const outlets: WeakMap<Element, () => HTMLElement | null> = new WeakMap();

/** The container that will draw a node, and all below it, once it is opened. */
export const holders: WeakMap<FormNode, HTMLElement> = new WeakMap();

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
    const inPage: HTMLElement | undefined = at.parentElement ?? Object(at.parentNode).host;
    at = inPage ?? (at.isConnected ? null : (outlets.get(at)?.() ?? containerOf(around)));
  }
  return around;
}

/** Out of the page, only an element with a directive has an injector to ask. */
function containerOf(elements: readonly HTMLElement[]): HTMLElement | null | undefined {
  return elements
    .map((element) => injectAt(element, CONTAINER, { skipSelf: true }))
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
