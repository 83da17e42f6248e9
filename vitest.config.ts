import { defineConfig } from 'vitest/config';
import projects from './vitest.workspace.ts';

export default defineConfig({
  test: {
    // Vitest 4 does not look for a workspace file by itself.
    projects,
    // A worker keeps the memory of each spec that it has run, and gets slower as its heap fills.
    vmMemoryLimit: '1GB',
    // By default Vitest leaves one core idle, which on two cores is half of them.
    maxWorkers: '100%',
  },
});
