import { signal, type WritableSignal } from '@angular/core';
import { localToday } from '../values/iso';
import { bump } from './signals';

/**
 * One of these comes before a person opens a calendar or sends a form. A timer for midnight would
 * not do: it stops while the device sleeps, and it keeps an app with Zone.js from becoming stable.
 */
const SIGNS_OF_USE = ['focusin', 'pointerdown', 'submit'];

let lastSeen: string | undefined;
let version: WritableSignal<number> | undefined;

/**
 * The device's day, as `YYYY-MM-DD`. It reads a signal that changes when a page is used on a new
 * day, so a rule that calls it runs again on a page that was left open overnight.
 */
export function today(): string {
  if (!version) {
    version = signal(0);
    for (const type of SIGNS_OF_USE) globalThis.document?.addEventListener(type, readClock, true);
  }
  const day = readClock();
  version();
  return day;
}

function readClock(): string {
  const day = localToday();
  if (version && day !== lastSeen) bump(version);
  return (lastSeen = day);
}
