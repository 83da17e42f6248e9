import type { ApplicationConfig, Type } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';

const query = new URLSearchParams(location.search);

/** The names of the fields, in groups. Without `?group=`, there is one group of them all. */
export const GROUPS: string[][] = [];
const count = Number(query.get('fields'));
const size = Number(query.get('group') ?? count);
for (let index = 0; index < count; index++)
  (GROUPS[Math.floor(index / size)] ??= []).push(`f${index}`);

/** The number of a table's rows, as `?rows=1000`. */
export const ROWS: number = Number(query.get('rows'));

export const NAMES: string[] = GROUPS.flat();

export function byName<T>(names: string[], make: () => T): Record<string, T> {
  return Object.fromEntries(names.map((name) => [name, make()]));
}

/** Lets the runner start the app when it is ready to time it. */
export function run(form: Type<unknown>, config?: ApplicationConfig): void {
  Object.assign(window, { start: () => bootstrapApplication(form, config) });
}
