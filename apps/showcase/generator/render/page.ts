import { Lexer, Parser, Renderer, type Token, type Tokens } from 'marked';
import type { Heading } from '../../src/app/content/model';
import { urlOf, type Document } from '../document';
import type { Highlight } from './highlight';
import { codeWords, createIds, escapeHtml, plainText } from './html';
import type { Links } from './links';
import type { LinkMentions } from './mentions';

export interface Tools {
  readonly links: Links;
  readonly highlight: Highlight;
  readonly linkMentions: LinkMentions;
}

/** A part of a page that can be linked to. The part before the first heading has no id. */
export interface Passage {
  readonly id?: string;
  readonly title: string;
  readonly text: string;
  readonly code?: string;
  /** The heading over it, if it is a row of a table. */
  readonly under?: string;
}

export interface RenderedPage {
  readonly description: string;
  readonly intro: string;
  readonly body: string;
  readonly headings: readonly Heading[];
  readonly passages: readonly Passage[];
  readonly ids: readonly string[];
}

/** Renders a document without its title, which the app shows. */
export function renderPage(document: Document, tools: Tools): RenderedPage {
  const renderer = new PageRenderer(document, tools);
  const parser = new Parser({ renderer });
  const [title, ...tokens] = Lexer.lex(document.markdown);
  const titleId = renderer.idFor(plainText(title ? [title] : []));

  const sections: Token[][] = [[]];
  for (const token of tokens) {
    if (token.type === 'heading') sections.push([]);
    sections.at(-1)?.push(token);
  }
  const [intro = '', ...body] = sections.map((section) => parser.parse(section));
  const [opening = [], ...rest] = sections;
  const { headings, rows } = renderer;
  const passages: Passage[] = [
    { title: document.title, text: plainText(opening), code: codeWords(opening) },
    ...headings.map(({ id, text }, index) => ({
      id,
      title: text,
      text: plainText(rest[index]?.slice(1) ?? []),
      code: codeWords(rest[index] ?? []),
    })),
    ...rows,
  ];
  return {
    description: plainText(tokens.filter(({ type }) => type === 'paragraph').slice(0, 1)),
    intro,
    body: body.join(''),
    headings,
    passages,
    ids: [titleId, ...passages.flatMap(({ id }) => id ?? [])],
  };
}

/** Renders a line of Markdown as if it stood in `document`. */
export function renderLine(markdown: string, document: Document, tools: Tools): string {
  const parser = new Parser({ renderer: new PageRenderer(document, tools) });
  return parser.parseInline(Lexer.lexInline(markdown));
}

class PageRenderer extends Renderer {
  readonly headings: Heading[] = [];
  readonly rows: Passage[] = [];
  readonly idFor = createIds();

  /** Links cannot nest. */
  #inLink = false;

  constructor(
    private readonly document: Document,
    private readonly tools: Tools,
  ) {
    super();
  }

  override heading({ tokens, depth }: Tokens.Heading): string {
    const text = plainText(tokens);
    const id = this.idFor(text);
    this.headings.push({ id, text, depth });
    const link = this.#anchor(urlOf(this.document.path, id), tokens);
    return `<h${depth} id="${id}" tabindex="-1">${link}</h${depth}>\n`;
  }

  override link({ href, raw, tokens }: Tokens.Link): string {
    // A bare address in the manual is an example, and no place to go.
    if (!/^[[<]/.test(raw)) return escapeHtml(raw);
    const url = this.tools.links.resolve(this.document.file, href);
    return url ? this.#anchor(url, tokens) : this.parser.parseInline(tokens);
  }

  override image({ href, text }: Tokens.Image): string {
    const url = this.tools.links.resolveImage(this.document.file, href) ?? '';
    return `<img src="${escapeHtml(url)}" alt="${escapeHtml(text)}">`;
  }

  override code({ text, lang }: Tokens.Code): string {
    return this.tools.highlight(text, lang);
  }

  override codespan({ text }: Tokens.Codespan): string {
    const { linkMentions } = this.tools;
    return `<code>${this.#inLink ? escapeHtml(text) : linkMentions(text, this.document.path)}</code>`;
  }

  /** The app trusts what is rendered here, so markup in a document stays text. */
  override html({ text }: Tokens.HTML | Tokens.Tag): string {
    return text.startsWith('<!--') ? '' : escapeHtml(text);
  }

  override text(token: Tokens.Text | Tokens.Escape): string {
    // Marked leaves text unescaped after a tag such as `<code>`.
    return super.text(
      token.type === 'text' ? ({ ...token, escaped: false } as Tokens.Text) : token,
    );
  }

  override table({ header, rows }: Tokens.Table): string {
    const under = this.headings.at(-1)?.text ?? this.document.title;
    const columns = header.map(({ tokens }) => plainText(tokens));
    const html = ({ tokens }: Tokens.TableCell): string => this.parser.parseInline(tokens);
    // In the reference, each row is a member that can be found and linked to.
    const listsMembers = !!this.document.kind;

    const head = header.map((cell) => (cell.text ? `<th>${html(cell)}</th>` : '<td></td>'));
    const body = rows.map((row) => {
      const cells = row.map(
        (cell, index) => `<td data-column="${escapeHtml(columns[index] ?? '')}">${html(cell)}</td>`,
      );
      return `<tr${listsMembers ? ` id="${this.#addRow(row, under)}" tabindex="-1"` : ''}>${cells.join('')}</tr>`;
    });
    return (
      `<div class="table${listsMembers ? ' members' : ''}" tabindex="0" role="group" aria-label="${escapeHtml(under)}">` +
      `<table><thead><tr>${head.join('')}</tr></thead><tbody>${body.join('')}</tbody></table></div>\n`
    );
  }

  #addRow(row: readonly Tokens.TableCell[], under: string): string {
    const title = plainText(row[0]?.tokens.slice(0, 1) ?? []);
    const id = this.idFor(`${under} ${title}`);
    this.rows.push({ id, title, under, text: plainText(row.at(-1)?.tokens ?? []) });
    return id;
  }

  #anchor(url: string, tokens: Token[]): string {
    this.#inLink = true;
    const html = this.parser.parseInline(tokens);
    this.#inLink = false;
    return `<a href="${escapeHtml(url)}">${html}</a>`;
  }
}
