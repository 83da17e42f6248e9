// Says what `<fw-dynamic-fields>` is to draw for each part.

import type { FieldType } from 'ngx-fieldwork/dynamic';
import {
  gather,
  isEmpty,
  same,
  type Drawing,
  type KeyedDrawing,
  type TextFor,
} from 'ngx-fieldwork/internal';
import {
  allOf,
  isForbidden,
  keywordOf,
  labelFor,
  titleOf,
  typesOf,
  type Option,
} from './model/schema';
import { GroupPart } from './parts/group-part';
import type { Part } from './parts/part';
import { ValuePart } from './parts/value-part';
import type { SchemaUi } from './ui';

/** What drawing needs of a form. */
export interface Look {
  uiOf(part: Part): SchemaUi;
  typeOf(part: Part): FieldType;
  typeNamed(name: string, path: string): FieldType;
}

const INPUT_TYPES = new Map([
  ['email', 'email'],
  ['uri', 'url'],
  ['url', 'url'],
]);

/** What stands for a group in its fieldset or form, or for a row in its list. Reads signals. */
export function drawingsOf(part: Part, look: Look): Drawing[] {
  if (!(part instanceof GroupPart)) return [drawingOf(part, look)];
  part.version();
  const { order = [], columns = [], groups = [], steps = [] } = look.uiOf(part);
  const rank = ({ slot }: Part): number =>
    order.includes(slot.key as string) ? order.indexOf(slot.key as string) : order.length;
  let all: KeyedDrawing[] = part
    .parts()
    .filter(isDrawn)
    .sort((a, b) => rank(a) - rank(b))
    .map((one) => ({ keys: [one.slot.key], drawing: drawingOf(one, look) }));

  const isEntry = part.parent?.slot.role === 'entries';
  for (const fields of isEntry && part.parts()[1] instanceof ValuePart
    ? [['key', 'value']]
    : columns)
    all = gather(all, fields);
  for (const { label, fields } of groups) all = gather(all, fields, label);
  if (!steps.length) return all.map(({ drawing }) => drawing);

  const stepOf = ({ keys }: KeyedDrawing): number => {
    const at = steps.findIndex(({ fields }) => fields.some((key) => keys.includes(key)));
    return at < 0 ? steps.length - 1 : at;
  };
  const parts = steps.map(({ label }, at): Drawing => {
    const here = all.filter((one) => stepOf(one) === at).map(({ drawing }) => drawing);
    return { id: label, inputs: () => ({ label }), parts: here };
  });
  const type = look.typeNamed('wizard', part.path());
  const { props } = look.uiOf(part);
  return [
    {
      id: 'wizard',
      type,
      inputs: () => ({ ...props }),
      parts: parts.filter((step) => step.parts?.length),
    },
  ];
}

/** There is nothing to ask about a constant, and nothing to show of a read-only member that is empty. */
function isDrawn(part: Part): boolean {
  if (part.isReadOnly()) return !isEmpty(part.base);
  const constant = part instanceof ValuePart ? part.constant() : undefined;
  const isRight = same(part.base, constant) || (part.base === undefined && part.form.isMending);
  return constant === undefined || !isRight;
}

function drawingOf(part: Part, look: Look): Drawing {
  const { slot } = part;
  const shown = loneMapIn(part) ?? part;
  const { control } = shown;
  const { label, hint, messageLabel, messages, options, props } = look.uiOf(part);
  const given = Object.entries({ label, hint, messageLabel, messages, options });
  const own = { ...props, ...Object.fromEntries(given.filter(([, value]) => value !== undefined)) };
  const type = shown instanceof GroupPart ? undefined : look.typeOf(shown);
  const takes = ([name]: [string, unknown]): boolean => !!type?.props?.[name];

  const inputs = (text: TextFor): Record<string, unknown> => {
    const name = label ?? labelOf(part, text, look);
    const isInside = slot.role === 'value' && !!part.parent?.parent;
    const description =
      isInside || slot.name === '*' ? undefined : keywordOf(slot.schemas, 'description');
    const isJson = part.kind === 'json' && !isForbidden(slot.schemas);
    const derived = Object.entries(propsOf(shown, text, name)).filter(takes);
    const hint = description ?? (isJson ? text('ui.schemaJson') : undefined);
    return { label: name, hint, ...Object.fromEntries(derived), ...own };
  };
  return { id: control, control, type, inputs, isLocked: part.isReadOnly() };
}

/** An object that is only a map is drawn as its rows, unless it can have an error of its own. */
function loneMapIn(part: Part): Part | undefined {
  const [first, second] = part.parts();
  const hasRule =
    keywordOf(part.slot.schemas, 'minProperties') ?? keywordOf(part.slot.schemas, 'maxProperties');
  return first?.slot.role === 'entries' && !second && !hasRule ? first : undefined;
}

function labelOf(part: Part, text: TextFor, look: Look): string {
  const { slot, parent } = part;
  const outer = (): string =>
    parent ? (look.uiOf(parent).label ?? labelOf(parent, text, look)) : '';
  if (!parent) return titleOf(slot.schemas) ?? text('ui.schemaValue');
  if (slot.role === 'presence') return text('ui.schemaAdd', undefined, outer());
  if (slot.role === 'choice') return text('ui.schemaKind');
  if (slot.role === 'entries' || slot.role === 'rest') return text('ui.schemaEntries');
  if (parent.parent?.slot.role === 'entries')
    return text(slot.key === 'key' ? 'ui.schemaKey' : 'ui.schemaValue');
  if (slot.role === 'value') {
    const { branch } = (parent as GroupPart).shape.unions.at(-1) ?? {};
    return titleOf(branch ? [branch] : slot.schemas) ?? text('ui.schemaValue');
  }

  const title = titleOf(slot.schemas);
  if (slot.key === undefined) return title ?? text('ui.schemaValue');
  // A billing address and a shipping address may both be an "Address".
  const isTwin = (other: Part): boolean => other !== part && titleOf(other.slot.schemas) === title;
  if (title && (slot.schemas[0]?.title || !parent.parts().some(isTwin))) return title;
  const isItem = (parent as GroupPart).shape.holds === 'tuple';
  return isItem
    ? text('ui.rowName', { number: +slot.key + 1 }, text('ui.schemaValue'))
    : labelFor(slot.key);
}

/** The inputs that the schema suggests. A field gets those that its type takes. */
function propsOf(part: Part, text: TextFor, label: string): Record<string, unknown> {
  const { schemas, key } = part.slot;
  if (!(part instanceof ValuePart)) {
    if (part.slot.role === 'entries') return { reorder: false };
    const items = allOf(schemas, 'items').flatMap((item) =>
      part.slot.role === 'rest' ? (item.allOf ?? []) : item,
    );
    const name = keywordOf(items, 'title') ?? keywordOf(items, 'name');
    return { rowLabel: titleOf(items) ?? (name ? labelFor(name) : label) };
  }
  const toOption = ({ value, label }: Option, at: number): Option => {
    const isBranch = part.slot.role === 'choice';
    if (label ?? isBranch)
      return {
        value,
        label: label ?? text('ui.rowName', { number: at + 1 }, text('ui.schemaKind')),
      };
    if (typeof value === 'boolean')
      return { value, label: text(value ? 'ui.viewYes' : 'ui.viewNo') };
    return { value, label: typeof value === 'object' ? JSON.stringify(value) : String(value) };
  };
  const isInteger = typesOf(schemas)?.join() === 'integer';
  return {
    options: part.options()?.map(toOption) ?? [],
    type: INPUT_TYPES.get(keywordOf(schemas, 'format') ?? '') ?? 'text',
    multiple: typesOf(schemas)?.join() === 'array',
    // A year, a port or an id is not written as 2,031.
    grouping: !isInteger,
    // This is the option by which a select is emptied.
    ...(part.kind === 'select' && { placeholder: '' }),
    ...(part.kind === 'password' && {
      autocomplete: /current|old/i.test(key ?? '') ? 'current-password' : 'new-password',
    }),
  };
}
