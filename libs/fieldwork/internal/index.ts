// What the package's entry points share. Not public API: any of it may change in any release.
export * from './constraints';
export * from './graphemes';
export * from './press';
export * from './same';
export * from './track-reads';
export * from './tree';
export * from './validation';
export * from './watch';
