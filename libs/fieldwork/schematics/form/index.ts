import { SchematicsException, type Rule, type Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { parse } from 'yaml';
import { SchemaError } from '../../json-schema/model/references';
import { kebab } from './code';
import { generateForm } from './generate';

interface Options {
  name: string;
  schema: string;
  path?: string;
}

export default function form({ name, schema, path }: Options): Rule {
  return (tree, { logger }) => {
    const [, file = '', ref] = /^([^#]*)(#.*)?$/s.exec(schema.replace(/\\/g, '/')) ?? [];
    const document = read(tree, file);
    try {
      const documents = documentsBeside(tree, file, document);
      const { files, notes } = generateForm(posix.basename(name), document, { ref, documents });
      const parent = path ?? (tree.getDir('src/app').subfiles.length ? 'src/app' : '');
      const folder = posix.join(parent, posix.dirname(name), kebab(posix.basename(name)));
      for (const [one, text] of Object.entries(files)) tree.create(posix.join(folder, one), text);
      if (notes.length)
        logger.warn(`The form lacks these rules and parts of the schema:\n- ${notes.join('\n- ')}`);
    } catch (fault) {
      throw fault instanceof SchemaError
        ? new SchematicsException(`${file}: ${fault.message}`)
        : fault;
    }
  };
}

/** Reads JSON or YAML. Windows PowerShell saves a download as UTF-16. */
function read(tree: Tree, file: string): unknown {
  const bytes = /^\w+:\/\//.test(file) || file.startsWith('..') ? null : tree.read(file);
  if (!bytes)
    throw new SchematicsException(
      `${file} is no file in this workspace. Save the schema there, and give its path from the root.`,
    );
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  const text = new TextDecoder(encoding).decode(bytes);
  try {
    return /\.json$/i.test(file) ? JSON.parse(text) : parse(text, { merge: true });
  } catch (fault) {
    throw new SchematicsException(`${file} cannot be read. ${(fault as Error).message}`);
  }
}

/** The files that `$ref`s name, directly or not, each by its path from the folder of `main`. */
function documentsBeside(tree: Tree, main: string, document: unknown): Record<string, unknown> {
  const found = new Map([[posix.basename(main), document]]);
  for (const [name, content] of found) {
    // A set, as YAML's anchors can make circles.
    const parts = new Set([content]);
    for (const part of parts) {
      for (const [key, value] of Object.entries(part && typeof part === 'object' ? part : {})) {
        parts.add(value);
        const target =
          key === '$ref' && typeof value === 'string' && /^[^#:]+(?=#|$)/.exec(value)?.[0];
        const other = target && posix.join(posix.dirname(name), target);
        const file = other && posix.join(posix.dirname(main), other);
        if (file && !file.startsWith('..') && !found.has(other) && tree.exists(file))
          found.set(other, read(tree, file));
      }
    }
  }
  return Object.fromEntries(found);
}
