import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import type { Desktop } from '../desktop';

const SETTINGS = {
  enableKeyEcho: false,
  enableBraille: false,
  enableSound: false,
  sayAllOnLoad: false,
  pageSummaryOnLoad: false,
};

/** Starts Orca, and gives a function that returns all that it has said. */
export async function startOrca(desktop: Desktop) {
  const { home } = desktop;
  const transcript = join(home, 'transcript');
  const profiles = { default: { profile: ['Default', 'default'], ...SETTINGS } };
  const settings = { general: SETTINGS, profiles, pronunciations: {}, keybindings: {} };
  writeFileSync(join(home, 'user-settings.conf'), JSON.stringify(settings));
  writeFileSync(transcript, '');
  const hook = 'orca-customizations.py';
  copyFileSync(join(import.meta.dirname, hook), join(home, hook));

  const log = process.env['ORCA_LOG'];
  const args = ['--user-prefs', home, ...(log ? ['--debug-file', log] : [])];
  desktop.spawn('orca', args, { ORCA_TRANSCRIPT: transcript });

  const said = (): string[] =>
    readFileSync(transcript, 'utf8')
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  const message = 'Orca greets as it starts. Is it installed, and is no other running?';
  await expect.poll(said, { message, timeout: 60_000 }).not.toEqual([]);
  return said;
}
