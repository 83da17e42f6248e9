// A browser takes a file's type from the system, which may know none, or give that of the program
// that opens the file: with Excel installed, Windows calls a .csv an Excel sheet.

const TYPES: Record<string, string> = {
  'application/json': 'json',
  'application/msword': 'doc',
  'application/pdf': 'pdf',
  'application/rtf': 'rtf',
  'application/vnd.ms-excel': 'xls',
  'application/vnd.openxmlformats-officedocument.presentationml.presentation': 'pptx',
  'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet': 'xlsx',
  'application/vnd.openxmlformats-officedocument.wordprocessingml.document': 'docx',
  'application/xml': 'xml',
  'application/zip': 'zip',
  'audio/flac': 'flac',
  'audio/mp4': 'm4a',
  'audio/mpeg': 'mp3',
  'audio/ogg': 'ogg oga opus',
  'audio/wav': 'wav',
  'image/avif': 'avif',
  'image/bmp': 'bmp',
  'image/gif': 'gif',
  'image/heic': 'heic',
  'image/heif': 'heif',
  'image/jpeg': 'jpg jpeg jfif',
  'image/png': 'png',
  'image/svg+xml': 'svg',
  'image/tiff': 'tif tiff',
  'image/webp': 'webp',
  'image/x-adobe-dng': 'dng',
  'text/csv': 'csv',
  'text/markdown': 'md',
  'text/plain': 'txt',
  'text/tab-separated-values': 'tsv',
  'video/mp4': 'mp4 m4v',
  'video/quicktime': 'mov',
  'video/webm': 'webm',
  'video/x-matroska': 'mkv',
};

/** The types that systems give to files of other kinds too. */
const CATCH_ALLS = ['application/msword', 'application/vnd.ms-excel', 'text/plain'];
/** The types whose files a picker hides unless it is told their extension. */
const OFTEN_UNKNOWN = /csv|tab-separated|markdown|hei[cf]/;

/** The browser's type for a file, and that of its extension unless the browser plainly knows better. */
export function typesOf({ name, type }: File): string[] {
  const given = type.toLowerCase().replace(/;.*/, '');
  if (Object.hasOwn(TYPES, given) && !CATCH_ALLS.includes(given)) return [given];
  const extension = /\.(\w+)$/.exec(name.toLowerCase())?.[1] ?? '';
  const known = Object.keys(TYPES).find((one) => TYPES[one]?.split(' ').includes(extension));
  // No system takes a picture, a sound or a film for a document.
  return known && (!CATCH_ALLS.includes(given) || /^(text|application)/.test(known))
    ? [given, known]
    : [given];
}

/** The list for an input's `accept`. */
export function withExtensions(accept: readonly string[]): string[] {
  const unknown = accept.filter((type) => OFTEN_UNKNOWN.test(type) && TYPES[type]);
  return [...new Set([...accept, ...unknown.map((type) => `.${TYPES[type]}`)])];
}
