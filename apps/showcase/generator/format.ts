import { format } from 'prettier';

/** Lays TypeScript out to fit a listing. */
export async function formatCode(code: string, printWidth = 80): Promise<string> {
  return (await format(code, { parser: 'typescript', singleQuote: true, printWidth })).trim();
}
