import { injectText } from 'ngx-fieldwork';
import {
  addWords,
  containersOf,
  isEmpty,
  labelOf,
  listOf,
  nodesAround,
  ownLabelOf,
  placesOf,
  standInFor,
  VIEW_WORDS,
  type FormNode,
  type Place,
} from 'ngx-fieldwork/internal';
import { hasMembers, ownMember } from '../edit/compare';
import { shapeOf } from '../edit/overlay';

/** The same for a secret of any length. */
const DOTS = '••••••••';
const SECRET_INPUTS =
  'fw-password-field,fw-code-field,[type=password],[autocomplete*=password i],' +
  '[autocomplete*=cc-csc i],[autocomplete*=one-time-code i]';

// These two are for a value that has no field to say what it is.
const CARD_NUMBER = /^(\d[ -]?){12,19}$/;
const SECRET_NAMES = /pass(word|code|phrase)|secret|token|cv[cv]/i;

/** Puts values into words, as their fields would write them. Its methods read signals. Create it in an injection context. */
export class Describer {
  readonly text: ReturnType<typeof injectText>;

  constructor(messages?: Parameters<typeof injectText>[0]) {
    addWords(VIEW_WORDS);
    this.text = injectText(messages);
  }

  /** The text of a value of `node`, or `''` if there is none. A group or a row gives those of its parts. */
  describe(node: FormNode | undefined, value: unknown, field = node && fieldOf(node)): string {
    if (isEmpty(value)) return '';
    const parts = node?.children();
    if (node && parts && !node.hasRows() && hasMembers(value)) {
      const shown = parts.filter(([, part]) => part.children() || fieldOf(part));
      const texts = shown.map(([name, part]) => this.describe(part, ownMember(value, name)));
      // Another branch of a schema's choice has members for which the form has no fields now.
      if (shapeOf(node))
        texts.push(...this.#withoutFields(value, new Set(parts.map(([name]) => name))));
      return shown.length ? texts.filter(Boolean).join(', ') : ownLabelOf(value);
    }
    if (parts && node?.hasRows())
      return (listOf(value) ?? []).map((row) => this.describe(parts[0]?.[1], row)).join('\n');

    const holds = (selector: string): boolean =>
      !!field && (field.element.matches(selector) || !!field.element.querySelector(selector));
    if (holds(SECRET_INPUTS) || node?.constraint('checklist')) return DOTS;
    if (holds('[autocomplete*=cc-number i]') || node?.constraint('secret'))
      return maskCardNumber(String(value));
    return field?.describe?.(value) ?? this.#plain(value);
  }

  /** What the rows around a node are called, outermost first. */
  rowNames(node: FormNode): string[] {
    return nodesAround(node)
      .reverse()
      .flatMap((step) => (step.parent()?.hasRows() ? this.rowName(step) : []));
  }

  rowName(row: FormNode): string {
    const list = row.parent();
    const given = containersOf(list).find(({ rowName }) => rowName);
    const number = Number(row.name()) + 1;
    return given?.rowName?.(row) ?? this.text('ui.rowName', { number }, this.text('ui.row'));
  }

  label(node: FormNode): string {
    return labelOf(node) ?? this.text('ui.thisField');
  }

  /** The texts of the members of `value`, except those that are `drawn`. */
  #withoutFields(value: Record<string, unknown>, drawn?: ReadonlySet<string>): string[] {
    return Object.entries(value).flatMap(([name, member]) => {
      if (drawn?.has(name) || isEmpty(member)) return [];
      if (SECRET_NAMES.test(name)) return DOTS;
      if (hasMembers(member)) return this.#withoutFields(member);
      const text = this.#plain(member);
      return CARD_NUMBER.test(text) ? maskCardNumber(text) : text;
    });
  }

  #plain(value: unknown): string {
    if (typeof value === 'boolean') return this.text(value ? 'ui.viewYes' : 'ui.viewNo');
    if (typeof value === 'string') return value;
    if (value instanceof Date) return value.toLocaleString();
    return (
      listOf(value)
        ?.map((item) => this.#plain(item))
        .join(', ') ?? ownLabelOf(value)
    );
  }
}

function maskCardNumber(text: string): string {
  const digits = text.replace(/\D/g, '');
  return digits.length < 12 ? DOTS : `•••• ${digits.slice(-4)}`;
}

/** The field that shows a node, or that will once its row of a long table is drawn. Reads signals. */
export function fieldOf(node: FormNode): Place | undefined {
  return placesOf(node).find(({ isField }) => isField) ?? standInFor(node)?.place;
}
