import ts from 'typescript';
import { parseExpression } from '../template/expression';
import type { Member } from '../template/paths';
import { resultOf } from './methods';
import { unwrap } from './sources';

const CONTROL =
  /(Form(Control|Group|Array|Record)|AbstractControl|Ng(Control|Model|Form))|\.(group|control|array)\s*[(<]/;

const DIRECTIVE = /\b(NgForm|NgModelGroup|FormGroupDirective)\b/;

const FIELD_TREE = /^(form\s*[(<]|FieldTree\b)/;

export function membersOf(lineage: ts.ClassDeclaration[]): Map<string, Member> {
  const found = new Map<string, Member>();
  for (const member of lineage.flatMap(({ members }) => [...members])) {
    const isPrivate = !!(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private);
    if (ts.isMethodDeclaration(member)) {
      found.set(member.name.getText(), {
        resultFor: (args) => args && resultOf(member, args),
        source: member.getText(),
      });
    } else if (ts.isGetAccessor(member)) {
      const [only] = member.body?.statements ?? [];
      const value = only && ts.isReturnStatement(only) ? only.expression : undefined;
      const way = value && unwrap(value).getText();
      found.set(member.name.getText(), {
        value: way?.startsWith('this.') ? parseExpression(way) : undefined,
        resultFor: (args) => (args ? undefined : resultOf(member, [])),
        isControl: isControl(member.type),
        isPrivate,
        source: member.getText(),
      });
    } else if (ts.isPropertyDeclaration(member)) {
      const declared = (member.type ?? member.initializer)?.getText() ?? '';
      found.set(member.name.getText(), {
        isControl: isControl(member.type, member.initializer),
        isDirective: DIRECTIVE.test(declared),
        isFieldTree: FIELD_TREE.test(declared),
        isPrivate,
        source: member.getText(),
      });
    }
  }
  return found;
}

function isControl(type?: ts.TypeNode, value?: ts.Expression): boolean | undefined {
  if (CONTROL.test((type ?? value)?.getText() ?? '')) return true;
  if (type) return type.kind === ts.SyntaxKind.AnyKeyword ? undefined : false;
  return value && /^(inject\(|new |\{)/.test(value.getText()) ? false : undefined;
}

/** What all the components of a shared template agree on. */
export function commonMembers(all: Map<string, Member>[]): Map<string, Member> {
  const [first = new Map<string, Member>(), ...others] = all;
  if (!others.length) return first;
  const agreed = [...first].filter(([name, { isControl }]) =>
    others.every((other) => other.get(name)?.isControl === isControl),
  );
  return new Map(
    agreed.map(([name, member]) => {
      const isSame = others.every((other) => other.get(name)?.source === member.source);
      return [
        name,
        isSame ? member : { isControl: member.isControl, isDirective: member.isDirective },
      ];
    }),
  );
}
