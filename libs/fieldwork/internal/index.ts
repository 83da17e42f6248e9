// What the package's entry points share. Not public API: any of it may change in any release.

export * from './choices/options';

export * from './form/guard-form';
export * from './form/report';

export * from './page/focusable';
export * from './page/ids';
export * from './page/places';
export * from './page/press';

export * from './reactive/control-tree';
export * from './reactive/large-group';
export * from './reactive/probe';
export * from './reactive/sent-value';
export * from './reactive/track-reads';
export * from './reactive/trial';
export * from './reactive/validation';
export * from './reactive/watch';

export * from './signals/stand-in';

export * from './state/bump';

export * from './validators/limits';

export * from './values/fold';
export * from './values/graphemes';
export * from './values/iso';
export * from './values/numbers';
export * from './values/pasted';
export * from './values/same';
export * from './values/steps';

export * from './words/part-words';
export * from './words/phrases';
