import { parallel, type TestElement } from '@angular/cdk/testing';

export function textsOf(elements: TestElement[], exclude?: string): Promise<string[]> {
  return parallel(() =>
    elements.map(async (element) => (await element.text({ exclude })).replace(/\s+/g, ' ')),
  );
}

/** Where `wanted` stands among `names`. If it does not, the error says what there is. */
export function indexOf(names: string[], wanted: string, what: string): number {
  const index = names.indexOf(wanted);
  if (index < 0)
    throw new Error(`There is no ${what} "${wanted}". There are: ${names.join(', ') || 'none'}.`);
  return index;
}

export async function byText(
  elements: TestElement[],
  wanted: string,
  what: string,
  exclude?: string,
): Promise<TestElement> {
  return elements[indexOf(await textsOf(elements, exclude), wanted, what)] as TestElement;
}

/** Waits for a remote check, a search or a submit, none of which Angular counts as pending. */
export async function waitWhile(busy: () => Promise<unknown>, what: string): Promise<void> {
  for (let round = 0; await busy(); round++) {
    if (round === 400) throw new Error(`${what} has not ended after 4 seconds.`);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}

/** Gives the element back, unless a person could not use it. */
export async function refuseDisabled(
  element: TestElement | undefined,
  name: string,
): Promise<TestElement> {
  if (!element || (await element.matchesSelector(':disabled')))
    throw new Error(`"${name}" is disabled.`);
  return element;
}
