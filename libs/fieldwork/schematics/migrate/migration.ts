import type { Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { dependenciesOf } from '../packages';
import type { Template } from './app/components';
import { isUtf8, readText } from './app/files';
import { canImport, importEdits, lists, type Importable, type Needs } from './app/imports';
import { inLiteral, wholeFile, type Embedding } from './app/inline';
import { ClassTexts, hasLegacyIds, typeEdits } from './app/localize';
import { commonMembers, membersOf } from './app/members';
import { applyEdits, lineAt, type Edit } from './edits';
import type { Report } from './report';
import { DIRECTIVES, FW_ERRORS, FW_MATERIAL, TRANSLATE_MODULE, translatePipeOf } from './symbols';
import { convert, parseErrorIn, usesPipe } from './template/convert';
import { attributeOf, nodesIn, parseNodes } from './template/nodes';

const MAY_HAVE_BLOCKS = /hasError|getError|\berrors\b|mat-error|[vV]alid\b|Error/;
const HAS_INPUTS = /formControl|ngModel|formField/;

/** Gathers the changes of every template, since several may touch one file, and then writes. */
export class Migration {
  readonly report: Report = { converted: 0, templates: 0, left: [], plainer: [], skipped: [] };
  readonly #edits = new Map<string, Edit[]>();
  readonly #needs = new Map<ts.ObjectLiteralExpression, Needs>();
  readonly #pipe: Importable | undefined;
  readonly #isServerRendered: boolean;
  readonly #canLocalize: boolean;
  /** The files that get their first `$localize`. */
  readonly #localized = new Set<ts.SourceFile>();
  #hasLegacyIds?: boolean;

  constructor(
    private readonly tree: Tree,
    private readonly useCatalog: boolean,
  ) {
    this.#pipe = translatePipeOf(tree);
    this.#isServerRendered = '@angular/platform-server' in dependenciesOf(tree);
    this.#canLocalize = '@angular/localize' in dependenciesOf(tree);
  }

  add(template: Template): void {
    const { path, literal } = template;
    const file = readText(this.tree, path) ?? '';
    const skip = (at: number, reason: string): void =>
      void this.report.skipped.push({ path, line: lineAt(file, at), reason });
    if (literal && !ts.isStringLiteralLike(literal)) {
      if (MAY_HAVE_BLOCKS.test(ts.isTemplateExpression(literal) ? literal.getText() : file)) {
        skip(literal.getStart(), 'the template is not one plain string');
      }
      return;
    }
    if (!this.tree.exists(path)) return skip(0, 'the file is missing');
    const embedding = literal ? inLiteral(literal) : wholeFile(file);
    const error = parseErrorIn(embedding.text);
    if (file.includes('\0')) skip(0, 'the file is not UTF-8');
    else if (error) skip(embedding.offsetInFile(error.at), `it does not parse: ${error.reason}`);
    else if (MAY_HAVE_BLOCKS.test(embedding.text) || HAS_INPUTS.test(embedding.text)) {
      this.#convert(template, embedding, file);
    }
  }

  write(): void {
    for (const file of this.#localized) this.#edit(file.fileName, typeEdits(file));
    const needs = [...this.#needs];
    for (const file of new Set(needs.map(([metadata]) => metadata.getSourceFile()))) {
      const own = needs.filter(([metadata]) => metadata.getSourceFile() === file);
      this.#edit(file.fileName, importEdits(file, own));
    }
    for (const [path, edits] of this.#edits) {
      if (edits.length)
        this.tree.overwrite(path, applyEdits(readText(this.tree, path) ?? '', edits));
    }
  }

  #convert(template: Template, embedding: Embedding, file: string): void {
    const { path, components } = template;
    const hasPipe = /translate/i.test(embedding.text) && usesPipe(embedding.text, 'translate');
    const localizer = this.#textsFor(template, embedding.text);
    const { edits, plans, left } = convert(embedding.text, {
      members: commonMembers(components.map(({ lineage }) => membersOf(lineage))),
      useCatalog: this.useCatalog,
      localizer,
      canTranslate: hasPipe || !!this.#pipe,
      isServerRendered: this.#isServerRendered,
      isOneLine: embedding.isOneLine,
      obstacle: this.#obstacleTo(template),
    });
    for (const { at, reason } of left) {
      this.report.left.push({ path, line: lineAt(file, embedding.offsetInFile(at)), reason });
    }
    for (const { nodes, messages } of plans) {
      const tags = [...new Set(messages.flatMap(({ lostTags }) => lostTags))];
      const line = lineAt(file, embedding.offsetInFile(nodes[0].start));
      if (tags.length)
        this.report.plainer.push({ path, line, reason: `dropped ${tags.join(', ')}` });
    }
    if (!plans.length) return;
    this.report.converted += plans.length;
    this.report.templates++;
    this.#edit(path, edits.map(embedding.editInFile));
    const members = localizer?.edits(
      plans.flatMap(({ messages }) => messages.map(({ source }) => source)),
    );
    if (localizer && members?.length) {
      this.#edit(localizer.file.fileName, members);
      this.#localized.add(localizer.file);
    }

    const isMaterial = plans.some(({ looks }) => looks.at(-1)?.tag === 'mat-error');
    const needsPipe =
      !hasPipe && plans.some(({ messages }) => messages.some((one) => one.addsPipe));
    const unused = unusedDirectives(applyEdits(embedding.text, edits));
    for (const { declaration, scopes } of components) {
      for (const scope of scopes) {
        const needs = this.#needs.get(scope) ?? { added: new Set(), unused: [] };
        this.#needs.set(scope, needs);
        if (isMaterial || lists(scope, FW_MATERIAL)) needs.added.add(FW_MATERIAL);
        needs.added.add(FW_ERRORS);
        if (needs.added.has(FW_MATERIAL)) needs.added.delete(FW_ERRORS);
        if (needsPipe && this.#pipe && !lists(scope, TRANSLATE_MODULE)) needs.added.add(this.#pipe);
        if (ts.findAncestor(scope, ts.isClassDeclaration) === declaration) needs.unused = unused;
      }
    }
  }

  /** Of several components with one template, one may extend another, and would redeclare them. */
  #textsFor({ components: [only, ...others] }: Template, template: string): ClassTexts | undefined {
    if (!this.#canLocalize || !only || others.length) return undefined;
    if (!isUtf8(this.tree, only.declaration.getSourceFile().fileName)) return undefined;
    const taken = [template, ...only.lineage.map((one) => one.getText())].join();
    const isLegacy = (): boolean => (this.#hasLegacyIds ??= hasLegacyIds(this.tree));
    return new ClassTexts(only.declaration, taken, isLegacy);
  }

  #obstacleTo({ path, components }: Template): string | undefined {
    const scopes = components.flatMap((component) => component.scopes);
    if (components.some((component) => !component.scopes.length)) {
      return 'the NgModule that declares its component was not found';
    }
    if (!scopes.every(canImport)) return 'the metadata that needs the import has a spread';
    const paths = [path, ...scopes.map((scope) => scope.getSourceFile().fileName)];
    return paths.every((one) => isUtf8(this.tree, one)) ? undefined : 'a file is not UTF-8';
  }

  #edit(path: string, edits: Edit[]): void {
    this.#edits.set(path, [...(this.#edits.get(path) ?? []), ...edits]);
  }
}

function unusedDirectives(template: string): Importable[] {
  const nodes = nodesIn(parseNodes(template));
  const isUsed = (names: string[]): boolean =>
    nodes.some((node) => attributeOf(node, ...names) || names.includes(node.condition?.form ?? ''));
  return DIRECTIVES.filter(([, names]) => !isUsed(names)).map(([symbol]) => symbol);
}
