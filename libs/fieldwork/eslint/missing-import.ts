import * as ng from '@angular/compiler';
import type { Rule } from 'eslint';
import { componentsIn } from './components';
import { importsOf } from './imports';
import { locationOf } from './location';

/** The kit's attributes, by entry point. Each has a directive of the same name, with a capital. */
const ATTRIBUTES = {
  '': 'fwErrors fwReveal fwRevealFor',
  '/calendar': 'fwCalendar',
  '/drafts': 'fwAutosave fwDraft fwGuard',
  '/fields': 'fwDate fwHint fwNumber fwOption fwPrefix fwSuffix',
  '/mask': 'fwMask',
  '/records': 'fwMode',
  '/repeater': 'fwColumn fwRow fwRowActions fwRowAdd fwRowMove fwRowRemove',
  '/router': 'fwStepUrl',
  '/validators': 'fwMatches',
  '/wizard': 'fwWizardBack fwWizardNext',
};
const ENTRY_POINTS = new Map(
  Object.entries(ATTRIBUTES).flatMap(([entry, names]) =>
    names.split(' ').map((name) => [name, `ngx-fieldwork${entry}`]),
  ),
);

/** Angular compiles an attribute that matches no directive, and it then does nothing. */
export const missingImport: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Reports an attribute of the kit whose directive is not imported' },
    schema: [],
    messages: {
      missing:
        "{{ name }} does nothing here. Add {{ directive }} from '{{ from }}' to the component's imports.",
    },
  },
  create: (context) => ({
    Program: () => {
      const words = context.sourceCode.text.match(/\bfw[A-Z]\w*/g) ?? [];
      if (!words.some((word) => ENTRY_POINTS.has(word))) return;
      // Of several components with one template, each needs the import, and one report says so.
      const reported = new Set<number>();
      for (const component of componentsIn(context)) {
        const imports = importsOf(component);
        for (const { name, keySpan, sourceSpan } of attributesIn(component.nodes)) {
          const [from, span] = [ENTRY_POINTS.get(name), keySpan ?? sourceSpan];
          const start = component.offset + span.start.offset;
          if (
            !from ||
            !imports ||
            reported.has(start) ||
            imports.some(({ selector }) => selector.includes(`[${name}]`))
          )
            continue;
          reported.add(start);
          const directive = `F${name.slice(1).replace(/For$/, '')}`;
          context.report({
            loc: locationOf(context, component, span),
            messageId: 'missing',
            data: { name, directive, from },
          });
        }
      }
    },
  }),
};

function attributesIn(
  nodes: readonly ng.TmplAstNode[],
): Set<ng.TmplAstTextAttribute | ng.TmplAstBoundAttribute> {
  const found = new Set<ng.TmplAstTextAttribute | ng.TmplAstBoundAttribute>();
  class Collector extends ng.TmplAstRecursiveVisitor {
    override visitTemplate(template: ng.TmplAstTemplate): void {
      template.templateAttrs.forEach((one) => found.add(one));
      super.visitTemplate(template);
    }
    override visitTextAttribute(attribute: ng.TmplAstTextAttribute): void {
      found.add(attribute);
    }
    override visitBoundAttribute(attribute: ng.TmplAstBoundAttribute): void {
      if (attribute.type === ng.BindingType.Property) found.add(attribute);
    }
  }
  ng.tmplAstVisitAll(new Collector(), [...nodes]);
  return found;
}
