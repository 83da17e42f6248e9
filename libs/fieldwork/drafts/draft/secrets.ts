import {
  elementsAround,
  fieldNotesOf,
  isPlain,
  nodesAround,
  placesOf,
  toWords,
  type FormNode,
} from 'ngx-fieldwork/internal';
import { nodesBoundAround, nodesHolding } from '../edits/form-watch';

/** Inputs that hold a secret, and elements around such inputs. */
const SECRET_INPUTS =
  'fw-password-field,fw-code-field,[type=password],[type=file]:not(fw-upload-field *),' +
  '[autocomplete*=password i],[autocomplete*=cc- i],[autocomplete*=one-time-code i]';
const OPTED_OUT = '[fwNoDraft]';

// For an input that says nothing of what it holds, or is not drawn. They are tried on a path in words.
/** The marks in drafts of release 0.2 leave out only these, so this pattern must never change. */
const FIRST_NAMES =
  /pass(word|wd|code|phrase)|\b(pwd|pin|t?otp|cv[cv]2?|csc|secret)\d*\b|\b(cards? ?(\* )?n(umber|um|o)|cc ?(num|exp)\w*|credit card|(security|verification|one time|2fa|mfa) code)\b/i;
const MORE_NAMES =
  /\bpass ?(word|wd|code|phrase|key|wort)|\b(pw|psw|pass|ssn|jwt|mnemonic|credentials?|(access|auth|api|refresh)?token)\d*\b|\b(api|access|private|secret|licen[cs]e|encryption) ?key|\b(social security|seed phrase|(auth|recovery|backup|access) code)/i;

/** Knows what a draft must not keep. A path has `*` for the index of a row, so it covers a column. */
export class Secrets {
  /** It only grows: a password that is being shown, or whose input has gone, is still one. */
  readonly #paths = new Set<string>();
  readonly #byName = new Map<string, 'first' | 'more' | undefined>();
  #lastScanned?: Element;

  /** `omitted` gives the paths that the app has named. */
  constructor(private readonly omitted: () => readonly string[]) {}

  /** Looks for secret inputs in the markup. */
  scan(scope: ParentNode, form: FormNode): void {
    const selector = `${SECRET_INPUTS},${OPTED_OUT},${OPTED_OUT} *`;
    for (const input of scope.querySelectorAll<HTMLElement>(selector)) this.#mark(input, form);
  }

  /**
   * Looks at an element that the person is using, which may be in a dialog or a shadow root. A
   * button may be about to show a password, so `withNeighbours` looks through all of such a place.
   */
  scanAround(element: HTMLElement, form: FormNode, withNeighbours: boolean): void {
    if (withNeighbours) this.scan(element.getRootNode() as ParentNode, form);
    else if (element === this.#lastScanned) return;
    this.#lastScanned = element;
    if (isSecretInput(element) || nodesBoundAround(element).some(isMarkedSecret))
      this.#mark(element, form);
  }

  /** Whether a single value is a secret, or has one in it. */
  isSecret(node: FormNode, path: string, value: unknown): boolean {
    const isInSecretField = placesOf(node).some(
      ({ element, isField }) =>
        isField && (isSecretInput(element) || !!element.querySelector(SECRET_INPUTS)),
    );
    if (isInSecretField || isMarkedSecret(node)) this.#paths.add(path);
    return this.#isIn(value, path);
  }

  /** `asFirstReleased` goes by the names that release 0.2 knew. */
  covers(path: string, asFirstReleased = false): boolean {
    if (!this.#byName.has(path)) {
      const words = toWords(path);
      this.#byName.set(
        path,
        FIRST_NAMES.test(words) ? 'first' : MORE_NAMES.test(words) ? 'more' : undefined,
      );
    }
    const byName = this.#byName.get(path);
    return (
      (asFirstReleased ? byName === 'first' : !!byName) ||
      this.#paths.has(path) ||
      this.omitted().some((one) => `${path}.`.startsWith(`.${one}.`))
    );
  }

  /** A sub-form behind a value accessor is one value, with the password in it. */
  #mark(input: HTMLElement, form: FormNode): void {
    for (const node of nodesHolding(input, form)) {
      const around = nodesAround(node);
      this.#paths.add(around.slice(0, around.indexOf(form)).reduceRight(pathInto, ''));
    }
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

function isSecretInput(element: HTMLElement): boolean {
  return elementsAround(element).some((one) => one.matches(`${SECRET_INPUTS},${OPTED_OUT}`));
}

function isMarkedSecret(node: FormNode): boolean {
  return !!(
    fieldNotesOf(node).isSecret ??
    node.constraint('secret') ??
    node.constraint('checklist')
  );
}

function pathInto(path: string, node: FormNode): string {
  return `${path}.${node.parent()?.hasRows() ? '*' : node.name()}`;
}
