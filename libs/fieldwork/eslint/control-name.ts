import type { Rule } from 'eslint';
import ts from 'typescript';
import { nameBindingsIn, type NameBinding } from './bindings';
import { componentsIn, type Component } from './components';
import { locationOf, rangeOf } from './location';
import { TemplateTypes } from './template-types';

type Kind = 'text' | 'a number' | 'a boolean' | 'a list';

/** What the fields hold that hold only one kind of value. */
const HOLDS = new Map<string, Kind>([
  ...['text', 'textarea', 'password', 'code', 'time', 'month', 'phone'].map(
    (name) => [`fw-${name}-field`, 'text'] as const,
  ),
  ['fw-date-field', 'text'],
  ['fw-date-time-field', 'text'],
  ['fw-number-field', 'a number'],
  ['fw-slider-field', 'a number'],
  ['fw-checkbox-field', 'a boolean'],
  ['fw-checkbox-group-field', 'a list'],
  ['fw-tags-field', 'a list'],
]);
const BOUND_BY: Record<string, string> = {
  FormControl: 'formControlName',
  FormGroup: 'formGroupName',
  FormRecord: 'formGroupName',
  FormArray: 'formArrayName',
};

interface Fault {
  readonly messageId: 'unknown' | 'nearMiss' | 'wrongDirective' | 'wrongType';
  readonly data: Record<string, string>;
}

/** Angular compiles any `formControlName`, and finds a wrong one only when it draws the form. */
export const controlName: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: {
      description:
        'Reports a control name that its group lacks, or a field of the wrong type for it',
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      unknown: 'The group has no control "{{ name }}". It has: {{ known }}.',
      nearMiss: 'The group has no control "{{ name }}". Did you mean "{{ meant }}"?',
      rename: 'Change it to "{{ meant }}".',
      wrongDirective: '"{{ name }}" is a {{ type }}. Bind it with {{ attribute }}.',
      wrongType: '<{{ element }}> holds {{ kind }}, but the control "{{ name }}" holds {{ type }}.',
    },
  },
  create: (context) => ({
    Program: () => {
      if (!/form(Control|Group|Array)Name/.test(context.sourceCode.text)) return;
      for (const component of componentsIn(context)) {
        const types = new TemplateTypes(component);
        for (const binding of nameBindingsIn(component, types)) {
          const fault = faultOf(binding, types, component);
          if (!fault) continue;
          const { meant } = fault.data;
          const fix = (fixer: Rule.RuleFixer): Rule.Fix =>
            fixer.replaceTextRange(rangeOf(component, binding.span), meant ?? '');
          const suggest = meant ? [{ messageId: 'rename', data: { meant }, fix }] : [];
          context.report({ ...fault, loc: locationOf(context, component, binding.span), suggest });
        }
      }
    },
  }),
};

function faultOf(
  { element, attribute, name, controls }: NameBinding,
  types: TemplateTypes,
  component: Component,
): Fault | undefined {
  const isList = types.isList(controls);
  if (!isList && !controls.getProperty(name)) {
    const known = controls.getProperties().map((one) => one.name);
    // The class may add controls that its type does not know.
    const mayGrow = /\b(add|set|register)Control\b/.test(component.declaration.getText());
    if (mayGrow || !known.length || controls.getStringIndexType() || controls.getNumberIndexType())
      return undefined;
    const meant = nearestTo(name, known);
    return meant
      ? { messageId: 'nearMiss', data: { name, meant } }
      : { messageId: 'unknown', data: { name, known: known.join(', ') } };
  }

  const control = isList ? types.item(controls) : types.member(controls, name);
  const type = control?.getSymbol()?.name ?? '';
  const right = BOUND_BY[type];
  if (!control || !right) return undefined;
  // Angular lets either directive of a group bind an array, and the other way round.
  if ((right === 'formControlName') !== (attribute === 'formControlName'))
    return { messageId: 'wrongDirective', data: { name, type, attribute: right } };

  const [kind, values] = [HOLDS.get(element), types.valuesOf(control)];
  if (!kind || !values) return undefined;
  const fits = (value: ts.Type): boolean =>
    kindOf(value, types) === kind || (element.includes('date') && types.text(value) === 'Date');
  if (values.some(fits)) return undefined;
  const held = values
    .map((value) => types.text(value))
    .join(' | ')
    .replace('false | true', 'boolean');
  return { messageId: 'wrongType', data: { element, kind, name, type: held } };
}

function kindOf(value: ts.Type, types: TemplateTypes): Kind | undefined {
  if (value.flags & ts.TypeFlags.StringLike) return 'text';
  if (value.flags & ts.TypeFlags.NumberLike) return 'a number';
  if (value.flags & ts.TypeFlags.BooleanLike) return 'a boolean';
  return types.isList(value) ? 'a list' : undefined;
}

/** The known name that is a slip or two away, if there is one. */
function nearestTo(name: string, known: readonly string[]): string | undefined {
  const plain = (text: string): string => text.toLowerCase().replace(/[-_\s]/g, '');
  const ranked = known
    .map((one) => ({ one, slips: distance(plain(name), plain(one)) }))
    .sort((a, b) => a.slips - b.slips);
  const [best] = ranked;
  return best && best.slips <= (name.length > 3 ? 2 : 1) ? best.one : undefined;
}

/** How many letters must be added, removed or changed to turn one text into the other. */
function distance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, at) => at);
  for (const letter of from.split('')) {
    const next = [(row[0] ?? 0) + 1];
    for (let at = 0; at < to.length; at++)
      next.push(
        Math.min(
          (next[at] ?? 0) + 1,
          (row[at + 1] ?? 0) + 1,
          (row[at] ?? 0) + Number(letter !== to[at]),
        ),
      );
    row = next;
  }
  return row.at(-1) ?? 0;
}
