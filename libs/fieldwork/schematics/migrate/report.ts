import type { logging } from '@angular-devkit/core';

export interface Finding {
  path: string;
  line: number;
  reason: string;
}

export interface Report {
  converted: number;
  templates: number;
  left: Finding[];
  /** Converted blocks whose messages had emphasis. */
  plainer: Finding[];
  /** Templates that could not be read at all. */
  skipped: Finding[];
}

const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;

export function logReport(report: Report, logger: logging.LoggerApi): void {
  const list = (title: string, findings: Finding[]): void => {
    if (!findings.length) return;
    const lines = findings
      .toSorted((a, b) => a.path.localeCompare(b.path) || a.line - b.line)
      .map(({ path, line, reason }) => `  ${path.slice(1)}:${line}: ${reason}`);
    logger.warn([title, ...lines].join('\n'));
  };
  const { converted, templates, left, plainer, skipped } = report;
  logger.info(
    `Fieldwork: converted ${converted} of ${count(converted + left.length, 'error block')}, in ${count(templates, 'template')}.`,
  );
  list(`Left ${count(left.length, 'block')} unchanged:`, left);
  list(`Messages are text, so ${count(plainer.length, 'block')} lost emphasis:`, plainer);
  list(`Skipped ${count(skipped.length, 'template')}:`, skipped);
}
