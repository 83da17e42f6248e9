import { camel, indent, kebab, list, literal, member, pascal } from './code';
import type { Field, Group, Item } from './plan';
import { hasFields, needsAnswer } from './write-model';

/** The class of each element that a template may have, by its entry point. */
const ENTRY_POINTS: [string, RegExp][] = [
  ['ngx-fieldwork', /^Fw(ErrorSummary|Fieldset|Form)$/],
  ['ngx-fieldwork/fields', /Field$/],
  ['ngx-fieldwork/repeater', /^Fw(CardRepeater|Row)$/],
];

/** Writes the standalone component that draws a form, its template and its spec. */
export class ComponentWriter {
  readonly #used = new Set(['FwErrorSummary', 'FwForm']);

  constructor(
    private readonly name: string,
    private readonly form: Group,
    private readonly optionNames: ReadonlyMap<Field, string>,
  ) {}

  /** Call it before `script`, which imports what the template uses. */
  template(): string {
    const content = [
      '<fw-error-summary />',
      ...this.#fieldsOf(this.form, 'form', 0),
      '<button class="fw-button" data-primary>Save</button>',
    ];
    return `${element('form', ['[formGroup]="form"', '[fwSubmit]="save"'], content)}\n`;
  }

  script(): string {
    const [value, type, file] = [camel(this.name), pascal(this.name), kebab(this.name)];
    const used = [...this.#used].sort();
    const options = [...this.optionNames.values()];
    const imports = ENTRY_POINTS.map(
      ([from, test]) => [from, used.filter((one) => test.test(one))] as const,
    )
      .filter(([, names]) => names.length)
      .map(([from, names]) => `${list('import {', names, '}')} from '${from}';\n`);
    const own = [`${value}Form`, ...options, `to${type}`, `type ${type}`, `type ${type}FormValue`];
    return `import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
${imports.join('')}${list('import {', own, '}')} from './${file}-form';

@Component({
  selector: 'app-${file}-editor',
${indent(`${list('imports: [', ['ReactiveFormsModule', ...used], ']')},`)}
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './${file}-editor.html',
})
export class ${type}Editor {
  /** Sends a valid value. Return the request, and a refusal shows on its fields. */
  readonly send = input.required<(value: ${type}) => unknown>();

  readonly form = ${value}Form();
${options.map((one) => `  protected readonly ${one} = ${one};\n`).join('')}
  protected readonly save = (value: ${type}FormValue) => this.send()(to${type}(value));
}
`;
  }

  spec(): string {
    const type = pascal(this.name);
    const missing = this.form.members.find(
      (item) =>
        item.isListed &&
        !item.isNullable &&
        needsAnswer(item) &&
        !('initial' in item && item.initial != null),
    );
    const check = missing
      ? `it('sends nothing while a required field is empty', async () => {
  const { page, sent } = await submitBlankForm();
  expect(page.querySelector('fw-error-summary')?.textContent).toContain(
    ${literal(`${missing.label} is required`)},
  );
  expect(sent.length).toBe(0);
});`
      : `it('sends the form only if it is valid', async () => {
  const { page, sent } = await submitBlankForm();
  const problems = page.querySelectorAll('fw-error-summary li');
  expect(sent.length).toBe(problems.length ? 0 : 1);
});`;
    return `import { TestBed } from '@angular/core/testing';
import { ${type}Editor } from './${kebab(this.name)}-editor';

async function submitBlankForm() {
  const sent: unknown[] = [];
  const fixture = TestBed.createComponent(${type}Editor);
  fixture.componentRef.setInput('send', (value: unknown) => sent.push(value));
  fixture.autoDetectChanges();
  await fixture.whenStable();

  const page: HTMLElement = fixture.nativeElement;
  page.querySelector('form')?.requestSubmit();
  await fixture.whenStable();
  return { page, sent };
}

describe('${type}Editor', () => {
${indent(check)}
});
`;
  }

  #fieldsOf({ members, choice }: Group, group: string, depth: number): string[] {
    const controlOf = ({ key }: Item): string => member(`${group}.controls`, key);
    const branches = (choice?.branches ?? [])
      .filter((branch) => hasFields(branch.group))
      .map(({ group: inner }) => {
        const fields = this.#fieldsOf(inner, controlOf(inner), depth);
        return `@if (${controlOf(inner)}.enabled) {\n${indent(fields.join('\n'))}\n}`;
      });
    const items = [...members, ...(choice ? [choice.picker] : [])];
    return [...items.map((item) => this.#draw(item, controlOf(item), depth)), ...branches];
  }

  #draw(item: Item, control: string, depth: number): string {
    const texts = [text('label', item.label), ...(item.hint ? [text('hint', item.hint)] : [])];
    if (item.kind === 'group') {
      this.#used.add('FwFieldset');
      return element(
        'fw-fieldset',
        [...texts, bound('control', control)],
        this.#fieldsOf(item, control, depth),
      );
    }
    if (item.kind === 'rows') {
      this.#used.add('FwCardRepeater').add('FwRow');
      const row = `row${depth ? depth + 1 : ''}`;
      const fields =
        item.row.kind === 'group'
          ? this.#fieldsOf(item.row, row, depth + 1)
          : [this.#draw(item.row, row, depth + 1)];
      const template = element(
        'ng-container',
        [`*fwRow="${escaped(`let ${row} of ${control}`)}"`],
        fields,
      );
      return element('fw-repeater', [...texts, text('rowLabel', item.row.label)], [template]);
    }

    this.#used.add(`Fw${pascal(item.kind)}Field`);
    const options = this.optionNames.get(item);
    const isOptional = !item.isListed || item.isNullable;
    return element(`fw-${kebab(item.kind)}-field`, [
      ...texts,
      ...(item.inputType && item.kind === 'text' ? [`type="${item.inputType}"`] : []),
      ...(item.kind === 'select' && isOptional ? ['placeholder=""'] : []),
      ...(item.kind === 'number' && item.validators.includes('integer()')
        ? ['[grouping]="false"']
        : []),
      ...(options ? [bound('options', options)] : []),
      bound('formControl', control),
    ]);
  }
}

function element(tag: string, attributes: readonly string[], content?: readonly string[]): string {
  const line = `<${tag} ${attributes.join(' ')}${content ? '>' : ' />'}`;
  const open =
    line.length <= 90 ? line : `<${tag}\n${indent(attributes.join('\n'))}\n${content ? '>' : '/>'}`;
  return content ? `${open}\n${indent(content.join('\n'))}\n</${tag}>` : open;
}

function escaped(value: string): string {
  return value.replace(/&/g, '&amp;').replace(/"/g, '&quot;').replace(/</g, '&lt;');
}

function bound(name: string, expression: string): string {
  return `[${name}]="${escaped(expression)}"`;
}

/** A schema's words stay words, even where they look like an interpolation. */
function text(name: string, words: string): string {
  const oneLine = words.replace(/\s+/g, ' ').trim();
  return oneLine.includes('{{')
    ? bound(name, literal(oneLine).replace(/\{/g, '\\u007b'))
    : `${name}="${escaped(oneLine)}"`;
}
