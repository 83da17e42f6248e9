import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Article, HomeContent, Link, Outline, TrialNote } from '../src/app/content/model';
import { EXAMPLES_INDEX, FIELDS_INDEX } from '../src/app/indexes';
import { readDemos } from './demos';
import type { Document } from './document';
import { readKeywords, strayKeywords, withKeywords } from './keywords';
import { languagesOf } from './languages';
import { llmsFiles } from './llms';
import { installCommands, readFieldPages, readManual, unpairedFields } from './manual';
import { firstSentence } from './reference/comments';
import { readEntryPoints } from './reference/entry-points';
import { missingComments, readExports } from './reference/exports';
import { referencePages } from './reference/pages';
import { createHighlight } from './render/highlight';
import { Links, servedAs } from './render/links';
import { createMentions } from './render/mentions';
import { renderLine, renderPage } from './render/page';
import { entriesOf, entryOfDemo } from './search';
import { staleTarballs, tarballName } from './tarball';
import { missingTrials, readTrials } from './trials';

export interface Site {
  /** The content of each file, by its path on the site. */
  readonly files: Readonly<Record<string, string | Buffer>>;
  /** What must be mended before the site is built. */
  readonly faults: readonly string[];
}

const TRIALS_PAGE = {
  path: 'validators',
  title: 'Try the validators',
  lead: 'Every validator, live, with its message in any language.',
};

const linkTo = (page?: Link): Link | undefined => page && { path: page.path, title: page.title };

/** Makes all that the site shows from the docs and the source of the repository at `root`. */
export async function generateSite(root: string): Promise<Site> {
  // The sidebar and the links to the next page leave out the fields, which have an index.
  const chapters = readManual(root);
  const manual = [...chapters, ...readFieldPages(root)];
  const demos = await readDemos(root);
  const trials = await readTrials(root);
  const keywords = readKeywords(root);
  const tarball = tarballName(root);
  const entryPoints = readEntryPoints(root);
  const exports = readExports(root, entryPoints);
  const reference = await referencePages(entryPoints, exports, { manual, demos });

  const documents = [...manual, ...reference.documents];
  const appPages = [TRIALS_PAGE, FIELDS_INDEX, EXAMPLES_INDEX, ...demos];
  const links = new Links(
    root,
    documents,
    appPages.map(({ path }) => path),
  );
  const tools = {
    links,
    highlight: await createHighlight(),
    linkMentions: createMentions(exports, tarball),
  };
  const pages = documents.map((document) => ({ ...document, ...renderPage(document, tools) }));

  const trialNotes = documents.flatMap((document): TrialNote[] => {
    const { path, title } = document;
    const [code, text] = [trials.get(title), exports.find((one) => one.path === path)?.text];
    if (!code || !text) return [];
    return [{ path, title, code, summary: renderLine(firstSentence(text), document, tools) }];
  });

  const articles = pages.map((page, index): Article => {
    const { path, title, trail, kind, demo, description, intro, body, headings } = page;
    const neighbour = (step: number): Document | undefined =>
      index < chapters.length ? chapters[index + step] : undefined;
    return {
      ...{ path, title, trail, kind, demo, description, intro, body, headings },
      previous: linkTo(neighbour(-1)),
      next: linkTo(neighbour(1)),
      trial: trialNotes.find((note) => note.path === path),
    };
  });

  const entries = [
    ...pages.flatMap((page) => entriesOf(page, page.passages)),
    ...appPages.filter(({ path }) => !manual.some((page) => page.path === path)).map(entryOfDemo),
  ];

  const content = {
    ...Object.fromEntries(articles.map((article) => [article.path, article])),
    outline: {
      manual: chapters.map(({ path, title }) => ({ path, title })),
      reference: reference.outline,
      languages: languagesOf(entryPoints),
    } satisfies Outline,
    home: {
      download: `<p>Download <a href="${tarball}" download>${tarball}</a> into your app:</p>`,
      install: tools.highlight(installCommands(manual[0]?.markdown ?? ''), 'sh'),
    } satisfies HomeContent,
    validators: trialNotes,
    search: withKeywords(entries, keywords),
  };

  return {
    files: Object.fromEntries([
      ...Object.entries(content).map(([name, data]) => [
        `content/${name}.json`,
        JSON.stringify(data),
      ]),
      ...documents.map(({ file, markdown }) => [file, markdown]),
      ...[...links.files].map((file) => [servedAs(file), readFileSync(join(root, file))]),
      ...Object.entries(llmsFiles(pages.slice(0, manual.length), pages.slice(manual.length))),
    ]),
    faults: [
      ...links.faults(new Map(pages.map(({ file, ids }) => [file, ids]))),
      ...unpairedFields(manual, demos),
      ...missingComments(exports),
      ...missingTrials(exports, trials),
      ...strayKeywords(entries, keywords),
      ...staleTarballs(manual, tarball),
    ],
  };
}
