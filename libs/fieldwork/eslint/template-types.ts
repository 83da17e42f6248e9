import * as ng from '@angular/compiler';
import ts from 'typescript';
import type { Component } from './components';

/** The names that a template has declared, each with its type if that is known. */
export type Locals = ReadonlyMap<string, ts.Type | undefined>;

/** Gives the types of a template's expressions. Each method gives undefined where it cannot be sure. */
export class TemplateTypes {
  readonly #checker: ts.TypeChecker;
  readonly #instance: ts.Type;

  constructor({ checker, declaration }: Component) {
    this.#checker = checker;
    this.#instance = checker.getTypeAtLocation(declaration);
  }

  of(ast: ng.AST, locals: Locals): ts.Type | undefined {
    if (ast instanceof ng.ASTWithSource) return this.of(ast.ast, locals);
    if (ast instanceof ng.NonNullAssert || ast instanceof ng.ParenthesizedExpression)
      return this.of(ast.expression, locals);
    if (ast instanceof ng.ImplicitReceiver || ast instanceof ng.ThisReceiver) return this.#instance;
    if (ast instanceof ng.PropertyRead || ast instanceof ng.SafePropertyRead) {
      const isBare =
        ast.receiver instanceof ng.ImplicitReceiver && !(ast.receiver instanceof ng.ThisReceiver);
      return isBare && locals.has(ast.name)
        ? locals.get(ast.name)
        : this.member(this.of(ast.receiver, locals), ast.name);
    }
    if (ast instanceof ng.KeyedRead || ast instanceof ng.SafeKeyedRead) {
      const [owner, { key }] = [this.of(ast.receiver, locals), ast];
      return (
        (key instanceof ng.LiteralPrimitive && this.member(owner, String(key.value))) ||
        this.item(owner)
      );
    }
    if (!(ast instanceof ng.Call || ast instanceof ng.SafeCall)) return undefined;
    // An input signal has its one signature several times over.
    const signatures = this.of(ast.receiver, locals)?.getCallSignatures() ?? [];
    const results = new Set(
      signatures.map((one) => (one.typeParameters ? undefined : one.getReturnType())),
    );
    return results.size === 1 ? this.#definite([...results][0]) : undefined;
  }

  member(owner: ts.Type | undefined, name: string): ts.Type | undefined {
    const symbol = owner?.getProperty(name);
    return symbol && this.#definite(this.#checker.getTypeOfSymbol(symbol));
  }

  /** What a list holds. */
  item(list: ts.Type | undefined): ts.Type | undefined {
    return this.#definite(list?.getNumberIndexType());
  }

  /** The types that a control's value may have, without null and undefined. */
  valuesOf(control: ts.Type): ts.Type[] | undefined {
    const symbol = control.getProperty('value');
    const value = symbol && this.#checker.getTypeOfSymbol(symbol).getNonNullableType();
    const all = value?.isUnion() ? value.types : [value];
    const isVague = (one: ts.Type | undefined): boolean =>
      !one || !!(one.flags & VAGUE) || one.isIntersection() || this.text(one) === '{}';
    return all.some(isVague) ? undefined : (all as ts.Type[]);
  }

  isList(type: ts.Type): boolean {
    return this.#checker.isArrayLikeType(type);
  }

  text(type: ts.Type): string {
    return this.#checker.typeToString(type);
  }

  /** A union may be narrowed by the template, which is not followed here. */
  #definite(type: ts.Type | undefined): ts.Type | undefined {
    const present = type?.getNonNullableType();
    return present && !(present.flags & VAGUE) && !present.isUnion() ? present : undefined;
  }
}

const VAGUE =
  ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Never | ts.TypeFlags.Instantiable;
