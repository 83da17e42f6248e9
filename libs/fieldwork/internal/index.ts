// What the package's entry points share. Not public API: any of it may change in any release.
export * from './config';
export * from './constraints';
export * from './iso';
export * from './fold';
export * from './graphemes';
export * from './options';
export * from './phrases';
export * from './press';
export * from './same';
export * from './sent-value';
export * from './steps';
export * from './track-reads';
export * from './tree';
export * from './validation';
export * from './watch';
