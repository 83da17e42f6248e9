import { camel, importOf, indent, keyFor, list, literal, member, object, pascal } from './code';
import type { Field, Group, Item } from './plan';

const VALIDATORS = (
  'eachItem email enabledWhen integer ip max maxItems maxLength min minItems minLength pattern ' +
  'required requiredTrue requiredWhen step unique url uuid withRules'
).split(' ');

const IS_BLANK = `/** Whether nothing has been entered in a field or a group. */
function isBlank(value: unknown): boolean {
  if (typeof value === 'object' && value !== null) return Object.values(value).every(isBlank);
  return value === '' || value === null || value === false;
}`;

/** Writes the file with the typed form, its options, and the function that gives what the API takes. */
export class ModelWriter {
  /** The name of the constant that has each field's options. */
  readonly optionNames: Map<Field, string> = new Map();

  readonly #constants: string[] = [];

  constructor(private readonly name: string) {}

  write(form: Group, notes: readonly string[]): string {
    const [value, type] = [camel(this.name), pascal(this.name)];
    const control = this.#control(form, true);
    const sent = this.#sent(form, 'value', 0);
    const code = [
      ...this.#constants,
      `export function ${value}Form(fb = inject(NonNullableFormBuilder)) {\n${indent(`return ${control};`)}\n}`,
      `export type ${type}FormValue = ReturnType<ReturnType<typeof ${value}Form>['getRawValue']>;`,
      `/** What the API takes. Empty fields are left out, or are null where it asks for that. */\n` +
        `export function to${type}(value: ${type}FormValue) {\n${indent(`return ${sent};`)}\n}`,
      `export type ${type} = ReturnType<typeof to${type}>;`,
      ...((control + sent).includes('isBlank(') ? [IS_BLANK] : []),
    ].join('\n\n');

    const lacks = notes.map((note) => `// - ${note.replace(/\s+/g, ' ')}\n`).join('');
    return (
      "import { inject } from '@angular/core';\nimport { NonNullableFormBuilder } from '@angular/forms';\n" +
      importOf(['rowArray'], 'ngx-fieldwork/repeater', code) +
      importOf(VALIDATORS, 'ngx-fieldwork/validators', code) +
      (lacks && `\n// The schema has these rules and parts, and this form does not:\n${lacks}`) +
      `\n${code}\n`
    );
  }

  /** `isCertain` is false inside an optional group, whose members are required only once it is begun. */
  #control(item: Item, isCertain: boolean, isRow = false): string {
    const mustBeThere = isCertain && item.isListed && !item.isNullable;
    if (item.kind === 'group') return this.#group(item, mustBeThere);
    const calls = [...(mustBeThere && needsAnswer(item) ? ['required()'] : []), ...item.validators];
    const validators = calls.length > 1 ? [list('[', calls, ']')] : calls;
    if (item.kind === 'rows') {
      const least = mustBeThere && item.row.kind === 'group' ? Math.min(item.least, 3) : 0;
      const rows = validators.length || least ? [`[${Array(least).fill('{}').join(', ')}]`] : [];
      return list(
        'rowArray(',
        [`() => ${this.#control(item.row, true, true)}`, ...rows, ...validators],
        ')',
      );
    }

    const type = this.#typeOf(item);
    const isList = item.kind === 'tags' || item.kind === 'checkboxGroup';
    const empty = isList ? [] : type ? null : item.kind === 'checkbox' ? false : '';
    const initial = literal(item.initial ?? empty);
    if (type || isRow)
      return list(`fb.control${type && `<${type}>`}(`, [initial, ...validators], ')');
    return validators.length ? list('[', [initial, ...validators], ']') : initial;
  }

  #group(group: Group, isCertain: boolean): string {
    const { choice } = group;
    const items = [...group.members, ...(choice ? [choice.picker] : [])];
    const branches = choice?.branches.filter((branch) => hasFields(branch.group)) ?? [];
    const controls = [
      ...items.map((item) => `${keyFor(item.key)}: ${this.#control(item, isCertain)}`),
      ...branches.map(({ group: inner }) => `${keyFor(inner.key)}: ${this.#group(inner, true)}`),
    ];
    const built = `fb.group(${object(controls)})`;

    const read = ({ key }: Item): string => `read(${member('c', key)})`;
    const isBegun = (item: Item): string =>
      `!isBlank(${list('[', items.filter((other) => other !== item).map(read), ']')})`;
    const rules = [
      ...items
        .filter(
          (item) =>
            !isCertain &&
            items.length > 1 &&
            item.isListed &&
            !item.isNullable &&
            needsAnswer(item),
        )
        .map((item) =>
          list('requiredWhen(', [member('c', item.key), `(read) => ${isBegun(item)}`], ')'),
        ),
      ...branches.map(({ group: inner, values }) => {
        const isPicked = values.map(
          (value) => `${read(choice?.picker as Item)} === ${literal(value)}`,
        );
        return list(
          'enabledWhen(',
          [member('c', inner.key), `(read) => ${isPicked.join(' || ')}`],
          ')',
        );
      }),
    ];
    return rules.length
      ? list('withRules(', [built, `(c) => ${list('[', rules, ']')}`], ')')
      : built;
  }

  /** The type argument that a control needs, or `''` where its first value says it all. */
  #typeOf(field: Field): string {
    if (field.kind === 'number') return 'number | null';
    if (field.kind === 'tags') return 'string[]';
    if (field.kind !== 'select' && field.kind !== 'checkboxGroup') return '';

    const taken = new Set(this.optionNames.values());
    let name = `${camel(field.key)}Options`;
    for (let number = 2; taken.has(name); number++) name = `${camel(field.key)}${number}Options`;
    this.optionNames.set(field, name);
    const options = (field.options ?? []).map(({ value, label }) => ({
      value,
      label: label ?? (typeof value === 'object' ? JSON.stringify(value) : String(value)),
    }));
    const type = `${pascal(name)}`.replace(/s$/, '');
    this.#constants.push(
      `export const ${name} = ${literal(options)} as const;\nexport type ${type} = (typeof ${name})[number]['value'];`,
    );
    return field.kind === 'select' ? `${type} | null` : `${type}[]`;
  }

  /** The expression for what is sent of the form's value `value`. */
  #sent(item: Item, value: string, depth: number): string {
    const nothing = item.isListed ? 'null' : 'undefined';
    const isCertain = item.isListed && !item.isNullable;
    if (item.kind === 'group') {
      const sent = this.#sentGroup(item, value, depth);
      return isCertain ? sent : `isBlank(${value})\n${indent(`? ${nothing}\n: ${sent}`)}`;
    }
    if (item.kind === 'rows' || item.kind === 'tags' || item.kind === 'checkboxGroup') {
      const row = `row${depth ? depth + 1 : ''}`;
      const each = item.kind === 'rows' ? this.#sent(item.row, row, depth + 1) : row;
      const sent =
        each === row
          ? value
          : `${value}.map((${row}) => ${each.startsWith('{') ? `(${each})` : each})`;
      return isCertain
        ? sent
        : `${value}.length${sent === value ? ` ? ${sent} : ${nothing}` : `\n${indent(`? ${sent}\n: ${nothing}`)}`}`;
    }
    if (isCertain || item.kind === 'checkbox') return value;
    if (item.kind !== 'number' && item.kind !== 'select') return `${value} || ${nothing}`;
    return item.isListed ? value : `${value} ?? undefined`;
  }

  #sentGroup({ members, constants, choice }: Group, value: string, depth: number): string {
    const picked = choice && member(value, choice.picker.key);
    const branches = (choice?.branches ?? [])
      .filter(({ group }) => hasFields(group) || group.constants.length)
      .map(({ group, values }) => {
        const isPicked = values.map((one) => `${picked} === ${literal(one)}`).join(' || ');
        return `...(${values.length > 1 ? `(${isPicked})` : isPicked} && ${this.#sentGroup(group, member(value, group.key), depth)})`;
      });
    return object([
      ...constants.map(([key, constant]) => `${keyFor(key)}: ${literal(constant)}`),
      ...[...members, ...(choice?.isSent ? [choice.picker] : [])].map(
        (item) => `${keyFor(item.key)}: ${this.#sent(item, member(value, item.key), depth)}`,
      ),
      ...branches,
    ]);
  }
}

export function hasFields({ members, choice }: Group): boolean {
  return !!(members.length || choice);
}

/** An unticked box and an empty list are answers. */
export function needsAnswer({ kind }: Item): boolean {
  return !/^(checkbox|checkboxGroup|tags|rows|group)$/.test(kind);
}
