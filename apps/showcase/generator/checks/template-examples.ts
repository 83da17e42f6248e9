import {
  parseTemplate,
  TmplAstRecursiveVisitor,
  tmplAstVisitAll,
  type TmplAstElement,
} from '@angular/compiler';
import type { Export } from '../reference/exports';
import type { Example } from './read-examples';

type Directive = Pick<Export, 'selector' | 'inputs' | 'outputs'>;

const ANGULARS_OWN = /^(form(Control|Group|Array)(Name)?|formField|ngModel|name|class)$/;

/** Parses a template, and gives each element, input and output in it that the kit does not have. */
export function templateFaults({ of, text }: Example, exports: readonly Directive[]): string[] {
  const { nodes, errors } = parseTemplate(text, of);
  const faults = (errors ?? []).map(({ msg }) => msg);

  class Visitor extends TmplAstRecursiveVisitor {
    override visitElement(element: TmplAstElement): void {
      faults.push(...faultsOf(element, exports));
      super.visitElement(element);
    }
  }
  tmplAstVisitAll(new Visitor(), nodes);
  return faults.map((fault) => `${of}: ${fault}`);
}

function namesIn({ selector = '', inputs = [], outputs = [] }: Directive): string[] {
  return [...selector.split(/[^\w-]+/), ...[...inputs, ...outputs].map(({ name }) => name)];
}

function faultsOf(element: TmplAstElement, exports: readonly Directive[]): string[] {
  const { name: tag, attributes, inputs, outputs } = element;
  const given = [...attributes, ...inputs, ...outputs].map(({ name }) => name);
  const isKits = tag.startsWith('fw-');
  const component = exports.find(({ selector }) => isKits && selector?.split(/, */).includes(tag));
  if (isKits && !component) return [`there is no <${tag}>.`];

  const unknown = given.filter((name) =>
    /^fw[A-Z]/.test(name)
      ? !exports.some((one) => namesIn(one).includes(name))
      : component && !namesIn(component).includes(name) && !ANGULARS_OWN.test(name),
  );
  const missing = (component?.inputs ?? []).filter(
    ({ name, note }) => note === 'required' && !given.includes(name),
  );
  return [
    ...unknown.map((name) => `<${tag}> takes no ${name}.`),
    ...missing.map(({ name }) => `<${tag}> needs ${name}.`),
  ];
}
