import {
  controlOn,
  elementsAround,
  isPlain,
  nodeOf,
  nodesAround,
  toWords,
  type FormNode,
} from 'ngx-fieldwork/internal';

const INPUTS =
  'fw-password-field,fw-code-field,[type=password],[type=file],[fwNoDraft],[fwNoDraft] *,' +
  '[autocomplete*=password i],[autocomplete*=cc- i],[autocomplete*=one-time-code i]';

/** For an input that says nothing of what it holds, or is not drawn. It is tried on a name in words. */
const NAMES =
  /pass(word|wd|code|phrase)|\b(pwd|pin|t?otp|cv[cv]2?|csc|secret)\d*\b|\b(card ?n(umber|um|o)|cc ?(num|exp)\w*|credit card|(security|verification|one time|2fa|mfa) code)\b/i;

/** Knows what a draft must not keep. A path has `*` for the index of a row, so it covers a column. */
export class Secrets {
  /** It only grows: a password that is being shown, or whose input has gone, is still one. */
  readonly #paths = new Set<string>();
  readonly #byName = new Map<string, boolean>();

  /** `omitted` gives the paths that the app has named. */
  constructor(private readonly omitted: () => readonly string[]) {}

  /** Looks for secret inputs in the markup, and at the validators of the one that is being entered. */
  scan(element: HTMLElement, form: FormNode, entered?: HTMLElement): void {
    // A sub-form behind a value accessor is one value, with the password in it.
    const holders = (input: HTMLElement): FormNode[] =>
      elementsAround(input).flatMap((one) => nodeOf(controlOn(one)?.control) ?? []);
    const inputs = [...element.querySelectorAll<HTMLElement>(INPUTS)];
    if (entered && holders(entered).some(isSecretByRule)) inputs.push(entered);

    for (const node of inputs.flatMap(holders)) {
      const around = nodesAround(node);
      if (around.pop() === form) this.#paths.add(around.reduceRight(pathInto, ''));
    }
  }

  /** Whether a single value is a secret, or has one in it. */
  isSecret(node: FormNode, path: string, value: unknown): boolean {
    if (isSecretByRule(node)) this.#paths.add(path);
    return this.#isIn(value, path);
  }

  covers(path: string): boolean {
    if (!this.#byName.has(path)) this.#byName.set(path, path.split('.').some(isSecretName));
    return (
      !!this.#byName.get(path) ||
      this.#paths.has(path) ||
      this.omitted().some((one) => `${path}.`.startsWith(`.${one}.`))
    );
  }

  #isIn(value: unknown, path: string, depth = 32): boolean {
    if (this.covers(path)) return true;
    return (
      isPlain(value) &&
      !!depth &&
      Object.entries(value).some(([name, part]) =>
        this.#isIn(part, `${path}.${Array.isArray(value) ? '*' : name}`, depth - 1),
      )
    );
  }
}

function isSecretByRule(node: FormNode): boolean {
  return !!(node.constraint('secret') ?? node.constraint('checklist'));
}

function isSecretName(name: string): boolean {
  return NAMES.test(toWords(name));
}

function pathInto(path: string, node: FormNode): string {
  return `${path}.${node.parent()?.hasRows() ? '*' : node.name()}`;
}
