// The console reads its token as it loads. Import this first, to load its modules where there is no browser.
Object.assign(globalThis, { sessionStorage: { getItem: () => null } });
