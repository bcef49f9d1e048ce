import { vi } from 'vitest'

// `implement` and `factory.override` change a class for good, so each test file gets the classes of its fixtures anew.
vi.resetModules()
