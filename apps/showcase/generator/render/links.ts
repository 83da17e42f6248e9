import { existsSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { urlOf, type Document } from '../document';

/** Turns the links of documents into addresses on the site, and finds those that lead nowhere. */
export class Links {
  /** The files of the repository that pages link to, which the site must then serve. */
  readonly files = new Set<string>();

  readonly #root: string;
  readonly #paths: ReadonlyMap<string, string>;
  readonly #appPaths: readonly string[];
  readonly #faults: string[] = [];
  readonly #anchors: { from: string; href: string; file: string; anchor: string }[] = [];

  /** `appPaths` are the pages that come from no document. */
  constructor(root: string, documents: readonly Document[], appPaths: readonly string[]) {
    this.#root = root;
    this.#paths = new Map(documents.map(({ file, path }) => [file, path]));
    this.#appPaths = appPaths;
  }

  /** The address of a link in the file `from`. A folder has none, and nor has a broken link. */
  resolve(from: string, href: string): string | undefined {
    if (/^(https?|mailto):/.test(href)) return href;
    const [target = '', anchor] = decodeURI(href).split('#');
    const file = target ? posix.join(posix.dirname(from), target).replace(/\/$/, '') : from;

    const path = this.#paths.get(file);
    if (path) {
      if (anchor) this.#anchors.push({ from, href, file, anchor });
      return urlOf(path, anchor);
    }
    if (this.#appPaths.includes(file)) return urlOf(file);

    const onDisk = join(this.#root, file);
    if (file.startsWith('..') || !existsSync(onDisk)) {
      this.#faults.push(`${from}: the link to ${href} leads nowhere.`);
      return undefined;
    }
    if (statSync(onDisk).isDirectory()) return undefined;
    this.files.add(file);
    return servedAs(file);
  }

  /** The address of an image, which must be in the repository. */
  resolveImage(from: string, href: string): string | undefined {
    if (!/^([a-z]+:|\/\/)/i.test(href)) return this.resolve(from, href);
    this.#faults.push(`${from}: the image ${href} would be loaded from elsewhere.`);
    return undefined;
  }

  /** What is wrong with the links so far, given the ids in each file. */
  faults(ids: ReadonlyMap<string, readonly string[]>): string[] {
    const lost = this.#anchors.filter(({ file, anchor }) => !ids.get(file)?.includes(anchor));
    return [
      ...this.#faults,
      ...lost.map(
        ({ from, href, file }) => `${from}: the link to ${href} names no heading of ${file}.`,
      ),
    ];
  }
}

/** Source gets an extension that every host serves as text. Many take `.ts` for video. */
export function servedAs(file: string): string {
  return /\.(png|jpe?g|gif|svg|webp|json|txt)$/.test(file) ? file : `${file}.txt`;
}
