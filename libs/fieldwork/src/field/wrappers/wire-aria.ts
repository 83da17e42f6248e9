import { holds } from '../held-description';

interface Aria {
  describedBy: string | null;
  labelledBy?: string | null;
  invalid: boolean;
  required?: boolean;
}

/**
 * For an effect: ties an element that is in no template of ours to a field. The returned function
 * undoes it, and leaves what the element's owner has set.
 */
export function wireAria(element: HTMLElement, aria: Aria): () => void {
  const undo: (() => void)[] = [];

  const edit = (name: string, change: (tokens: string[]) => string[]): void => {
    holds.get(element)?.();
    const tokens = change(element.getAttribute(name)?.match(/\S+/g) ?? []);
    if (tokens.length) element.setAttribute(name, tokens.join(' '));
    else element.removeAttribute(name);
  };
  const addIds = (name: string, ids: string[]): void => {
    // A server render has left our ids from then in the attribute.
    edit(name, (tokens) => [
      ...ids,
      ...tokens.filter((id) => !/^fw-.*-(message|hint|label)$/.test(id)),
    ]);
    undo.push(() => edit(name, (tokens) => tokens.filter((id) => !ids.includes(id))));
  };
  const flag = (name: string, on: unknown): void => {
    if (!on) return;
    element.setAttribute(name, 'true');
    undo.push(() => element.removeAttribute(name));
  };

  addIds('aria-describedby', aria.describedBy?.split(' ') ?? []);
  if (aria.labelledBy) addIds('aria-labelledby', [aria.labelledBy]);
  flag('aria-invalid', aria.invalid);
  flag('aria-required', aria.required);
  return () => undo.forEach((step) => step());
}
