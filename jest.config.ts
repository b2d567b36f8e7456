import type { Config } from 'jest';

export default {
  preset: 'jest-preset-angular',
  roots: ['<rootDir>/projects'],
  setupFilesAfterEnv: ['<rootDir>/jest.setup.ts'],
  moduleNameMapper: {
    '^dissolve-lib$': '<rootDir>/projects/dissolve-lib/src/public-api.ts',
    '^dissolve-lib/(.+)$': '<rootDir>/projects/dissolve-lib/$1/public-api.ts',
  },
} satisfies Config;
