import * as ng from '@angular/compiler';
import type ts from 'typescript';
import type { Component } from './components';
import { importsOf } from './imports';
import type { Locals, TemplateTypes } from './template-types';

/** A `formControlName`, `formGroupName` or `formArrayName` with a fixed name, in a group whose type is known. */
export interface NameBinding {
  readonly element: string;
  readonly attribute: string;
  readonly name: string;
  /** Where the name is written, without any quotes. */
  readonly span: ng.ParseSourceSpan;
  /** The type of the group's `controls`. */
  readonly controls: ts.Type;
}

interface Scope {
  /** The type of the group or array that names refer to here, if it is known. */
  readonly group?: ts.Type;
  readonly locals: Locals;
}

const NAMES = ['formControlName', 'formGroupName', 'formArrayName'];
/** The elements of these libraries never stand for a group. */
const LIBRARY = /^(fw|ng|mat|cdk|p|ion|nz|nb|ngb)-/;
/** These draw their template where it is written. Any other may draw it inside another form. */
const IN_PLACE =
  /^(ngIf|ngFor|ngSwitchCase|ngSwitchDefault|matStepContent|matTabContent|matExpansionPanelContent)$/;

/** Follows the groups of a template down to each name. */
export function nameBindingsIn(component: Component, types: TemplateTypes): NameBinding[] {
  const found: NameBinding[] = [];
  const imports = importsOf(component);

  function mayBeGroup({ name, attributes, inputs }: ng.TmplAstElement): boolean {
    if (!imports) return name.includes('-') && !LIBRARY.test(name);
    const words = [name, ...[...attributes, ...inputs].map((one) => one.name)];
    return imports.some(
      (one) => one.mayBeGroup && one.selector.split(/[^\w-]+/).some((word) => words.includes(word)),
    );
  }

  /** The group that the element's content is in. */
  function groupInside(element: ng.TmplAstElement, { group, locals }: Scope): ts.Type | undefined {
    const root = element.inputs.find(({ name }) => name === 'formGroup' || name === 'formArray');
    if (root) return types.of(root.value, locals);
    if (element.name === 'form' || mayBeGroup(element)) return undefined;
    const attribute = [...element.attributes, ...element.inputs].find(({ name }) =>
      NAMES.includes(name),
    );
    if (!attribute) return group;

    const controls = types.member(group, 'controls');
    if (!controls) return undefined;
    const fixed = fixedNameOf(attribute);
    if (fixed) found.push({ element: element.name, attribute: attribute.name, controls, ...fixed });
    if (attribute.name === 'formControlName') return group;
    return types.isList(controls)
      ? types.item(controls)
      : fixed && types.member(controls, fixed.name);
  }

  function visit(nodes: readonly ng.TmplAstNode[], outer: Scope): void {
    const locals = new Map(outer.locals);
    const scope = { ...outer, locals };
    for (const name of referencesIn(nodes)) locals.set(name, undefined);
    const declaring = (...names: (readonly [string, ts.Type | undefined])[]): Locals =>
      new Map([...locals, ...names]);

    for (const node of nodes) {
      if (node instanceof ng.TmplAstLetDeclaration)
        locals.set(node.name, types.of(node.value, locals));
      else if (node instanceof ng.TmplAstElement)
        visit(node.children, { locals, group: groupInside(node, scope) });
      else if (node instanceof ng.TmplAstTemplate) {
        const isInPlace = [...node.templateAttrs, ...node.attributes].some(({ name }) =>
          IN_PLACE.test(name),
        );
        const own = declaring(...node.variables.map(({ name }) => [name, undefined] as const));
        const hasOwnGroup =
          node.tagName === 'ng-template' &&
          [...node.attributes, ...node.inputs].some(({ name }) => /^form(Group|Array)/.test(name));
        visit(node.children, {
          locals: own,
          group: isInPlace && !hasOwnGroup ? scope.group : undefined,
        });
      } else if (node instanceof ng.TmplAstForLoopBlock) {
        const counters = node.contextVariables.map(({ name }) => [name, undefined] as const);
        visit(node.children, {
          ...scope,
          locals: declaring(
            [node.item.name, types.item(types.of(node.expression, locals))],
            ...counters,
          ),
        });
        visit(node.empty?.children ?? [], scope);
      } else if (node instanceof ng.TmplAstIfBlock) {
        for (const { children, expression, expressionAlias: alias } of node.branches)
          visit(children, {
            ...scope,
            locals:
              alias && expression ? declaring([alias.name, types.of(expression, locals)]) : locals,
          });
      } else if (node instanceof ng.TmplAstSwitchBlock)
        node.groups.forEach(({ children }) => visit(children, scope));
      else if (node instanceof ng.TmplAstDeferredBlock) visit(node.children, scope);
    }
  }

  visit(component.nodes, { locals: new Map() });
  return found;
}

function fixedNameOf(
  attribute: ng.TmplAstTextAttribute | ng.TmplAstBoundAttribute,
): Pick<NameBinding, 'name' | 'span'> | undefined {
  const span = attribute.valueSpan;
  if (!span) return undefined;
  if (attribute instanceof ng.TmplAstTextAttribute) return { name: attribute.value, span };
  const name = /^(['"])([\w$-]+)\1$/.exec(span.toString())?.[2];
  return name
    ? { name, span: new ng.ParseSourceSpan(span.start.moveBy(1), span.end.moveBy(-1)) }
    : undefined;
}

/** A `#reference` hides a member of the same name in all of its view. */
function referencesIn(nodes: readonly ng.TmplAstNode[]): string[] {
  return nodes.flatMap((node) => {
    if (node instanceof ng.TmplAstTemplate) return node.references.map(({ name }) => name);
    return node instanceof ng.TmplAstElement
      ? [...node.references.map(({ name }) => name), ...referencesIn(node.children)]
      : [];
  });
}
