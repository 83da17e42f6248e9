import type { Link } from '../../src/app/content/model';
import type { Document } from '../document';
import { formatCode } from '../format';
import { examplesOf, isTemplate } from './examples';
import type { Export } from './exports';
import { code, fence, memberTable, section } from './markdown';
import { usesOf, type Usage } from './usage';

/** From a page of an export to the site's root. */
const UP = '../../';

export async function exportPage(one: Export, trail: Link[], usage: Usage): Promise<Document> {
  const { name, kind, path, selector } = one;

  const uses = usesOf(one, usage);
  const examples = examplesOf(one, usage.manual);
  // The tables say the rest.
  const declaration = (await formatCode(one.signature)).replace(/ \{\}$/m, '');

  const markdown = [
    `# ${name}`,
    one.text,
    fence(`import ${one.typeOnly ? 'type ' : ''}{ ${name} } from '${one.specifier}';`, 'ts'),
    list({
      Selector: [code(selector)],
      'Exported as': [code(one.exportAs)],
      'Content slots': one.slots?.map(code) ?? [],
    }),
    section('Example', ...examples.map((text) => fence(text, isTemplate(text) ? 'html' : 'ts'))),
    section('Inputs', memberTable(one.inputs)),
    section('Outputs', memberTable(one.outputs)),
    section('Declaration', fence(declaration, 'ts')),
    section('Parameters', memberTable(one.parameters)),
    section('Members', memberTable(one.members)),
    section(
      'See also',
      list({
        Manual: uses.manual.map(({ title, file }) => `[${title}](${UP}${file})`),
        // A field's demo is on its page of the manual.
        Demos: uses.demos
          .filter((demo) => !uses.manual.some(({ path }) => path === demo.path))
          .slice(0, 8)
          .map((demo) => `[${demo.title}](${UP}${demo.path}/)`),
      }),
    ),
  ];
  return {
    path,
    kind,
    trail,
    title: name,
    alias: selector,
    file: `${path}.md`,
    markdown: `${markdown.filter(Boolean).join('\n\n')}\n`,
    demo: uses.demos.find((demo) => selector === `fw-${demo.path.split('/')[1]}-field`)?.path,
  };
}

function list(facts: Record<string, readonly string[]>): string {
  return Object.entries(facts)
    .filter(([, values]) => values.some(Boolean))
    .map(([name, values]) => `- **${name}:** ${values.join(', ')}`)
    .join('\n');
}
