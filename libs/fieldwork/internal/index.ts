// What the package's entry points share. Not public API: any of it may change in any release.

export * from './choices/given';
export * from './choices/named';
export * from './choices/options';

export * from './engines/bound-inputs';
export * from './engines/many-rows';
export * from './engines/node-of';
export * from './engines/plain-form';
export * from './engines/read';
export * from './engines/rows-of';
export * from './engines/write';

export * from './form/commit-edits';
export * from './form/gate';
export * from './form/guard-form';
export * from './form/problems';
export * from './form/refusal/answer';
export * from './form/refusal/messages-in';
export * from './form/refusal/paths';
export * from './form/refusal/refusal-in';
export * from './form/refusal/vocabulary';
export * from './form/report';
export * from './form/run-action';
export * from './form/snapshot';

export * from './page/after-removal';
export * from './page/containers';
export * from './page/describers';
export * from './page/field-accessor';
export * from './page/firefox';
export * from './page/focusable';
export * from './page/ids';
export * from './page/input-label';
export * from './page/leave';
export * from './page/places';
export * from './page/press';
export * from './page/restored';
export * from './page/reveal';
export * from './page/table-cells';
export * from './page/text-mask';

export * from './reactive/added-errors';
export * from './reactive/control-node';
export * from './reactive/control-tree';
export * from './reactive/large-group';
export * from './reactive/probe';
export * from './reactive/run';
export * from './reactive/sent-value';
export * from './reactive/told-off';
export * from './reactive/track-reads';
export * from './reactive/trial';
export * from './reactive/unreadable';
export * from './reactive/validation';
export * from './reactive/watch';

export * from './settings/refusal-reader';

export * from './signals/field-node';
export * from './signals/field-state';

export * from './state/bump';
export * from './state/constraints';
export * from './state/errors';
export * from './state/node';
export * from './state/shown-zone';

export * from './validators/limits';

export * from './values/fold';
export * from './values/graphemes';
export * from './values/iso';
export * from './values/numbers';
export * from './values/pasted';
export * from './values/same';
export * from './values/steps';
export * from './values/zones';

export * from './words/foreign-errors';
export * from './words/part-words';
export * from './words/phrases';
