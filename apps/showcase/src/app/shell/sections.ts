export const DEMO_SEGMENTS = ['fields', 'examples'];

/** The parts of the site. `owns` are the first segments of the addresses in each. */
export const SECTIONS = [
  { title: 'Manual', path: '/docs', owns: ['docs'] },
  { title: 'Reference', path: '/reference', owns: ['reference'] },
  { title: 'Validators', path: '/validators', owns: ['validators'] },
  { title: 'Demos', path: '/examples', owns: DEMO_SEGMENTS },
];
