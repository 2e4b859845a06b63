globalThis.NEST = 11;
