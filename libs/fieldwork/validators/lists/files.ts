import type { ValidatorFn } from '@angular/forms';
import {
  COUNT,
  forType,
  limitOf,
  listOf,
  membersOf,
  note,
  type Limit,
} from 'ngx-fieldwork/internal';
import { typesOf, withExtensions } from './media-types';

/**
 * The most bytes in each file. The error names the files that are too large.
 *
 * @example
 * fb.control<File[]>([], maxFileSize(5_000_000))
 */
export function maxFileSize(bytes: Limit<number>): ValidatorFn {
  const limit = limitOf(bytes, 'maxFileSize', COUNT);
  const check = forType('file', toFiles, (all) => {
    const max = limit();
    const files = all.filter(({ size }) => size > (max ?? Infinity)).map(({ name }) => name);
    return files.length ? { maxFileSize: { max, files } } : null;
  });
  return (control) => {
    note(control, { maxBytes: limit() });
    return check(control);
  };
}

/**
 * The kinds of file, as in an input's `accept`: `.pdf`, `image/png` or `image/*`. It goes by name
 * and by the type that the browser guesses, so the server must check the content.
 *
 * @example
 * fb.control<File | null>(null, fileType(['image/*', '.pdf']))
 */
export function fileType(types: Limit<readonly string[]>): ValidatorFn {
  const current = limitOf(types, 'fileType', {
    test: (list) =>
      Array.isArray(list) && !!list.length && list.every((t) => /^(\.|[\w-]+\/)[^\s,]+$/.test(t)),
    name: "a list such as ['.pdf', 'image/*']",
  });
  const check = forType('file', toFiles, (all) => {
    const accept = current();
    const refused = all.filter((file) => accept && !accept.some((type) => isOfType(file, type)));
    return refused.length ? { fileType: { accept, files: refused.map(({ name }) => name) } } : null;
  });
  return (control) => {
    const accept = current();
    note(control, { fileTypes: accept, accept: accept && withExtensions(accept) });
    return check(control);
  };
}

function isOfType(file: File, wanted: string): boolean {
  const lower = wanted.toLowerCase();
  if (lower.startsWith('.')) return file.name.toLowerCase().endsWith(lower);
  return typesOf(file).some((type) =>
    lower.endsWith('/*') ? type.startsWith(lower.slice(0, -1)) : type === lower,
  );
}

/** From a file, an array or a `FileList`. By shape, since `File` differs from frame to frame. */
function toFiles(value: unknown): File[] | undefined {
  const items = (listOf(value) ?? [value]) as File[];
  const isFile = (item?: File): boolean =>
    typeof item?.name === 'string' &&
    typeof item.size === 'number' &&
    typeof item.type === 'string';
  return items.every((item) => isFile(item) || wasUploaded(item))
    ? items.filter(isFile)
    : undefined;
}

/** A record has only the name, address or id of such a file. A native file input gives a made-up path instead. */
function wasUploaded(item: unknown): boolean {
  if (['id', 'url', 'href', 'key', 'fileName', 'filename'].some((key) => membersOf(item)[key]))
    return true;
  const name: unknown = typeof item === 'string' ? item : membersOf(item)['name'];
  return typeof name === 'string' && !name.startsWith('C:\\fakepath');
}
