export const EXIT = { ok: 0, gateFailed: 1, error: 2 } as const;
