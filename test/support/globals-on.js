globalThis.WITH_GLOBALS = true;
