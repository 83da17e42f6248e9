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

export * from './refusals/answer';
export * from './refusals/messages-in';
export * from './refusals/read-failure';
export * from './submit/form-submitter';
export * from './submit/guard-form';
export * from './submit/problems';
export * from './submit/report';
export * from './submit/run-action';
export * from './submit/submission';
export { FormSubmitter as Gate } from './submit/form-submitter';
export * from './intercept';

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
export * from './reactive/validation';
export * from './reactive/watch';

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
